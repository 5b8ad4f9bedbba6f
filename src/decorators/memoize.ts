import { isObject } from '../shared/is-object.js';
import { obtain } from '../shared/obtain.js';
import { decorator, toFunction } from '../classes/adapter.js';
import { perOwner } from '../classes/members.js';
import type {
  BareOrCalled,
  Callable,
  ForGetter,
  ForMethod,
  SharedOption,
} from '../classes/decorator-types.js';
import { warnOfOptions } from './option-keys.js';

/** The options of `memoize`. */
export interface MemoizeOptions extends SharedOption {
  /** Makes the key from the arguments. By default the key is all of them, by identity. */
  resolver?: Callable;
}

const MEMOIZE_KEYS = { resolver: true, shared: true } satisfies Record<keyof MemoizeOptions, true>;

// es-toolkit's cache has one key, so this is a tree with a level for each argument.
interface Entry {
  result?: unknown;
  objects?: WeakMap<object, Entry>;
  values?: Map<unknown, Entry>;
}

function child(entry: Entry, key: unknown): Entry {
  // The cache must not be what keeps an argument, such as a removed element, alive.
  if (isObject(key)) {
    entry.objects ??= new WeakMap();
    return obtain(entry.objects, key, () => ({}));
  }
  entry.values ??= new Map();
  return obtain(entry.values, key, () => ({}));
}

/**
 * Remembers a method's or getter's results. The key is all the arguments, by identity, or what a resolver returns.
 * The cache has no size limit, but keeps no object argument alive.
 *
 * @example
 * ```ts
 * import { memoize } from 'lamella/decorators';
 *
 * class Sums {
 *   @memoize
 *   fibonacci(n: number): number {
 *     return n < 2 ? n : this.fibonacci(n - 1) + this.fibonacci(n - 2);
 *   }
 * }
 *
 * console.log(new Sums().fibonacci(50)); // 12586269025
 * ```
 */
export const memoize: BareOrCalled<
  ForMethod & ForGetter,
  [options?: MemoizeOptions] | [resolver: Callable, options?: SharedOption]
> = /* @__PURE__ */ decorator(
  'memoize',
  (original, member, first: Callable | MemoizeOptions = {}, second?: SharedOption) => {
    DEV: warnOfOptions('memoize', member, second ?? first, MEMOIZE_KEYS);
    const { resolver, shared } = typeof first === 'object' ? first : { ...second, resolver: first };
    const keyOf = resolver === undefined ? undefined : toFunction(resolver, member);
    const cacheOf = perOwner((): Entry => ({}), shared);
    return function (...args) {
      const entry: Entry = (keyOf ? [keyOf.apply(this, args)] : args).reduce(child, cacheOf(this));
      if (!('result' in entry)) entry.result = original.apply(this, args);
      return entry.result;
    };
  },
  { kinds: ['method', 'getter'] },
);
