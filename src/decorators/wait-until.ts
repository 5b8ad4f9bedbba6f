import { decorator, want } from '../classes/adapter.js';
import { toCondition } from './guards.js';
import { warnOfOptions } from './option-keys.js';
import { nameOf, perOwner } from '../classes/members.js';
import { isThenable } from '../classes/thenable.js';
import { signalOf } from './timers.js';
import type { AnyFunction, Callable, ForMethod } from '../classes/decorator-types.js';

/** The options of `waitUntil`. */
export interface WaitOptions {
  /** How often the condition is tested, in milliseconds. The default is 20. */
  interval?: number;
  /** Reject a call that has waited this many milliseconds. The default is to wait for ever. */
  timeout?: number;
}

const WAIT_KEYS = { interval: true, timeout: true } satisfies Record<keyof WaitOptions, true>;

/** Resolves when `test` passes. It leaves no timer behind once `stop` aborts. */
async function poll(test: () => unknown, interval: number, stop: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  stop.addEventListener('abort', () => clearTimeout(timer));
  while (!stop.aborted) {
    const answer = test();
    // Most promises of readiness resolve to nothing, so only a plain `false` counts against one.
    const passes = isThenable(answer) ? (await answer) !== false : answer;
    if (passes || stop.aborted) return;
    await new Promise((resolve) => {
      timer = setTimeout(resolve, interval);
    });
  }
}

/**
 * Holds calls back until a property is truthy, a predicate passes or a promise resolves. They then run in
 * order. Each call returns a promise of the method's result.
 *
 * @example
 * ```ts
 * import { waitUntil } from 'lamella/decorators';
 *
 * class Channel {
 *   isOpen = false;
 *
 *   @waitUntil('isOpen', { timeout: 5000 })
 *   async send(text: string): Promise<void> {
 *     console.log(text); // Hello
 *   }
 * }
 *
 * const channel = new Channel();
 * const sent = channel.send('Hello');
 * channel.isOpen = true;
 * await sent;
 * ```
 */
export const waitUntil: (condition: Callable | PromiseLike<unknown>, options?: WaitOptions) => ForMethod =
  /* @__PURE__ */ decorator('waitUntil', (original, member, condition, options: WaitOptions = {}) => {
    DEV: warnOfOptions('waitUntil', member, options, WAIT_KEYS);
    const { interval = 20, timeout } = options;
    for (const time of [interval, timeout ?? 0]) want(time >= 0, 'a time in milliseconds', time);
    const test: AnyFunction = isThenable(condition)
      ? () => condition.then(() => true)
      : toCondition(condition);
    const queueOf = perOwner(() => ({ last: Promise.resolve<unknown>(undefined) }));

    return function (...args) {
      const queue = queueOf(this);
      const waiting = new AbortController();
      const { signal } = waiting;
      const result = new Promise((resolve, reject) => {
        const ended = new Promise((end) => signal.addEventListener('abort', end));
        const fail = (error: unknown): void => {
          waiting.abort();
          reject(error);
        };
        const drop = (event: Event): void => {
          // Leaving the page is no fault, so only a caller that awaits the result hears of it.
          result.catch(() => {});
          fail((event.target as AbortSignal).reason);
        };
        signalOf(this)?.addEventListener('abort', drop, { signal });
        if (timeout !== undefined) {
          const message = `${nameOf(this, member.name)} waited ${timeout} ms, and its condition did not come true.`;
          const deadline = setTimeout(() => fail(new Error(message)), timeout);
          signal.addEventListener('abort', () => clearTimeout(deadline));
        }
        const run = async (): Promise<void> => {
          await poll(() => test.apply(this, args), interval, signal);
          if (signal.aborted) return;
          waiting.abort();
          resolve(original.apply(this, args));
        };
        queue.last = queue.last.then(() => {
          run().catch(fail);
          return ended;
        });
      });
      return result;
    };
  });
