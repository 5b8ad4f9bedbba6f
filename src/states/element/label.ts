import { obtain } from '../../shared/obtain.js';
import type { StatefulStatics } from './api.js';

/** What was assigned to each element's `state`, in order. */
const assigned = new WeakMap<object, unknown[]>();

/** For each class that has needed it, how many times its constructors assign `state`. */
const counts = new WeakMap<object, number>();

/** Notes an assignment to `state`, which is a label if a constructor made it. */
export function noteLabel(element: object, label: unknown): void {
  obtain(assigned, element, () => []).push(label);
}

/**
 * The first part of the element's state name. React assigns `state="open"` right after the
 * constructors, and nothing marks their end, so a spare instance shows how many assignments are theirs.
 */
export function labelOf(element: object): string {
  const Class = element.constructor as (new () => object) & StatefulStatics;
  const labels = assigned.get(element);
  if (labels && !counts.has(Class)) {
    // A first count keeps this from recursing, if the spare instance's constructor asks for its own name.
    counts.set(Class, labels.length);
    counts.set(Class, assigned.get(new Class())?.length ?? 0);
  }
  const lastFromConstructor = labels?.[counts.get(Class)! - 1] as string | undefined;
  return lastFromConstructor || Class.stateLabel || 'UI';
}
