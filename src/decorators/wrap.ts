import type { AbstractConstructor, Constructor } from '../classes/constructors.js';
import { isObject } from '../shared/is-object.js';
import { around, type Around } from './advice.js';
import { decorateAll, holderOf } from './apply.js';
import { methodOf } from '../classes/binding.js';
import { findDescriptor, nameOf } from '../classes/members.js';

/**
 * Puts `wrapper(proceed, ...args)` in place of a method of a class, or of one object. Returns the target.
 *
 * @example
 * ```ts
 * import { wrapMethod } from 'lamella/decorators';
 *
 * class Greeter {
 *   greet(name: string): string {
 *     return `Hello, ${name}`;
 *   }
 * }
 *
 * wrapMethod(Greeter, 'greet', (proceed, name: string) => `${proceed(name)}!`);
 * console.log(new Greeter().greet('Ada')); // Hello, Ada!
 * ```
 */
export function wrapMethod<Target extends object>(
  target: Target,
  name: string | symbol,
  wrapper: Around,
): Target {
  const holder = 'prototype' in target ? holderOf(target as unknown as AbstractConstructor, name) : target;
  if (!methodOf(findDescriptor(holder, name))) {
    throw new TypeError(`wrapMethod: ${nameOf(target, name)} is not a method. Correct the name.`);
  }
  decorateAll([[holder, name, [around(wrapper)]]]);
  return target;
}

/**
 * Returns a subclass whose `new` calls `wrapper(construct, ...args)`. The class itself is left as it is.
 *
 * @example
 * ```ts
 * import { wrapClass } from 'lamella/decorators';
 *
 * const SecureUrl = wrapClass(URL, (construct, ...args) => {
 *   const url = construct(...args);
 *   url.protocol = 'https:';
 *   return url;
 * });
 *
 * console.log(new SecureUrl('http://example.com/').href); // https://example.com/
 * ```
 */
export function wrapClass<Class extends AbstractConstructor>(
  Class: Class,
  wrapper: (
    construct: (...args: ConstructorParameters<Class>) => InstanceType<Class>,
    ...args: ConstructorParameters<Class>
  ) => InstanceType<Class>,
): Class {
  class Wrapped extends (Class as unknown as Constructor) {
    // @ts-expect-error -- A constructor that returns an object need not call `super`; the wrapper decides when to.
    constructor(...args: ConstructorParameters<Class>) {
      const instance = wrapper((...own) => Reflect.construct(Class, own, new.target), ...args);
      if (isObject(instance)) return instance;
      throw new TypeError(
        `wrapClass: the wrapper of ${nameOf(Class)} gave ${String(instance)}. Return the instance from it.`,
      );
    }
  }
  return Object.defineProperty(Wrapped, 'name', { value: Class.name }) as unknown as Class;
}
