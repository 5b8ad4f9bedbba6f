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

/**
 * Passes on the first `n` arguments only.
 *
 * @example
 * ```ts
 * import { ary } from 'lamella/decorators';
 *
 * class Words {
 *   @ary(2)
 *   join(...words: string[]): string {
 *     return words.join(' ');
 *   }
 * }
 *
 * console.log(new Words().join('a', 'b', 'c')); // a b
 * ```
 */
export const ary: (n: number) => ForMethod = /* @__PURE__ */ decorator('ary', (original, _, n) =>
  aryFunction(original, wantCount(n)),
);

/**
 * Passes on the first argument only.
 *
 * @example
 * ```ts
 * import { unary } from 'lamella/decorators';
 *
 * class Numbers {
 *   @unary
 *   static parse(text: string, radix = 10): number {
 *     return parseInt(text, radix);
 *   }
 * }
 *
 * console.log(['7', '8', '9'].map(Numbers.parse).join()); // 7,8,9
 * ```
 */
export const unary: BareOrCalled<ForMethod> = /* @__PURE__ */ decorator('unary', (original) =>
  aryFunction(original, 1),
);

/**
 * Collects arguments over several calls, and runs the method when it has `arity` of them. The default is the
 * number of its parameters.
 *
 * @example
 * ```ts
 * import { curry } from 'lamella/decorators';
 *
 * class Sums {
 *   // A decorator cannot change a method's type, so this declares the curried one.
 *   subtract(a: number): (b: number) => number;
 *   @curry
 *   subtract(a: number, b?: number): unknown {
 *     return a - b!;
 *   }
 * }
 *
 * console.log(new Sums().subtract(5)(2)); // 3
 * ```
 */
export const curry: BareOrCalled<ForMethod, [arity?: number]> = /* @__PURE__ */ decorator(
  'curry',
  /* @__PURE__ */ curried(curryFunction),
);

/**
 * Like `curry`, but fills the parameters from the last to the first.
 *
 * @example
 * ```ts
 * import { curryRight } from 'lamella/decorators';
 *
 * class Sums {
 *   // A decorator cannot change a method's type, so this declares the curried one.
 *   subtract(b: number): (a: number) => number;
 *   @curryRight
 *   subtract(a: number, b?: number): unknown {
 *     return a - b!;
 *   }
 * }
 *
 * console.log(new Sums().subtract(2)(5)); // 3
 * ```
 */
export const curryRight: BareOrCalled<ForMethod, [arity?: number]> = /* @__PURE__ */ decorator(
  'curryRight',
  /* @__PURE__ */ curried(curryRightFunction),
);

/**
 * Reverses the arguments.
 *
 * @example
 * ```ts
 * import { flip } from 'lamella/decorators';
 *
 * class Words {
 *   @flip
 *   join(...words: string[]): string {
 *     return words.join(' ');
 *   }
 * }
 *
 * console.log(new Words().join('a', 'b', 'c')); // c b a
 * ```
 */
export const flip: BareOrCalled<ForMethod> = /* @__PURE__ */ decorator('flip', flipFunction);

/**
 * Pipes the arguments through the functions, left to right, and then into the method.
 *
 * @example
 * ```ts
 * import { flow } from 'lamella/decorators';
 *
 * class Greeter {
 *   @flow((name: string) => name.trim())
 *   greet(name: string): string {
 *     return `Hello, ${name}!`;
 *   }
 * }
 *
 * console.log(new Greeter().greet(' Ada ')); // Hello, Ada!
 * ```
 */
export const flow: (...steps: List<Callable>) => ForMethod = /* @__PURE__ */ decorator(
  'flow',
  (original, member, ...steps) => flowFunction(...toFunctions(steps, member), original),
);

/**
 * Pipes the method's result through the functions, right to left.
 *
 * @example
 * ```ts
 * import { flowRight } from 'lamella/decorators';
 *
 * class Sums {
 *   @flowRight(Math.round, Math.abs)
 *   distance(a: number, b: number): number {
 *     return a - b;
 *   }
 * }
 *
 * console.log(new Sums().distance(1, 3.8)); // 3
 * ```
 */
export const flowRight: (...steps: List<Callable>) => ForMethod = /* @__PURE__ */ decorator(
  'flowRight',
  (original, member, ...steps) => flowRightFunction(...toFunctions(steps, member), original),
);

/**
 * Passes each argument through the function in the same position.
 *
 * @example
 * ```ts
 * import { overArgs } from 'lamella/decorators';
 *
 * class Sums {
 *   @overArgs(Math.floor, Math.ceil)
 *   range(from: number, to: number): string {
 *     return `${from} to ${to}`;
 *   }
 * }
 *
 * console.log(new Sums().range(1.5, 3.5)); // 1 to 4
 * ```
 */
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

/**
 * Puts these arguments before those of each call.
 *
 * @example
 * ```ts
 * import { partial } from 'lamella/decorators';
 *
 * class Paths {
 *   @partial('/api')
 *   to(...parts: string[]): string {
 *     return parts.join('/');
 *   }
 * }
 *
 * console.log(new Paths().to('users')); // /api/users
 * ```
 */
export const partial: (...args: unknown[]) => ForMethod = /* @__PURE__ */ decorator(
  'partial',
  (original, _, ...first) => partialFunction(original, ...first),
  { takesClass: true },
);

/**
 * Puts these arguments after those of each call.
 *
 * @example
 * ```ts
 * import { partialRight } from 'lamella/decorators';
 *
 * class Paths {
 *   @partialRight('index.html')
 *   to(...parts: string[]): string {
 *     return parts.join('/');
 *   }
 * }
 *
 * console.log(new Paths().to('docs')); // docs/index.html
 * ```
 */
export const partialRight: (...args: unknown[]) => ForMethod = /* @__PURE__ */ decorator(
  'partialRight',
  (original, _, ...last) =>
    function (...args) {
      return original.call(this, ...args, ...last);
    },
  { takesClass: true },
);

/**
 * Reorders the arguments: each index says which argument of the call goes to that parameter.
 *
 * @example
 * ```ts
 * import { rearg } from 'lamella/decorators';
 *
 * class Words {
 *   @rearg(2, 0, 1)
 *   join(...words: string[]): string {
 *     return words.join(' ');
 *   }
 * }
 *
 * console.log(new Words().join('a', 'b', 'c')); // c a b
 * ```
 */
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

/**
 * Gathers the arguments from `start` on into one array. The default is the method's last parameter.
 *
 * @example
 * ```ts
 * import { rest } from 'lamella/decorators';
 *
 * class Words {
 *   @rest(1)
 *   show(...args: unknown[]): string {
 *     return JSON.stringify(args);
 *   }
 * }
 *
 * console.log(new Words().show('a', 'b', 'c')); // ["a",["b","c"]]
 * ```
 */
export const rest: BareOrCalled<ForMethod, [start?: number]> = /* @__PURE__ */ decorator(
  'rest',
  (original, _, start = Math.max(original.length - 1, 0)) => restFunction(original, wantCount(start)),
);

/**
 * Spreads the array at position `start`, by default the first, into separate arguments.
 *
 * @example
 * ```ts
 * import { spread } from 'lamella/decorators';
 *
 * class Words {
 *   @spread
 *   join(...words: unknown[]): string {
 *     return words.join(' ');
 *   }
 * }
 *
 * console.log(new Words().join(['a', 'b'])); // a b
 * ```
 */
export const spread: BareOrCalled<ForMethod, [start?: number]> = /* @__PURE__ */ decorator(
  'spread',
  (original, _, start = 0) => spreadFunction(original, wantCount(start)),
);
