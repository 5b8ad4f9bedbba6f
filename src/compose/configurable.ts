import { methodOf } from '../classes/binding.js';
import { chainOf, findDescriptor, nameOf } from '../classes/members.js';
import { isForbidden } from './sources.js';
import { createMixin } from '../classes/stack.js';
import type { Mixin } from '../classes/constructors.js';

/** What `Configurable` gives. */
export interface ConfigurableApi {
  /** For each key, calls the method named for it or `setKey(value)`, or sets the property. Unknown keys are skipped. */
  configure(options?: object): this;
}

/** The type of `Configurable`. */
export interface ConfigurableMixin extends Mixin<ConfigurableApi> {
  /** `Configurable`, with the method to call for some keys: `{ items: 'addItems' }`. */
  withOptions(methods: Record<string, string | symbol>): Mixin<ConfigurableApi>;
}

const methodsByPrototype = new WeakMap<object, Record<string, string | symbol>>();

function applyOption(target: Record<PropertyKey, unknown>, key: string, value: unknown): void {
  const named = chainOf(target)
    .map((holder) => methodsByPrototype.get(holder))
    .find((methods) => methods && Object.hasOwn(methods, key))?.[key];
  const method = target[named ?? `set${key[0]!.toUpperCase()}${key.slice(1)}`];
  if (typeof method === 'function') {
    method.call(target, value);
    return;
  }
  if (named) {
    throw new TypeError(
      `${nameOf(target, named)} is named for the option "${key}", but is not a method. Add it.`,
    );
  }
  const descriptor = findDescriptor(target, key);
  // Options are often outside data. They may replace a callback in a field, but never a method.
  const isMethod = methodOf(descriptor) && !Object.hasOwn(target, key);
  if (!isMethod && (descriptor?.writable || descriptor?.set)) target[key] = value;
}

function withOptions(methods: Record<string, string | symbol>): Mixin<ConfigurableApi> {
  return createMixin(
    (Base) => {
      class WithOptions extends Base {}
      methodsByPrototype.set(WithOptions.prototype, methods);
      return WithOptions;
    },
    { requires: [Configurable] },
  );
}

/**
 * Gives a class `configure(options)`.
 *
 * @example
 * ```ts
 * import { Configurable } from 'lamella/compose';
 *
 * class Server extends Configurable(class {}) {
 *   port = 80;
 * }
 *
 * console.log(new Server().configure({ port: 8080 }).port); // 8080
 * ```
 */
export const Configurable: ConfigurableMixin = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ createMixin(
    (Base) =>
      class extends Base {
        configure(options: object = {}): this {
          if (typeof options !== 'object' || !options) {
            throw new TypeError(`${nameOf(this, 'configure')} needs an object, but got ${String(options)}.`);
          }
          for (const [key, value] of Object.entries(options)) {
            if (key && !isForbidden(key)) applyOption(this as Record<PropertyKey, unknown>, key, value);
          }
          return this;
        }
      },
  ),
  { withOptions },
);
