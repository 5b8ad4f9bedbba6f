import type { AbstractConstructor } from '../classes/constructors.js';
import { classDecorator, decorator } from '../classes/adapter.js';
import { toText } from '../shared/messages.js';
import { decorateMethods, type MethodFilter } from './apply.js';
import { nameOf } from '../classes/members.js';
import type { BareOrCalled, ForClass } from '../classes/decorator-types.js';

const lockedPrototypes = new WeakSet<object>();

function locking(label: string, lock: (instance: object) => object): BareOrCalled<ForClass> {
  return classDecorator(label, (Class: AbstractConstructor) => {
    if ('requestUpdate' in Class.prototype) {
      throw new TypeError(
        `@${label} on ${nameOf(Class)} cannot work: Lit adds to an element as it updates. Move it to a class for the data.`,
      );
    }
    lockedPrototypes.add(Class.prototype);
    const construct: ProxyHandler<AbstractConstructor>['construct'] = (_, args, Target) => {
      if (!lockedPrototypes.has(Target.prototype)) {
        throw new TypeError(
          `${nameOf(Target)} extends ${nameOf(Class)}, which has @${label}, but nothing can run after ` +
            `the constructor of an undecorated class. Add @${label} to ${nameOf(Target)}.`,
        );
      }
      const instance = Reflect.construct(Class, args, Target);
      return Target.prototype === Class.prototype ? lock(instance) : instance;
    };
    // A proxy, unlike a subclass, shares the prototype, so a decorator above this one still finds the methods.
    const Locked = new Proxy(Class, { construct });
    // Otherwise `new this.constructor()` would give an instance that is not locked.
    Class.prototype.constructor = Locked;
    return Locked;
  });
}

/**
 * Freezes each instance after its constructor. A subclass needs `@freeze` or `@seal` too.
 *
 * @example
 * ```ts
 * import { freeze } from 'lamella/decorators';
 *
 * @freeze
 * class Point {
 *   x = 0;
 * }
 *
 * console.log(Object.isFrozen(new Point())); // true
 * ```
 */
export const freeze: BareOrCalled<ForClass> = /* @__PURE__ */ locking('freeze', (instance) =>
  Object.freeze(instance),
);

/**
 * Seals each instance after its constructor. A subclass needs `@seal` or `@freeze` too.
 *
 * @example
 * ```ts
 * import { seal } from 'lamella/decorators';
 *
 * @seal
 * class Point {
 *   x = 0;
 * }
 *
 * console.log(Object.isSealed(new Point())); // true
 * ```
 */
export const seal: BareOrCalled<ForClass> = /* @__PURE__ */ locking('seal', (instance) =>
  Object.seal(instance),
);

/**
 * Logs each call of the class's methods as `log('Class.method', ...args)`. The default output is `console`.
 *
 * @example
 * ```ts
 * import { logger } from 'lamella/decorators';
 *
 * @logger
 * class Basket {
 *   items: string[] = [];
 *
 *   add(item: string): void {
 *     this.items.push(item);
 *   }
 * }
 *
 * new Basket().add('tea'); // Logs: Basket.add tea
 * ```
 */
export const logger: BareOrCalled<
  ForClass,
  [output?: { log(...data: unknown[]): void }, filter?: MethodFilter]
> = /* @__PURE__ */ classDecorator('logger', (Class, output = console, filter) => {
  if (typeof output?.log !== 'function') {
    throw new TypeError(
      `@logger on ${nameOf(Class)} needs an object with log(), such as console, but got ${toText(output)}.`,
    );
  }
  const logged = decorator(
    'logger',
    (original, { name }) =>
      function (...args) {
        output.log(nameOf(Class, name), ...args);
        return original.apply(this, args);
      },
  );
  decorateMethods(Class, logged, filter);
});
