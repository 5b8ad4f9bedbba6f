import { attempt } from '../../shared/guard.js';
import { quote } from '../../shared/messages.js';
import { obtain } from '../../shared/obtain.js';
import { expectFunction } from '../../store/checks.js';
import { getApp } from './app.js';
import { expectArrival } from './misspelt.js';
import { ownersOf } from './owners.js';
import { getSnapshot } from './snapshot.js';
import { expectState, isElement } from './target.js';
import type { AppState, StateDetail, StateName } from './types.js';

/** The options of `onEnter`, `onExit` and `subscribe`. */
export interface ListenOptions {
  /** Unsubscribes when it aborts. */
  signal?: AbortSignal;
}

/** One subscription. It is an object so that a function can be subscribed twice. */
interface Subscription {
  type: 'enter' | 'exit';
  listener: (detail: StateDetail) => void;
}

// By state, so that a change never visits the listeners of other states.
const byName = new Map<string, Set<Subscription>>();
// An element's listeners stay with it when its name changes.
const byElement = new WeakMap<Element, Set<Subscription>>();

/** The sets of subscriptions that hear of a change. When an element arrives in an entered state, only its own are left to tell. */
function subscriptionsTo(name: string, isArrival?: boolean): Set<Subscription>[] {
  const ofElements = ownersOf(name).map(({ element }) => byElement.get(element));
  const sets = isArrival ? ofElements.slice(-1) : [byName.get(name), ...ofElements, byName.get('*')];
  return [...new Set(sets)].filter((set) => set !== undefined);
}

/** Notes who listens at the moment of a change, and returns the function that calls those who are still subscribed. */
function collectListeners(
  entered: boolean,
  detail: StateDetail,
  _element?: Element,
  isArrival?: boolean,
): () => void {
  const type = entered ? 'enter' : 'exit';
  const calls: (() => void)[] = [];
  for (const subscriptions of subscriptionsTo(detail.name, isArrival)) {
    for (const subscription of subscriptions) {
      if (subscription.type !== type) continue;
      calls.push(() => {
        if (subscriptions.has(subscription)) subscription.listener(detail);
      });
    }
  }
  return () => calls.forEach(attempt);
}

/** Has `stop` called when the signal aborts, and returns the function that unsubscribes by hand. */
export function stoppable(stop: () => void, signal?: AbortSignal): () => void {
  function unsubscribe(): void {
    signal?.removeEventListener('abort', unsubscribe);
    stop();
  }
  if (signal?.aborted) stop();
  else signal?.addEventListener('abort', unsubscribe);
  return unsubscribe;
}

/** Subscribes to a state's enters or exits. `caller` is the public function, for messages. */
export function listen(
  entered: boolean,
  state: string | Element,
  listener: Subscription['listener'],
  { signal }: ListenOptions = {},
  caller = entered ? 'onEnter' : 'onExit',
): () => void {
  expectState(caller, state);
  expectFunction(listener, `The listener of ${caller}`);
  const subscriptions = isElement(state)
    ? obtain(byElement, state, () => new Set())
    : obtain(byName, state, () => new Set());
  const subscription: Subscription = { type: entered ? 'enter' : 'exit', listener };
  subscriptions.add(subscription);
  DEV: if (!isElement(state)) expectArrival(caller, state, () => subscriptions.has(subscription));
  getApp().taps.set(collectListeners, collectListeners);
  return stoppable(() => {
    const wasLast = subscriptions.delete(subscription) && subscriptions.size === 0;
    if (wasLast && !isElement(state)) byName.delete(state);
  }, signal);
}

/**
 * Calls `listener` each time the state, given by its name or its element, is entered, or any state for `'*'`.
 * Returns the function that unsubscribes.
 *
 * @example
 * ```ts
 * import { enterState, onEnter } from 'lamella';
 *
 * const stop = onEnter('Mode-dark', ({ reason }) => {
 *   console.log(reason); // sunset
 * });
 * enterState('Mode-dark', 'sunset');
 * stop();
 * ```
 */
export function onEnter(
  name: StateName | Element | '*',
  listener: (detail: StateDetail) => void,
  options?: ListenOptions,
): () => void {
  return listen(true, name, listener, options);
}

