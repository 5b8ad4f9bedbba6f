/**
 * Decorators that change when or how a method runs: later, once, or only under a condition. They work on any class,
 * under standard or legacy decorators, or with no compiler.
 *
 * @module
 */

export { after, around, around as wrap, before, type Around } from './advice.js';
export { applyDecorators, classify, type MethodFilter } from './apply.js';
export {
  ary,
  curry,
  curryRight,
  flip,
  flow,
  flowRight,
  overArgs,
  partial,
  partialRight,
  rearg,
  rest,
  spread,
  unary,
} from './arguments.js';
export { bind, bindAll } from './bind.js';
export { afterCalls, attempt, beforeCalls, negate, once, tap } from './calls.js';
export { freeze, logger, seal } from './classes.js';
export {
  createClassDecorator,
  createMethodDecorator,
  createParameterDecorator,
  createPropertyDecorator,
  type CustomDecorator,
  type DecoratorUse,
} from './create.js';
export { deprecate, runnable, type DeprecateOptions } from './guards.js';
export { memoize, type MemoizeOptions } from './memoize.js';
export { cancel, flush } from './timers.js';
export { debounce, defer, delay, throttle, type DebounceOptions, type ThrottleOptions } from './timing.js';
export type { AbstractConstructor } from '../classes/constructors.js';
export type {
  BareOrCalled,
  Callable,
  ForClass,
  ForGetter,
  ForMethod,
  ForParameter,
  ForProperty,
  ForSetter,
  SharedOption,
} from '../classes/decorator-types.js';
export { waitUntil, type WaitOptions } from './wait-until.js';
export { wrapClass, wrapMethod } from './wrap.js';
