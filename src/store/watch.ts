import { expectFunction } from './checks.js';
import type { ReadableStore, Unsubscribe } from './types.js';

/** Options of `watch`. */
export interface WatchOptions<Value> {
  /** Whether two selected values count as the same. The default is `Object.is`. */
  equals?: (value: Value, previous: Value) => boolean;
  /** Stops watching when it aborts. */
  signal?: AbortSignal;
}

/**
 * Calls `listener` each time the selected value changes. It is not called for the value at the start,
 * and never once stopped, even by another listener of the same dispatch.
 *
 * @example
 * ```ts
 * import { createStore, watch } from 'lamella/store';
 *
 * const store = createStore((count: number = 0, action) => (action.type === 'add' ? count + 1 : count));
 *
 * const stop = watch(
 *   store,
 *   (count) => count > 0,
 *   (hasItems, hadItems) => {
 *     console.log(hadItems, hasItems); // false true
 *   },
 * );
 * store.dispatch({ type: 'add' });
 * stop();
 * ```
 */
export function watch<State, Value>(
  store: ReadableStore<State>,
  selector: (state: State) => Value,
  listener: (value: Value, previous: Value) => void,
  { equals = Object.is, signal }: WatchOptions<Value> = {},
): Unsubscribe {
  expectFunction(store?.getState, "watch: the store's getState");
  expectFunction(store.subscribe, "watch: the store's subscribe");
  expectFunction(selector, 'watch: the selector');
  expectFunction(listener, 'watch: the listener');
  if (signal?.aborted) return () => {};

  let current = selector(store.getState());
  let stopped = false;
  const unsubscribe = store.subscribe(() => {
    if (stopped) return;
    const previous = current;
    const value = selector(store.getState());
    if (equals(value, previous)) return;
    // Remembered first, because the listener may dispatch and so come back here.
    current = value;
    listener(value, previous);
  });

  function stop(): void {
    if (stopped) return;
    unsubscribe();
    stopped = true;
    signal?.removeEventListener('abort', stop);
  }
  signal?.addEventListener('abort', stop);
  return stop;
}