/**
 * Calls `listener` each time the state is exited, or any state for `'*'`. Returns the function that unsubscribes.
 *
 * @example
 * ```ts
 * import { enterState, exitState, onExit } from 'lamella';
 *
 * onExit('*', ({ name }) => {
 *   console.log(name); // Mode-dark
 * });
 * enterState('Mode-dark');
 * exitState('Mode-dark');
 * ```
 */
export function onExit(
  name: StateName | Element | '*',
  listener: (detail: StateDetail) => void,
  options?: ListenOptions,
): () => void {
  return listen(false, name, listener, options);
}

function nextChange(
  entered: boolean,
  name: string | Element,
  { signal }: ListenOptions = {},
): Promise<StateDetail> {
  const caller = entered ? 'whenEntered' : 'whenExited';
  expectState(caller, name);
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const answer = (detail: StateDetail): void => {
      resolve(detail);
      finish();
    };
    const stop = listen(entered, name, answer, {}, caller);
    // After `resolve` the rejection does nothing, so it counts only when the signal aborts first.
    const finish = stoppable(() => {
      stop();
      reject(signal?.reason);
    }, signal);
  });
}

/**
 * Resolves with the detail of the state's next entry. Rejects with the signal's reason if that aborts first.
 *
 * @example
 * ```ts
 * import { enterState, whenEntered } from 'lamella';
 *
 * const entering = whenEntered('Mode-dark');
 * enterState('Mode-dark', 'sunset');
 *
 * const { reason } = await entering;
 * console.log(reason); // sunset
 * ```
 */
export function whenEntered(name: StateName | Element | '*', options?: ListenOptions): Promise<StateDetail> {
  return nextChange(true, name, options);
}

/**
 * Resolves with the detail of the state's next exit. Rejects with the signal's reason if that aborts first.
 *
 * @example
 * ```html
 * <lm-popup id="confirm" label="Delete the note?">
 *   <button commandfor="confirm" command="--exit" value="yes">Delete</button>
 * </lm-popup>
 * ```
 *
 * ```ts
 * import { enterState, whenExited } from 'lamella';
 * import 'lamella/components/popup';
 *
 * export async function confirmDelete(): Promise<boolean> {
 *   enterState('Popup-confirm');
 *   const { value } = await whenExited('Popup-confirm');
 *   return value === 'yes';
 * }
 * ```
 */
export function whenExited(name: StateName | Element | '*', options?: ListenOptions): Promise<StateDetail> {
  return nextChange(false, name, options);
}

/** A dotted path into the app store's state. */
export type AppPath =
  keyof AppState | `app.${keyof AppState['app']}` | `${'environmentData' | 'referencesData'}.${string}`;

const PATHS =
  /^(app(\.(currentState|registered(States|Components)|environment|currentSlide))?|levels|(environment|references)Data(\..+)?)$/;

/**
 * Calls `listener` with the whole snapshot each time the value at `path` changes. Returns the function that unsubscribes.
 *
 * @example
 * ```ts
 * import { enterState, subscribe } from 'lamella';
 *
 * subscribe('app.currentState', ({ app }) => {
 *   console.log(app.currentState.join()); // Mode-dark
 * });
 * enterState('Mode-dark');
 * ```
 */
export function subscribe(
  path: AppPath,
  listener: (state: AppState) => void,
  { signal }: ListenOptions = {},
): () => void {
  if (!PATHS.test(path)) {
    throw new TypeError(
      `subscribe: the app store has nothing at ${quote(path)}. Use a path such as "app.currentState".`,
    );
  }
  expectFunction(listener, 'The listener of subscribe');
  const { watchers } = getApp();
  const keys = path.split('.');
  const read = (state: AppState): unknown =>
    keys.reduce<unknown>((part, key) => (part as Record<string, unknown> | undefined)?.[key], state);
  let known = read(getSnapshot());

  function watcher(): (() => void) | undefined {
    const state = getSnapshot();
    const value = read(state);
    if (Object.is(value, known)) return;
    known = value;
    return () => {
      if (watchers.has(watcher)) listener(state);
    };
  }

  watchers.add(watcher);
  return stoppable(() => watchers.delete(watcher), signal);
}
