// An element can attach its internals only once. `:state(entered)` and a form field need them, and so may the class.
import { obtain } from './obtain.js';

const internals = new WeakMap<HTMLElement, ElementInternals>();

/** Keeps each set of states alive. WebKit empties a set of states that it has collected, while `:state()` goes on matching. */
const stateSets = new WeakMap<HTMLElement, CustomStateSet>();

/** The elements whose own class has called `attachInternals`. */
const handedOut = new WeakSet<HTMLElement>();

/** The class's own call of `attachInternals`. A second one reaches `attach` and fails as it should. */
export function handOutInternals(element: HTMLElement, attach: () => ElementInternals): ElementInternals {
  if (handedOut.has(element)) return attach();
  handedOut.add(element);
  return obtain(internals, element, attach);
}

/** The element's internals, for a layer that cannot do without them. The class can still call `attachInternals` once. */
export function internalsOf(element: HTMLElement): ElementInternals {
  return obtain(internals, element, () => HTMLElement.prototype.attachInternals.call(element));
}

/** Sets or clears `:state(<name>)`. */
export function showCustomState(element: HTMLElement, name: string, on: boolean): void {
  try {
    const states = obtain(stateSets, element, () => internalsOf(element).states);
    if (on) states.add(name);
    else states.delete(name);
  } catch {
    // The class has disabled its internals, and `[entered]` is still there to style.
  }
}
