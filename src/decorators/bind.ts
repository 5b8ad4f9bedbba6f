import { classDecorator, decorator, want } from '../classes/adapter.js';
import { decorateMethods, type MethodFilter } from './apply.js';
import type { BareOrCalled, ForClass, ForMethod } from '../classes/decorator-types.js';

/**
 * Binds a method to its instance, so that it can be passed on as a callback.
 *
 * @example
 * ```ts
 * import { bind } from 'lamella/decorators';
 *
 * class Counter {
 *   count = 0;
 *
 *   @bind
 *   add(): number {
 *     return ++this.count;
 *   }
 * }
 *
 * const { add } = new Counter();
 * console.log(add()); // 1
 * ```
 */
export const bind: BareOrCalled<ForMethod> = /* @__PURE__ */ decorator(
  'bind',
  (original, member) => {
    want(
      !member.isPrivate,
      'a public method',
      'a #private one, which cannot be replaced. Use an arrow function',
    );
    return function (...args) {
      return original.apply(this, args);
    };
  },
  { binds: true },
);

/**
 * Binds every method that the class declares, or those that pass a filter.
 *
 * @example
 * ```ts
 * import { bindAll } from 'lamella/decorators';
 *
 * @bindAll({ include: /^on/ })
 * class Counter {
 *   count = 0;
 *
 *   onClick(): number {
 *     return ++this.count;
 *   }
 * }
 *
 * const { onClick } = new Counter();
 * console.log(onClick()); // 1
 * ```
 */
export const bindAll: BareOrCalled<ForClass, [filter?: MethodFilter]> = /* @__PURE__ */ classDecorator(
  'bindAll',
  (Class, filter) => decorateMethods(Class, bind, filter),
);
