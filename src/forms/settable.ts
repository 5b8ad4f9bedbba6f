import type { ReactiveElement } from 'lit';
import { litPropertiesOf } from '../shared/lit-internals.js';
import { nameOf } from '../shared/messages.js';

/** The properties of a field that can be set. */
export const SETTABLE: readonly string[] = ['name', 'defaultValue', 'value', 'disabled', 'required', 'form'];

/** Hands the accessors what hides them: values that were set before the upgrade, or as class fields. */
export function takeOwnProperties(host: ReactiveElement, names: readonly string[]): void {
  DEV: for (const name of names) {
    if (!litPropertiesOf(host.constructor as typeof ReactiveElement).has(name)) continue;
    console.warn(
      `${nameOf(host)} declares "${name}" again, which hides it from the form. The mixin has it: remove yours.`,
    );
  }
  const own = new Map<string, unknown>();
  // All are removed first, because setting an attribute runs the callbacks that are waiting, and they read the others.
  for (const name of names.filter((each) => Object.hasOwn(host, each))) {
    own.set(name, Reflect.get(host, name));
    Reflect.deleteProperty(host, name);
  }
  for (const [name, value] of own) {
    if (value !== undefined) Reflect.set(host, name, value);
  }
}
