import type * as ts from 'typescript';
import { builtIns } from './built-ins.js';
import { writeFacts, type ModuleDoc } from './document.js';
import type { EventFacts, Facts } from './facts.js';
import { readEventType, type EventList } from './read-events.js';
import { readDefinition, readFacts } from './read-facts.js';
import { argumentsOf, type Compiler } from './syntax.js';

/** A plugin for `@custom-elements-manifest/analyzer`, typed here so that the analyzer stays optional. */
export interface ManifestPlugin {
  name: string;
  initialize(): void;
  analyzePhase(params: object): void;
  packageLinkPhase(params: object): void;
}

interface Visit {
  ts: Compiler;
  node: ts.Node;
  moduleDoc: ModuleDoc;
}

/**
 * Teaches the Custom Elements Manifest analyzer `@tag`, `define`, `@prop`, the options object,
 * `this.emit`, `$emits`, mixins, and what an element inherits from `Component`.
 *
 * ```js
 * import { lamella } from 'lamella/manifest';
 *
 * export default { globs: ['src/*.ts'], plugins: [lamella()] };
 * ```
 */
export function lamella(): ManifestPlugin {
  let known: Facts[] = [];
  let types: (EventList & { name: string; module: string })[] = [];

  /** The analyzer links by name. Of several with one name, that in the same module comes first. */
  function find(name: string, module: string | undefined, except?: Set<Facts>): Facts | undefined {
    const matches = [...known, ...builtIns].filter((facts) => facts.name === name && !except?.has(facts));
    return matches.find((facts) => facts.module === module) ?? matches[0];
  }

  /** A class and all that it is built on, nearest first. */
  function chainOf(facts: Facts, path = new Set<Facts>()): Facts[] {
    const below = new Set(path).add(facts);
    const parents = facts.parents.flatMap((name) => find(name, facts.module, below) ?? []);
    return [facts, ...parents.reverse().flatMap((parent) => chainOf(parent, below))];
  }

  /** The events of a list and of the types that it names. A type in the same module comes first. */
  function eventsOf(list: EventList, module: string | undefined, path: EventList[] = []): EventFacts[] {
    const named = (list.eventTypes ?? []).flatMap((name) => {
      const matches = types.filter((type) => type.name === name && !path.includes(type));
      const type = matches.find((each) => each.module === module) ?? matches[0];
      return type ? eventsOf(type, type.module, [...path, type]) : [];
    });
    return [...named, ...list.events];
  }

  const referenceTo = ({ name, module }: Facts): object =>
    module ? { name, module } : { name, package: 'lamella' };

  return {
    name: 'lamella',

    initialize() {
      known = [];
      types = [];
    },

    analyzePhase({ ts, node, moduleDoc }: Visit) {
      const { path: module, exports } = moduleDoc;
      const facts = readFacts(ts, node);
      if (facts) known.push({ ...facts, module });
      const type = readEventType(ts, node);
      if (type) types.push({ ...type, module });
      const definition = readDefinition(ts, node);
      // The analyzer knows `customElements.define` by itself.
      if (definition && !argumentsOf(ts, node, 'customElements.define')) {
        const declaration = { name: definition.className, module };
        exports.push({ kind: 'custom-element-definition', name: definition.tag, declaration });
      }
    },

    packageLinkPhase({ customElementsManifest }: { customElementsManifest: { modules: ModuleDoc[] } }) {
      for (const { path, declarations } of customElementsManifest.modules) {
        for (const doc of declarations) {
          const own = doc.kind === 'class' && find(doc.name, path);
          if (!own) continue;
          for (const facts of chainOf(own)) {
            const events = eventsOf(facts, facts.module);
            writeFacts(doc, { ...facts, events }, facts === own ? undefined : referenceTo(facts));
          }
          // The analyzer reads `Component.with(A)` as the mixin "Component.with" over the class A.
          const [base, ...mixins] = own.parents.map((name) => {
            const facts = find(name, path, new Set([own]));
            return facts ? referenceTo(facts) : { name };
          });
          if (doc.mixins) Object.assign(doc, { superclass: base, mixins });
        }
      }
    },
  };
}
