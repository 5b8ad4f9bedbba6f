import { decorator, toFunction } from '../classes/adapter.js';
import { isThenable } from '../classes/thenable.js';
import type { AnyFunction, Callable, ForMethod } from '../classes/decorator-types.js';

/** Stands in for a method. `proceed` is the method itself, bound to the instance. */
export type Around = (
  this: ThisParameterType<AnyFunction>,
  proceed: AnyFunction,
  ...args: Parameters<AnyFunction>
) => unknown;

/**
 * Calls `advice(...args)` before the method.
 *
 * @example
 * ```ts
 * import { before } from 'lamella/decorators';
 *
 * class Note {
 *   @before((text: string) => console.log('saving', text))
 *   save(text: string): void {
 *     localStorage.setItem('note', text);
 *   }
 * }
 *
 * new Note().save('Buy tea'); // Logs: saving Buy tea
 * ```
 */
export const before: (advice: Callable) => ForMethod = /* @__PURE__ */ decorator(
  'before',
  (original, member, advice) => {
    const advise = toFunction(advice, member);
    return function (...args) {
      advise.apply(this, args);
      return original.apply(this, args);
    };
  },
);

/**
 * Calls `advice(result, ...args)` when the method has returned, or its promise has resolved. The result stands.
 *
 * @example
 * ```ts
 * import { after } from 'lamella/decorators';
 *
 * class Basket {
 *   @after((total: number) => console.log('total', total))
 *   total(price: number, count: number): number {
 *     return price * count;
 *   }
 * }
 *
 * new Basket().total(4, 3); // Logs: total 12
 * ```
 */
export const after: (advice: Callable) => ForMethod = /* @__PURE__ */ decorator(
  'after',
  (original, member, advice) => {
    const advise = toFunction(advice, member);
    return function (...args) {
      const finish = (result: unknown): unknown => {
        advise.call(this, result, ...args);
        return result;
      };
      const result = original.apply(this, args);
      return isThenable(result) ? result.then(finish) : finish(result);
    };
  },
);

/**
 * Calls `advice(proceed, ...args)` in place of the method, and returns what that returns. `wrap` is another name for it.
 *
 * @example
 * ```ts
 * import { around } from 'lamella/decorators';
 *
 * class Greeter {
 *   @around((proceed, name: string) => `${proceed(name.trim())}!`)
 *   greet(name: string): string {
 *     return `Hello, ${name}`;
 *   }
 * }
 *
 * console.log(new Greeter().greet(' Ada ')); // Hello, Ada!
 * ```
 */
export const around: (advice: Around | string | symbol) => ForMethod = /* @__PURE__ */ decorator(
  'around',
  (original, member, advice) => {
    const advise = toFunction(advice, member);
    return function (...args) {
      return advise.call(this, original.bind(this), ...args);
    };
  },
);
