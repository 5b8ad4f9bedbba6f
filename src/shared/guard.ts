import { nameOf, report } from './messages.js';

/** How many times callbacks may cause one another before they count as an endless loop. */
export const MAX_DEPTH = 100;

/**
 * How much of that a DOM event uses up. Chromium gives up on events that are nested 44 deep without
 * saying whose they were, so a loop of events has to be found before then.
 */
export const EVENT_DEPTH = 3;

/** A function, or the name of a method that is looked up at each call so that overrides run. */
export type Callback = string | ((...args: never[]) => unknown);

/** How many callbacks led to the code that is running now. Deferred work passes it on to `invoke`. */
export let depth = 0;

/** These run right after each callback. They pick up what it changed while its depth still counts, which an observer could not. */
export const afterCallback: (() => void)[] = [];

// Once a loop is found the whole chain unwinds: a callback that feeds itself twice would otherwise run 2^100 times.
let isUnwinding = false;

/** The error for a loop that `culprit` takes part in. */
export function loopError(culprit: string): RangeError {
  return new RangeError(`${culprit} keeps triggering itself; stopped at depth ${MAX_DEPTH}.`);
}

/** What a callback stands for on `host` now. */
export function resolve(host: Element, callback: unknown): unknown {
  return typeof callback === 'string' ? Reflect.get(host, callback) : callback;
}

/** Calls users' code on `host`. What it throws is reported, so that the callbacks after it still run. */
export function invoke(host: Element, callback: Callback, args: unknown[], from: number = depth): void {
  const outer = depth;
  const method = resolve(host, callback);
  depth = from + 1;
  try {
    if (!isUnwinding && typeof method === 'function') {
      isUnwinding = depth > MAX_DEPTH;
      if (isUnwinding) {
        throw loopError(`${nameOf(host)} ${typeof callback === 'string' ? callback : 'a callback'}`);
      }
      method.apply(host, args);
    }
  } catch (error) {
    report(error);
  }
  if (afterCallback.length > 0) afterCallback.forEach(attempt);
  depth = outer;
  if (depth === 0) isUnwinding = false;
}

/** `invoke`, for the handler of an event. */
export function handle(host: Element, handler: Callback, event: Event): void {
  invoke(host, handler, [event], depth + EVENT_DEPTH - 1);
}

/** Calls a listener. What it throws is reported, so that the listeners after it still run. */
export function attempt(call: () => unknown): void {
  try {
    call();
  } catch (error) {
    report(error);
  }
}
