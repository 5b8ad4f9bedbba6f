import attemptFunction from 'es-toolkit/compat/attempt';
import beforeFunction from 'es-toolkit/compat/before';
import { after as afterFunction } from 'es-toolkit/function/after';
import { negate as negateFunction } from 'es-toolkit/function/negate';
import { once as onceFunction } from 'es-toolkit/function/once';
import { decorator, want } from '../classes/adapter.js';
import { perOwner } from '../classes/members.js';
import { isThenable } from '../classes/thenable.js';
import type { AnyFunction, BareOrCalled, ForMethod, SharedOption } from '../classes/decorator-types.js';
import { SHARED_KEYS, warnOfOptions } from './option-keys.js';

function counted(make: () => AnyFunction, options?: SharedOption): AnyFunction {
  const counterOf = perOwner(make, options?.shared);
  return function (...args) {
    return counterOf(this).apply(this, args);
  };
}

/** Throws unless a decorator's argument is a count or an index. */
export function wantCount(count: number): number {
  want(Number.isInteger(count) && count >= 0, 'a whole number, 0 or more', count);
  return count;
}

/**
 * Runs the first call only. Later ones return its result.
 *
 * @example
 * ```ts
 * import { once } from 'lamella/decorators';
 *
 * class Database {
 *   @once
 *   connect(): object {
 *     return { openedAt: Date.now() };
 *   }
 * }
 *
 * const database = new Database();
 * console.log(database.connect() === database.connect()); // true
 * ```
 */
export const once: BareOrCalled<ForMethod, [options?: SharedOption]> = /* @__PURE__ */ decorator(
  'once',
  (original, member, options) => {
    DEV: warnOfOptions('once', member, options, SHARED_KEYS);
    return counted(() => onceFunction(original), options);
  },
);

/**
 * Runs from the `n`th call on. Earlier ones return `undefined`.
 *
 * @example
 * ```ts
 * import { afterCalls } from 'lamella/decorators';
 *
 * class Uploads {
 *   @afterCalls(2)
 *   finishOne(): string | undefined {
 *     return 'all done';
 *   }
 * }
 *
 * const uploads = new Uploads();
 * console.log(uploads.finishOne(), uploads.finishOne()); // undefined all done
 * ```
 */
export const afterCalls: (n: number, options?: SharedOption) => ForMethod = /* @__PURE__ */ decorator(
  'afterCalls',
  (original, member, n, options) => {
    DEV: warnOfOptions('afterCalls', member, options, SHARED_KEYS);
    wantCount(n);
    return counted(() => afterFunction(n, original), options);
  },
);

/**
 * Runs the calls before the `n`th. Later ones return the last result.
 *
 * @example
 * ```ts
 * import { beforeCalls } from 'lamella/decorators';
 *
 * class Hints {
 *   shown = 0;
 *
 *   @beforeCalls(3)
 *   show(): number {
 *     return ++this.shown;
 *   }
 * }
 *
 * const hints = new Hints();
 * console.log(hints.show(), hints.show(), hints.show()); // 1 2 2
 * ```
 */
export const beforeCalls: (n: number, options?: SharedOption) => ForMethod = /* @__PURE__ */ decorator(
  'beforeCalls',
  (original, member, n, options) => {
    DEV: warnOfOptions('beforeCalls', member, options, SHARED_KEYS);
    wantCount(n);
    return counted(() => beforeFunction(n, original), options);
  },
);

/**
 * Returns the error that the method throws, or resolves to the one it rejects with.
 *
 * @example
 * ```ts
 * import { attempt } from 'lamella/decorators';
 *
 * class Reader {
 *   @attempt
 *   parse(text: string): unknown {
 *     return JSON.parse(text);
 *   }
 * }
 *
 * console.log(new Reader().parse('{') instanceof SyntaxError); // true
 * ```
 */
export const attempt: BareOrCalled<ForMethod> = /* @__PURE__ */ decorator(
  'attempt',
  (original) =>
    function (...args) {
      const result = attemptFunction(() => original.apply(this, args));
      return isThenable(result) ? result.then(undefined, (error) => error) : result;
    },
);

/**
 * Returns the opposite of the method's result. The method must be synchronous.
 *
 * @example
 * ```ts
 * import { negate } from 'lamella/decorators';
 *
 * class Words {
 *   @negate
 *   isFilled(text: string): boolean {
 *     return text === '';
 *   }
 * }
 *
 * console.log(new Words().isFilled('tea')); // true
 * ```
 */
export const negate: BareOrCalled<ForMethod> = /* @__PURE__ */ decorator('negate', negateFunction);

/**
 * Runs the method and returns its first argument.
 *
 * @example
 * ```ts
 * import { tap } from 'lamella/decorators';
 *
 * class Basket {
 *   items: string[] = [];
 *
 *   @tap
 *   add(item: string): unknown {
 *     return this.items.push(item);
 *   }
 * }
 *
 * console.log(new Basket().add('tea')); // tea
 * ```
 */
export const tap: BareOrCalled<ForMethod> = /* @__PURE__ */ decorator(
  'tap',
  (original) =>
    function (...args) {
      original.apply(this, args);
      return args[0];
    },
);
