import { decorator, toFunction } from '../classes/adapter.js';
import { isThenable } from '../classes/thenable.js';
import type { AnyFunction, Callable, ForMethod } from '../classes/decorator-types.js';

/** Stands in for a method. `proceed` is the method itself, bound to the instance. */
export type Around = (
  this: ThisParameterType<AnyFunction>,
  proceed: AnyFunction,
  ...args: Parameters<AnyFunction>
) => unknown;

/** Calls `advice(...args)` before the method. */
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

/** Calls `advice(result, ...args)` when the method has returned, or its promise has resolved. The result stands. */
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

/** Calls `advice(proceed, ...args)` in place of the method, and returns what that returns. */
export const around: (advice: Around | string | symbol) => ForMethod = /* @__PURE__ */ decorator(
  'around',
  (original, member, advice) => {
    const advise = toFunction(advice, member);
    return function (...args) {
      return advise.call(this, original.bind(this), ...args);
    };
  },
);
