import { isPlainObject } from '../shared/plain-object.js';

/** Whether `copyDefault` would copy a value. Instances of other classes, and functions, are shared. */
export function isContainer(value: unknown): value is object {
  const Class: unknown = value?.constructor;
  return isPlainObject(value) || Class === Array || Class === Map || Class === Set;
}

/** A deep copy of a default, so that no two instances share one. */
export function copyDefault<Value>(value: Value, copies = new Map<unknown, unknown>()): Value {
  if (!isContainer(value)) return value;
  if (copies.has(value)) return copies.get(value) as Value;
  const copy: object = isPlainObject(value)
    ? Object.create(Object.getPrototypeOf(value))
    : new (value.constructor as new () => object)();
  copies.set(value, copy);
  if (copy instanceof Map) {
    (value as typeof copy & Value).forEach((item, key) => copy.set(key, copyDefault(item, copies)));
  }
  if (copy instanceof Set) {
    (value as typeof copy & Value).forEach((item) => copy.add(copyDefault(item, copies)));
  }
  for (const key of Reflect.ownKeys(value)) {
    const descriptor = Object.getOwnPropertyDescriptor(value, key)!;
    if ('value' in descriptor) descriptor.value = copyDefault(descriptor.value, copies);
    Object.defineProperty(copy, key, descriptor);
  }
  return copy as Value;
}

const defaults = new WeakMap<object, object>();

/** The default behind a descriptor from `defaultDescriptor`. */
export function defaultOf(descriptor: PropertyDescriptor): object | undefined {
  return defaults.get(descriptor.get as object);
}

/** A member for a prototype, from which each instance takes its own copy of `value` on the first read. */
export function defaultDescriptor(key: PropertyKey, value: object): PropertyDescriptor {
  // An instance that is frozen before the first read has no room for the copy.
  const spare = new WeakMap<object, unknown>();
  function set(this: object, own: unknown): void {
    const descriptor = { value: own, writable: true, enumerable: true, configurable: true };
    if (!Reflect.defineProperty(this, key, descriptor)) spare.set(this, own);
  }
  function get(this: object): unknown {
    const isPrototype = Object.hasOwn(this, 'constructor');
    if (isPrototype) return value;
    if (spare.has(this)) return spare.get(this);
    const own = copyDefault(value);
    set.call(this, own);
    return own;
  }
  defaults.set(get, value);
  return { get, set, configurable: true };
}
