import { chainOf, nameOf } from '../classes/members.js';
import type { AnyFunction } from '../classes/decorator-types.js';
import { toText } from '../shared/messages.js';
import { obtain } from '../shared/obtain.js';
import { copyDefault, isContainer } from './defaults.js';
import { createMixin } from '../classes/stack.js';
import type { Mixin } from '../classes/constructors.js';

/** What `Settings` gives, to instances and to the class. What the class holds is the default for its instances. */
export interface SettingsApi {
  /** Stores a value, after the key's setter has transformed it. */
  set(key: string | symbol, value: unknown): this;
  /** Stores several values. */
  set(values: object): this;
  /** The key's value, or what its getter derives. */
  get<Value = unknown>(key: string | symbol): Value;
  /** Has `transform(value, previous)` make what `set` stores from now on. */
  defineSetter(key: string | symbol, transform: AnyFunction): this;
  /** Has `derive(stored)` make what `get` returns. */
  defineGetter(key: string | symbol, derive: AnyFunction): this;
}

type Table = WeakMap<object, Map<PropertyKey, unknown>>;

const values: Table = new WeakMap();
const setters: Table = new WeakMap();
const getters: Table = new WeakMap();
/**
 * For each instance, its copies of the class's object defaults, keyed by the original. So a default that is set later
 * gets a fresh copy.
 */
const copies = new WeakMap<object, WeakMap<object, unknown>>();

function write(table: Table, owner: object, key: PropertyKey, value: unknown): void {
  obtain(table, owner, () => new Map()).set(key, value);
}

function read(table: Table, owner: object, key: PropertyKey): unknown {
  const owners = typeof owner === 'function' ? chainOf(owner) : [owner, ...chainOf(owner.constructor)];
  return owners
    .map((link) => table.get(link))
    .find((entries) => entries?.has(key))
    ?.get(key);
}

function stored(owner: object, key: PropertyKey): unknown {
  const value = read(values, owner, key);
  if (values.get(owner)?.has(key) || !isContainer(value)) return value;
  const ownCopies = obtain(copies, owner, () => new WeakMap());
  return obtain(ownCopies, value, () => copyDefault(value));
}

function define(table: Table, owner: object, key: PropertyKey, callback: unknown): void {
  if (typeof callback !== 'function') {
    throw new TypeError(
      `${nameOf(owner)}: the setting ${String(key)} needs a function, but got ${toText(callback)}.`,
    );
  }
  write(table, owner, key, callback);
}

const api: SettingsApi = {
  set(key: string | symbol | object, value?: unknown) {
    for (const [name, given] of typeof key === 'object' ? Object.entries(key) : [[key, value] as const]) {
      const transform = read(setters, this, name) as AnyFunction | undefined;
      write(values, this, name, transform ? transform.call(this, given, stored(this, name)) : given);
    }
    return this;
  },
  get(key) {
    const derive = read(getters, this, key) as AnyFunction | undefined;
    return derive ? derive.call(this, stored(this, key)) : stored(this, key);
  },
  defineSetter(key, transform) {
    define(setters, this, key, transform);
    return this;
  },
  defineGetter(key, derive) {
    define(getters, this, key, derive);
    return this;
  },
};

/**
 * Gives a class and its instances `set`, `get`, `defineSetter` and `defineGetter`.
 *
 * @example
 * ```ts
 * import { Settings } from 'lamella/compose';
 *
 * class Client extends Settings(class {}) {}
 *
 * Client.set('retries', 3);
 * console.log(new Client().get('retries')); // 3
 * console.log(new Client().set('retries', 5).get('retries')); // 5
 * ```
 */
export const Settings = /* @__PURE__ */ createMixin((Base) => {
  class WithSettings extends Base {}
  for (const [name, value] of Object.entries(api)) {
    for (const holder of [WithSettings, WithSettings.prototype]) {
      Object.defineProperty(holder, name, { value, writable: true, configurable: true });
    }
  }
  return WithSettings;
}) as Mixin<SettingsApi, object, SettingsApi>;
