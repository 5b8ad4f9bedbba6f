import throttleFunction from 'es-toolkit/compat/throttle';
import { warnOfOptions } from './option-keys.js';
import { decorator, want } from '../classes/adapter.js';
import type { Decorated } from '../classes/protocols.js';
import { timed, type Timer } from './timers.js';
import type {
  AnyFunction,
  BareOrCalled,
  ForGetter,
  ForMethod,
  ForSetter,
  SharedOption,
} from '../classes/decorator-types.js';

/** The options of `throttle`. */
export interface ThrottleOptions extends SharedOption {
  /** Run the first call of a burst at once. The default is `true` for `throttle` and `false` for `debounce`. */
  leading?: boolean;
  /** Run the last call of a burst when the time is up. The default is `true`. */
  trailing?: boolean;
}

/** The options of `debounce`. */
export interface DebounceOptions extends ThrottleOptions {
  /**
   * The longest that a steady stream of calls can put the method off, in milliseconds. By default there is no limit.
   */
  maxWait?: number;
}

const THROTTLE_KEYS = { leading: true, trailing: true, shared: true } satisfies Record<
  keyof ThrottleOptions,
  true
>;

const DEBOUNCE_KEYS = { leading: true, trailing: true, maxWait: true, shared: true } satisfies Record<
  keyof DebounceOptions,
  true
>;

type Timeout = ReturnType<typeof setTimeout>;
type Call = () => unknown;

function wantTime(time: number): void {
  want(time >= 0, 'a time in milliseconds', time);
}

// Not es-toolkit's: its small `debounce` loses a call that the method makes to itself, and its
// lodash-compatible one would be a quarter of a bundle that imports this decorator alone.
function debounced(
  original: AnyFunction,
  member: Decorated,
  wait: number,
  options: DebounceOptions = {},
): AnyFunction {
  DEV: warnOfOptions('debounce', member, options, DEBOUNCE_KEYS);
  wantTime(wait);
  const make = (): Timer => {
    let quiet: Timeout | undefined;
    let overdue: Timeout | undefined;
    let pending: Call | undefined;
    let result: unknown;
    const cancel = (): void => {
      clearTimeout(quiet);
      clearTimeout(overdue);
      quiet = undefined;
      overdue = undefined;
      pending = undefined;
    };
    const flush = (): void => {
      const call = pending;
      cancel();
      if (call) result = call();
    };
    const schedule = (call: Call): unknown => {
      const leads = options.leading && !quiet;
      clearTimeout(quiet);
      quiet = setTimeout(flush, wait);
      if (options.maxWait) overdue ??= setTimeout(flush, options.maxWait);
      if (leads) result = call();
      else if (options.trailing ?? true) pending = call;
      return result;
    };
    return { schedule, cancel, flush };
  };
  return timed(original, member, make, options);
}

function throttled(
  original: AnyFunction,
  member: Decorated,
  wait: number,
  options: ThrottleOptions = {},
): AnyFunction {
  DEV: warnOfOptions('throttle', member, options, THROTTLE_KEYS);
  wantTime(wait);
  // A getter must answer now, and nobody would hear a late answer.
  const edges = member.kind === 'getter' ? { trailing: false } : options;
  const make = (): Timer => {
    let pending: Call | undefined;
    const run = (): unknown => {
      const call = pending;
      pending = undefined;
      return call?.();
    };
    const trigger = throttleFunction(run, wait, edges);
    return {
      schedule(call): unknown {
        pending = call;
        return trigger();
      },
      cancel(): void {
        trigger.cancel();
        pending = undefined;
      },
      flush(): void {
        // es-toolkit's own `flush` leaves its timeout running.
        trigger.cancel();
        if (edges.trailing !== false) run();
      },
    };
  };
  return timed(original, member, make, options);
}

function delayed(original: AnyFunction, member: Decorated, wait: number): AnyFunction {
  wantTime(wait);
  const make = (): Timer => {
    const calls = new Map<Timeout, Call>();
    const take = (id: Timeout): Call | undefined => {
      const call = calls.get(id);
      clearTimeout(id);
      calls.delete(id);
      return call;
    };
    return {
      schedule(call): void {
        const id = setTimeout(() => take(id)!(), wait);
        calls.set(id, call);
      },
      cancel: () => [...calls.keys()].forEach(take),
      flush: () => [...calls.keys()].forEach((id) => take(id)?.()),
    };
  };
  return timed(original, member, make, {});
}

/**
 * Runs a method or setter once its calls have paused for `wait` milliseconds, with the last arguments.
 *
 * @example
 * ```ts
 * import { debounce } from 'lamella/decorators';
 *
 * class Search {
 *   @debounce(200)
 *   find(text: string): void {
 *     console.log(text); // tea
 *   }
 * }
 *
 * const search = new Search();
 * search.find('te');
 * search.find('tea');
 * ```
 */
export const debounce: (wait: number, options?: DebounceOptions) => ForMethod & ForSetter =
  /* @__PURE__ */ decorator('debounce', debounced, { kinds: ['method', 'setter'], binds: true });

/**
 * Runs a method, setter or getter at most once in `wait` milliseconds. In between it gives its last result.
 *
 * @example
 * ```ts
 * import { Component, tag, uiEvent } from 'lamella';
 * import { throttle } from 'lamella/decorators';
 *
 * @tag('scroll-position')
 * export class ScrollPosition extends Component {
 *   @uiEvent('window', 'scroll')
 *   @throttle(100)
 *   show(): void {
 *     this.textContent = `${Math.round(scrollY)} px`;
 *   }
 * }
 * ```
 */
export const throttle: (wait: number, options?: ThrottleOptions) => ForMethod & ForSetter & ForGetter =
  /* @__PURE__ */ decorator('throttle', throttled, { kinds: ['method', 'setter', 'getter'], binds: true });

/**
 * Runs each call `wait` milliseconds later.
 *
 * @example
 * ```ts
 * import { delay } from 'lamella/decorators';
 *
 * class Reminder {
 *   @delay(1000)
 *   say(text: string): void {
 *     console.log(text); // Tea is ready
 *   }
 * }
 *
 * new Reminder().say('Tea is ready');
 * ```
 */
export const delay: (wait: number) => ForMethod = /* @__PURE__ */ decorator('delay', delayed, {
  binds: true,
});

/**
 * Runs each call in a later task.
 *
 * @example
 * ```ts
 * import { defer } from 'lamella/decorators';
 *
 * class Reminder {
 *   @defer
 *   say(text: string): void {
 *     console.log(text);
 *   }
 * }
 *
 * new Reminder().say('second');
 * console.log('first');
 * ```
 */
export const defer: BareOrCalled<ForMethod> = /* @__PURE__ */ decorator(
  'defer',
  (original, member) => delayed(original, member, 0),
  { binds: true },
);
