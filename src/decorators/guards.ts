import { decorator, toFunction, want } from '../classes/adapter.js';
import { nameOf } from '../classes/members.js';
import type { AnyFunction, BareOrCalled, Callable, ForMethod } from '../classes/decorator-types.js';
import { warnOfOptions } from './option-keys.js';

/** The options of `deprecate`. */
export interface DeprecateOptions {
  /** Gets the warning. The default is `console`. */
  logger?: ((message: string) => void) | { warn(message: string): void };
}

type RunnableOptions = NonNullable<Parameters<typeof runnable>[1]>;

const RUNNABLE_KEYS = { backup: true } satisfies Record<keyof RunnableOptions, true>;

const DEPRECATE_KEYS = { logger: true } satisfies Record<keyof DeprecateOptions, true>;

/** The test that a guard's condition stands for. A name may be a method's or a property's. */
export function toCondition(condition: Callable): AnyFunction {
  if (typeof condition === 'function') return condition;
  want(
    typeof condition === 'string' || typeof condition === 'symbol',
    "a function or a member's name",
    condition,
  );
  return function (...args) {
    const value = this[condition];
    return typeof value === 'function' ? value.apply(this, args) : value;
  };
}

/**
 * Runs the method only while the condition holds. Otherwise the call goes to `backup`, if there is one.
 * The condition is a predicate of the arguments, a member's name, or a boolean.
 *
 * @example
 * ```ts
 * import { runnable } from 'lamella/decorators';
 *
 * class Note {
 *   isDirty = false;
 *
 *   @runnable('isDirty', { backup: () => 'nothing to save' })
 *   save(): string {
 *     return 'saved';
 *   }
 * }
 *
 * console.log(new Note().save()); // nothing to save
 * ```
 */
export const runnable: (condition: Callable | boolean, options?: { backup?: Callable }) => ForMethod =
  /* @__PURE__ */ decorator('runnable', (original, member, condition, options = {}) => {
    DEV: warnOfOptions('runnable', member, options, RUNNABLE_KEYS);
    const { backup } = options;
    const holds: AnyFunction = typeof condition === 'boolean' ? () => condition : toCondition(condition);
    const otherwise = backup && toFunction(backup, member);
    return function (...args) {
      return (holds.apply(this, args) ? original : otherwise)?.apply(this, args);
    };
  });

/**
 * Warns on the first call, once for all instances, and runs the method as before.
 *
 * @example
 * ```ts
 * import { deprecate } from 'lamella/decorators';
 *
 * export class Note {
 *   save(): void {}
 *
 *   @deprecate('Call save() instead.')
 *   store(): void {
 *     this.save();
 *   }
 * }
 * ```
 */
export const deprecate: BareOrCalled<ForMethod, [message?: string, options?: DeprecateOptions]> =
  /* @__PURE__ */ decorator('deprecate', (original, member, message = '', options = {}) => {
    DEV: warnOfOptions('deprecate', member, options, DEPRECATE_KEYS);
    const { logger = console } = options;
    want(typeof message === 'string', 'a message', message);
    want(typeof (logger?.warn ?? logger) === 'function', 'a logger that is a function or has warn()', logger);
    let warned = false;
    return function (...args) {
      if (!warned) {
        warned = true;
        const text = `${nameOf(this, member.name)} is deprecated. ${message}`.trim();
        if (logger.warn) logger.warn(text);
        else logger(text);
      }
      return original.apply(this, args);
    };
  });
