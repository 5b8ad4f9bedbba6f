import { endOnAbort, isCutOff } from '../../shared/cut-off.js';
import { attempt } from '../../shared/guard.js';
import { report } from '../../shared/messages.js';
import { expectFunction } from '../../store/checks.js';
import { getApp } from './app.js';
import { listen, stoppable, type ListenOptions } from './listen.js';
import { expectState, isElement } from './target.js';
import type { StateDetail, StateName } from './types.js';

/** The names under which the state is entered now. An element that has yet to arrive is announced when it does. */
function enteredNames(state: string | Element): string[] {
  const { entered } = getApp();
  if (state === '*') return [...entered.keys()];
  if (!isElement(state)) return entered.has(state) ? [state] : [];
  const element = state as Element & { renderRoot?: Node; entered?: boolean; stateName: string };
  const hasArrived = element.renderRoot && element.isConnected;
  return hasArrived && element.entered ? enteredNames(element.stateName) : [];
}

/**
 * Calls `callback` each time the state is entered, and at once if it is entered already. At the exit the callback's
 * signal aborts, and a function that it returned is called. Returns the function that stops all this.
 *
 * @example
 * ```html
 * <button commandfor="product" command="--enter" value="42">Quick view</button>
 * <lm-popup id="product" label="Product"><output></output></lm-popup>
 * ```
 *
 * ```ts
 * import { whileEntered } from 'lamella';
 * import 'lamella/components/popup';
 *
 * whileEntered('Popup-product', async (signal, { value }) => {
 *   const response = await fetch(`/products/${value}`, { signal });
 *   document.querySelector('output')!.value = await response.text();
 * });
 * ```
 */
export function whileEntered(
  state: StateName | Element | '*',
  callback: (signal: AbortSignal, detail: StateDetail) => unknown,
  { signal }: ListenOptions = {},
): () => void {
  expectState('whileEntered', state);
  expectFunction(callback, 'The callback of whileEntered');
  const runs = new Map<string, AbortController>();
  let isStopped = false;

  function start(detail: StateDetail): void {
    if (isStopped || runs.has(detail.name)) return;
    const run = new AbortController();
    runs.set(detail.name, run);
    try {
      endOnAbort(callback(run.signal, detail), run.signal, attempt);
    } catch (error) {
      if (!isCutOff(error, run.signal)) report(error);
    }
  }

  function end(name: string): void {
    const run = runs.get(name);
    runs.delete(name);
    run?.abort();
  }

  const present = enteredNames(state);
  const stopEnters = listen(true, state, start, {}, 'whileEntered');
  const stopExits = listen(false, state, ({ name }) => end(name), {}, 'whileEntered');
  const stop = stoppable(() => {
    isStopped = true;
    stopEnters();
    stopExits();
    for (const name of runs.keys()) end(name);
  }, signal);
  const { entered, details } = getApp();
  for (const name of present) {
    // The callback for one state may have exited the next.
    if (entered.has(name)) start(details?.get(name) ?? { name, reason: 'api' });
  }
  return stop;
}
