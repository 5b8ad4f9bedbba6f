// For the development build: assigning to a `@select` field reaches no store, and the next change overwrites it.
import { obtain } from '../shared/obtain.js';
import { warnOnce } from '../shared/warn.js';

/** For each element and field, the function that gives the selected value. */
const selected = /* @__PURE__ */ new WeakMap<Element, Map<string, () => unknown>>();
const guardedSetters = /* @__PURE__ */ new WeakSet<object>();

/** The element itself for a plain field, and a prototype for an `accessor`. */
function holderOf(element: Element, name: string): object | null {
  let holder: object | null = element;
  while (holder && !Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder);
  return holder;
}

/** Makes the field warn when it is given anything but the selected value. The assignment still happens. */
export function warnOnAssignment(element: Element, name: string, selectedValue: () => unknown): void {
  obtain(selected, element, () => new Map()).set(name, selectedValue);
  const holder = holderOf(element, name);
  const descriptor = holder && Object.getOwnPropertyDescriptor(holder, name);
  if (!descriptor?.configurable || (descriptor.set && guardedSetters.has(descriptor.set))) return;

  let stored: unknown = descriptor.value;
  function set(this: Element, value: unknown): void {
    const expected = selected.get(this)?.get(name);
    if (expected && !Object.is(value, expected())) {
      warnOnce(
        `<${this.localName}> ${name} is a @select field, so assigning to it does not change the store. Dispatch an action.`,
      );
    }
    if (descriptor!.set) descriptor!.set.call(this, value);
    else stored = value;
  }
  guardedSetters.add(set);
  Object.defineProperty(holder, name, { get: descriptor.get ?? (() => stored), set });
}
