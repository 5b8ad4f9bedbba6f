// An update renders again, and repeats nothing else. So a method that has helped to start an element cannot change
// in place: the page would go on showing what its old body did.
import type { ReactiveElement } from 'lit';
import { partsOf, type Method, type Part } from './protocol.js';

/** A class's name and methods, with the parts of its module. */
export interface Code {
  name: string;
  methods: Method[];
  parts: Map<string, Part>;
}

/** The elements that have finished their first update. */
const started = new WeakSet<object>();

/** Notes when a new element has finished its first update, and what follows from that at once. */
export function watchStart(host: ReactiveElement): void {
  const controller = {
    hostUpdated(): void {
      host.removeController(controller);
      setTimeout(() => started.add(host));
    },
  };
  host.addController?.(controller);
}

/** Which of a module's methods have run, by the names of their parts. */
export class Runs {
  readonly #any = new Set<string>();
  readonly #atStart = new Set<string>();

  note(id: string, host: object): void {
    this.#any.add(id);
    if (!started.has(host)) this.#atStart.add(id);
  }

  /** Whether the page may hold a result of the method that a render would not replace. `family` can call it. */
  hasLastingResult(method: Method, family: Code[]): boolean {
    if (!this.#any.has(method.id) || method.repeatedBy) return false;
    // Any module may have called it.
    if (method.isStatic) return true;
    if (this.#atStart.has(method.id) && !calledToRender(family).has(method.name)) return true;
    return calledToStart(family).has(method.name);
  }
}

/** `names`, and the names that the methods among them use, directly or not. */
function withCallees(names: string[], family: Code[]): Set<string> {
  const reached = new Set(names);
  for (const name of reached) {
    for (const { methods, parts } of family) {
      // A render is repeated, whoever asked for it.
      const called = methods.filter((method) => method.name === name && !method.repeatedBy);
      for (const used of called.flatMap(({ id }) => parts.get(id)!.members)) reached.add(used);
    }
  }
  return reached;
}

function usedByMethods(repeatedBy: Method['repeatedBy'], { methods, parts }: Code): string[] {
  return methods
    .filter((method) => method.repeatedBy === repeatedBy)
    .flatMap(({ id }) => parts.get(id)!.members);
}

/** The members that a render may use. */
export function calledToRender(family: Code[]): Set<string> {
  const usedByTemplate = ({ name, parts }: Code): string[] =>
    parts.get(partsOf(name).template)?.members ?? [];
  const names = family.flatMap((code) => [...usedByMethods('render', code), ...usedByTemplate(code)]);
  return withCallees(names, family);
}

/** The members that the code which runs once may use, also after it has waited for something. */
export function calledToStart(family: Code[]): Set<string> {
  const usedByFixed = ({ parts }: Code): string[] =>
    [...parts.values()].filter((part) => part.fixed).flatMap((part) => part.members);
  const names = family.flatMap((code) => [...usedByMethods('restart', code), ...usedByFixed(code)]);
  return withCallees(names, family);
}
