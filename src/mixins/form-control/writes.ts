// A script that sets a native field's value causes neither an event nor a mutation.
import type { Control } from './control.js';

const PROPERTIES = ['value', 'valueAsNumber', 'valueAsDate', 'checked', 'selectedIndex', 'files'];

/** Calls `onWrite` after each assignment to what the field holds. An accessor that React has put there still runs. */
export function watchWrites(control: Control, onWrite: (property: string) => void): void {
  for (const property of PROPERTIES) {
    const accessor =
      Object.getOwnPropertyDescriptor(control, property) ??
      Object.getOwnPropertyDescriptor(Object.getPrototypeOf(control), property);
    if (!accessor?.set) continue;
    Object.defineProperty(control, property, {
      configurable: true,
      get: accessor.get,
      set(value: unknown) {
        accessor.set?.call(this, value);
        onWrite(property);
      },
    });
  }
}
