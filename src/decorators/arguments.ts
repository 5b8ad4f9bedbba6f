import curryFunction from 'es-toolkit/compat/curry';
import curryRightFunction from 'es-toolkit/compat/curryRight';
import flipFunction from 'es-toolkit/compat/flip';
import spreadFunction from 'es-toolkit/compat/spread';
import { ary as aryFunction } from 'es-toolkit/function/ary';
import { flow as flowFunction } from 'es-toolkit/function/flow';
import { flowRight as flowRightFunction } from 'es-toolkit/function/flowRight';
import { partial as partialFunction } from 'es-toolkit/function/partial';
import { rest as restFunction } from 'es-toolkit/function/rest';
import { decorator, toFunction, want, type Wrapper } from '../classes/adapter.js';
import { wantCount } from './calls.js';
import type { Decorated } from '../classes/protocols.js';
import type { AnyFunction, BareOrCalled, Callable, ForMethod } from '../classes/decorator-types.js';

type List<Item> = (Item | readonly Item[])[];

function toFunctions(callables: List<Callable>, member: Decorated): AnyFunction[] {
  want(callables.length, 'at least one function', 'none');
  return callables.flat().map((callable) => toFunction(callable, member));
}

// Each later step of a curried call has no `this`, so the first step binds it.
function curried(curry: (method: AnyFunction, arity: number) => AnyFunction): Wrapper {
  return (original, _, arity = original.length) => {
    wantCount(arity);
    return function (...args) {
      return curry(original.bind(this), arity)(...args);
    };
  };
}

/** Passes on the first `n` arguments only. */
export const ary: (n: number) => ForMethod = /* @__PURE__ */ decorator('ary', (original, _, n) =>
  aryFunction(original, wantCount(n)),
);

/** Passes on the first argument only. */
export const unary: BareOrCalled<ForMethod> = /* @__PURE__ */ decorator('unary', (original) =>
  aryFunction(original, 1),
);

/** Collects arguments over several calls, and runs the method when it has `arity` of them. */
export const curry: BareOrCalled<ForMethod, [arity?: number]> = /* @__PURE__ */ decorator(
  'curry',
  /* @__PURE__ */ curried(curryFunction),
);

/** Like `curry`, but fills the parameters from the last to the first. */
export const curryRight: BareOrCalled<ForMethod, [arity?: number]> = /* @__PURE__ */ decorator(
  'curryRight',
  /* @__PURE__ */ curried(curryRightFunction),
);

/** Reverses the arguments. */
export const flip: BareOrCalled<ForMethod> = /* @__PURE__ */ decorator('flip', flipFunction);

/** Pipes the arguments through the functions, left to right, and then into the method. */
export const flow: (...steps: List<Callable>) => ForMethod = /* @__PURE__ */ decorator(
  'flow',
  (original, member, ...steps) => flowFunction(...toFunctions(steps, member), original),
);

/** Pipes the method's result through the functions, right to left. */
export const flowRight: (...steps: List<Callable>) => ForMethod = /* @__PURE__ */ decorator(
  'flowRight',
  (original, member, ...steps) => flowRightFunction(...toFunctions(steps, member), original),
);

/** Passes each argument through the function in the same position. */
export const overArgs: (...transforms: List<Callable>) => ForMethod = /* @__PURE__ */ decorator(
  'overArgs',
  (original, member, ...callables) => {
    const transforms = toFunctions(callables, member);
    return function (...args) {
      return original.apply(
        this,
        args.map((arg, index) => (transforms[index] ? transforms[index].call(this, arg) : arg)),
      );
    };
  },
);

/** Puts these arguments before those of each call. */
export const partial: (...args: unknown[]) => ForMethod = /* @__PURE__ */ decorator(
  'partial',
  (original, _, ...first) => partialFunction(original, ...first),
  { takesClass: true },
);

/** Puts these arguments after those of each call. */
export const partialRight: (...args: unknown[]) => ForMethod = /* @__PURE__ */ decorator(
  'partialRight',
  (original, _, ...last) =>
    function (...args) {
      return original.call(this, ...args, ...last);
    },
  { takesClass: true },
);

/** Reorders the arguments: each index says which argument of the call goes to that parameter. */
export const rearg: (...indexes: List<number>) => ForMethod = /* @__PURE__ */ decorator(
  'rearg',
  (original, _, ...list) => {
    want(list.length, 'at least one index', 'none');
    const indexes = list.flat().map(wantCount);
    return function (...args) {
      return original.call(this, ...indexes.map((index) => args[index]), ...args.slice(indexes.length));
    };
  },
);

/** Gathers the arguments from `start` on into one array. The default is the method's last parameter. */
export const rest: BareOrCalled<ForMethod, [start?: number]> = /* @__PURE__ */ decorator(
  'rest',
  (original, _, start = Math.max(original.length - 1, 0)) => restFunction(original, wantCount(start)),
);

/** Spreads the array at position `start`, by default the first, into separate arguments. */
export const spread: BareOrCalled<ForMethod, [start?: number]> = /* @__PURE__ */ decorator(
  'spread',
  (original, _, start = 0) => spreadFunction(original, wantCount(start)),
);
