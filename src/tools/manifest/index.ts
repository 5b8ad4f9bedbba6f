/**
 * The plugin for the Custom Elements Manifest analyzer, which lets editors and linters know your Lamella elements.
 *
 * @module
 */

import type * as ts from 'typescript';
import { writeFacts, type ClassDoc, type Manifest, type ModuleDoc } from './document.js';
import { chosenOf, inherit, withoutBuiltIns } from './inherit.js';
import { Layers, referenceTo, type Layer } from './layers.js';
import { readImports } from './packages.js';
import { readEventType } from './read-events.js';
import { readDefinition, readFacts } from './read-facts.js';
import { argumentsOf, type Compiler } from './syntax.js';
import { writeTagTypes } from './tag-types.js';

/** A plugin for `@custom-elements-manifest/analyzer`, typed here so that the analyzer stays optional. */
export interface ManifestPlugin {
  /** The name by which the analyzer reports the plugin. */
  name: string;
  /** Called by the analyzer before each run. */
  initialize(): void;
  /** Called by the analyzer for each node of each module. */
  analyzePhase(params: object): void;
  /** Called by the analyzer once it has read all modules. */
  packageLinkPhase(params: object): void;
}

/** The options of the manifest plugin. */
export interface ManifestOptions {
  /** `false` leaves out the attributes and events that every `Component` has, unless a class names them in `@attr` or `@fires`. */
  builtIns?: boolean;
  /** A `.ts` file to write, which gives the tags to `HTMLElementTagNameMap` and their attributes to lit-analyzer. */
  tagTypes?: string;
}

interface Visit {
  ts: Compiler;
  node: ts.Node;
  moduleDoc: ModuleDoc;
}

function checkOptions({ builtIns = true, tagTypes, ...others }: ManifestOptions): void {
  const [unknown] = Object.keys(others);
  if (unknown) {
    throw new TypeError(`lamella/manifest has no option "${unknown}". It has builtIns and tagTypes.`);
  }
  if (typeof builtIns !== 'boolean') {
    throw new TypeError(
      `lamella/manifest: builtIns must be true or false, but is ${JSON.stringify(builtIns)}.`,
    );
  }
  if (tagTypes !== undefined && !/\.m?ts$/.test(tagTypes)) {
    throw new TypeError(
      `lamella/manifest: tagTypes must name a .ts file, but is ${JSON.stringify(tagTypes)}.`,
    );
  }
}

/**
 * Teaches the Custom Elements Manifest analyzer `@tag`, `define`, `@prop`, the options object,
 * `this.emit`, `$emits`, mixins, and what an element inherits from Lamella's classes.
 *
 * @example
 * ```js
 * // custom-elements-manifest.config.js
 * import { lamella } from 'lamella/manifest';
 *
 * export default { globs: ['src/*.ts'], plugins: [lamella({ tagTypes: 'src/tags.ts' })] };
 * ```
 */
export function lamella(options: ManifestOptions = {}): ManifestPlugin {
  checkOptions(options);
  const { builtIns = true, tagTypes } = options;
  let layers = new Layers();

  function writeLayer(doc: ClassDoc, layer: Layer, { modules }: Manifest): void {
    const reference = referenceTo(layer);
    const facts = { ...layer, events: layers.eventsOf(layer, layer.module) };
    writeFacts(doc, layer.isImplied && !builtIns ? chosenOf(facts, doc) : facts, reference);
    if (layer.doc) inherit(doc, layer.doc, reference, builtIns ? () => true : withoutBuiltIns(doc));
    // The analyzer does not look through `.with()`. What this parent inherits in turn comes with its own layer.
    const declarations = modules.find(({ path }) => path === layer.module)?.declarations;
    const parent = declarations?.find(({ name }) => name === layer.name);
    if (parent) inherit(doc, parent, reference, ({ inheritedFrom }) => !inheritedFrom);
  }

  function link(doc: ClassDoc, own: Layer, manifest: Manifest): void {
    writeFacts(doc, { ...own, events: layers.eventsOf(own, own.module) });
    for (const layer of layers.chainOf(own).slice(1)) writeLayer(doc, layer, manifest);
    // The analyzer reads `Component.with(A)` as the mixin "Component.with" over the class A.
    const [superclass, ...mixins] = own.parents.map((name) => {
      const layer = layers.find(name, own.module, new Set([own]));
      return layer ? referenceTo(layer) : { name };
    });
    if (doc.mixins) Object.assign(doc, { superclass, mixins });
  }

  return {
    name: 'lamella',

    initialize() {
      layers = new Layers();
    },

    analyzePhase({ ts, node, moduleDoc }: Visit) {
      const { path: module, exports } = moduleDoc;
      for (const [name, imported] of readImports(ts, node)) layers.addImport(module, name, imported);
      const facts = readFacts(ts, node);
      if (facts) layers.known.push({ ...facts, module });
      const type = readEventType(ts, node);
      if (type) layers.eventTypes.push({ ...type, module });
      const definition = readDefinition(ts, node);
      // The analyzer knows `customElements.define` by itself.
      if (definition && !argumentsOf(ts, node, 'customElements.define')) {
        const declaration = { name: definition.className, module };
        exports.push({ kind: 'custom-element-definition', name: definition.tag, declaration });
      }
    },

    packageLinkPhase({ customElementsManifest: manifest }: { customElementsManifest: Manifest }) {
      for (const { path, declarations } of manifest.modules) {
        for (const doc of declarations) {
          const own = doc.kind === 'class' && layers.find(doc.name, path);
          if (own) link(doc, own, manifest);
        }
      }
      if (tagTypes) {
        writeTagTypes(tagTypes, manifest, (name, path) => layers.find(name, path)?.typeParameters ?? []);
      }
    },
  };
}
