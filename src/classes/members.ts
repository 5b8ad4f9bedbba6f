import { isObject } from '../shared/is-object.js';

/** An object and its prototypes, nearest first, without `Object.prototype` and `Function.prototype`. */
export function chainOf(object: object | null): object[] {
  if (!object || object === Object.prototype || object === Function.prototype) return [];
  return [object, ...chainOf(Object.getPrototypeOf(object))];
}

/** The descriptor of an own or inherited member. */
export function findDescriptor(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  const holder = chainOf(object).find((link) => Object.hasOwn(link, key));
  return holder && Object.getOwnPropertyDescriptor(holder, key);
}

/** Whether a value was written with `class`, which alone makes `prototype` read-only. */
export function isClass(value: unknown): boolean {
  return (
    typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false
  );
}

/** `Class.member` for a message, from a class, a prototype or an instance. */
export function nameOf(owner: object | undefined, key?: PropertyKey): string {
  const name = (typeof owner === 'function' ? owner : owner?.constructor)?.name || '(anonymous)';
  return key === undefined ? name : `${name}.${String(key)}`;
}

/** Makes a function that gives each owner its own value, made on first use. */
export function perOwner<Value>(make: (owner: object) => Value, shared?: boolean): (owner: object) => Value {
  const values = new WeakMap<object, Value>();
  const sharedKey = {};
  return (owner) => {
    // A method that is called with no `this` has no owner, so it uses the shared value.
    const key = shared || !isObject(owner) ? sharedKey : owner;
    if (!values.has(key)) values.set(key, make(owner));
    return values.get(key)!;
  };
}
