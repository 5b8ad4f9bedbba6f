// What the analyzer has seen, and what each class is built on. It links by name, as the analyzer does.
import { builtIns } from './built-ins.js';
import type { ClassDoc, Entry } from './document.js';
import type { EventFacts, Facts } from './facts.js';
import { classesOfPackage, type Import } from './packages.js';
import type { EventList } from './read-events.js';

/** A class or mixin of the project, of Lamella, or of another package. */
export interface Layer extends Facts {
  package?: string;
  /** A package's own account of the class, with all that it inherits. */
  doc?: ClassDoc;
  /** Whether it is there only because `Component` has it. */
  isImplied?: boolean;
}

/** How the manifest points to a layer. */
export function referenceTo({ name, module, package: from = 'lamella' }: Layer): Entry {
  return module ? { name, module } : { name, package: from };
}

/** The layers of one run of the analyzer. */
export class Layers {
  readonly known: Facts[] = [];
  readonly eventTypes: (EventList & { name: string; module: string })[] = [];
  readonly #imports = new Map<string, Import>();
  readonly #packages = new Map<string, ClassDoc[]>();

  addImport(module: string, localName: string, imported: Import): void {
    this.#imports.set(`${module} ${localName}`, imported);
  }

  /** The layer that a module means by a name. Of several with one name, that in the same module comes first. */
  find(localName: string, module: string | undefined, except?: Set<Facts>): Layer | undefined {
    const { name, package: from } = this.#imports.get(`${module} ${localName}`) ?? { name: localName };
    const builtIn = builtIns.find((facts) => facts.name === name);
    const installed = from && ((from === 'lamella' && builtIn) || this.#inPackage(name, from, module!));
    if (installed) return installed;
    const matches = this.known.filter((facts) => facts.name === name && !except?.has(facts));
    return matches.find((facts) => facts.module === module) ?? matches[0] ?? builtIn;
  }

  /** A layer and all that it is built on, nearest first. */
  chainOf(layer: Layer, path = new Set<Facts>()): Layer[] {
    if (builtIns.includes(layer)) {
      const implied = builtIns.filter(({ name }) => layer.parents.includes(name));
      implied.sort((a, b) => layer.parents.indexOf(b.name) - layer.parents.indexOf(a.name));
      return [layer, ...implied.map((facts) => ({ ...facts, isImplied: true }))];
    }
    const below = new Set(path).add(layer);
    const parents = layer.parents.flatMap((name) => this.find(name, layer.module, below) ?? []);
    return [layer, ...parents.reverse().flatMap((parent) => this.chainOf(parent, below))];
  }

  /** The events of a list and of the types that it names. A type in the same module comes first. */
  eventsOf(list: EventList, module: string | undefined, path: EventList[] = []): EventFacts[] {
    const named = (list.eventTypes ?? []).flatMap((name) => {
      const matches = this.eventTypes.filter((type) => type.name === name && !path.includes(type));
      const type = matches.find((each) => each.module === module) ?? matches[0];
      return type ? this.eventsOf(type, type.module, [...path, type]) : [];
    });
    return [...named, ...list.events];
  }

  #inPackage(name: string, from: string, module: string): Layer | undefined {
    if (!this.#packages.has(from)) this.#packages.set(from, classesOfPackage(from, module));
    const doc = this.#packages.get(from)!.find((each) => each.name === name);
    return doc && { name, package: from, doc, parents: [], props: [], events: [] };
  }
}
