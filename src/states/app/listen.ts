import { attempt } from '../../shared/guard.js';
import { quote } from '../../shared/messages.js';
import { obtain } from '../../shared/obtain.js';
import { expectFunction } from '../../store/checks.js';
import { getApp } from './app.js';
import { expectArrival } from './misspelt.js';
import { getSnapshot } from './snapshot.js';
import { expectState, isElement } from './target.js';
import { ownersOf } from './transitions.js';
import type { AppState, StateDetail, StateName } from './types.js';

/** The options of `onEnter`, `onExit` and `subscribe`. */
export interface ListenOptions {
  /** Unsubscribes when it aborts. */
  signal?: AbortSignal;
}

/** One subscription. It is an object so that a function can be subscribed twice. */
interface Entry {
  type: 'enter' | 'exit';
  listener: (detail: StateDetail) => void;
}

// By state, so that a change never visits the listeners of other states.
const entriesByName = new Map<string, Set<Entry>>();
// An element's listeners stay with it when its name changes.
const entriesByElement = new WeakMap<Element, Set<Entry>>();

/** The sets of listeners for a change. A `late` one is an entry that only an element that has just arrived has missed. */
function audienceOf(name: string, late?: boolean): (Set<Entry> | undefined)[] {
  const ofElements = ownersOf(name).map(({ element }) => entriesByElement.get(element));
  if (late) return ofElements.slice(-1);
  return [...new Set([entriesByName.get(name), ...ofElements, entriesByName.get('*')])];
}

function tap(entered: boolean, detail: StateDetail, _element?: Element, late?: boolean): () => void {
  const type = entered ? 'enter' : 'exit';
  const calls = audienceOf(detail.name, late).flatMap((entries = new Set()) =>
    [...entries]
      .filter((entry) => entry.type === type)
      .map((entry) => () => entries.has(entry) && entry.listener(detail)),
  );
  return () => calls.forEach(attempt);
}

/** Has `stop` called when the signal aborts, and returns the function that unsubscribes by hand. */
function stoppable(stop: () => void, signal?: AbortSignal): () => void {
  function unsubscribe(): void {
    signal?.removeEventListener('abort', unsubscribe);
    stop();
  }
  if (signal?.aborted) stop();
  else signal?.addEventListener('abort', unsubscribe);
  return unsubscribe;
}

function listen(
  entered: boolean,
  state: string | Element,
  listener: Entry['listener'],
  { signal }: ListenOptions = {},
  caller = entered ? 'onEnter' : 'onExit',
): () => void {
  expectState(caller, state);
  expectFunction(listener, `The listener of ${caller}`);
  const entries = isElement(state)
    ? obtain(entriesByElement, state, () => new Set())
    : obtain(entriesByName, state, () => new Set());
  const entry: Entry = { type: entered ? 'enter' : 'exit', listener };
  entries.add(entry);
  DEV: if (!isElement(state)) expectArrival(caller, state, () => entries.has(entry));
  getApp().taps.set(tap, tap);
  return stoppable(() => {
    const wasLast = entries.delete(entry) && entries.size === 0;
    if (wasLast && !isElement(state)) entriesByName.delete(state);
  }, signal);
}

/**
 * Calls `listener` each time the state, given by its name or its element, is entered, or any state for `'*'`.
 * Returns the function that unsubscribes.
 *
 * @example onEnter('Popup-info', ({ reason }) => console.log(reason));
 */
export function onEnter(
  name: StateName | Element | '*',
  listener: (detail: StateDetail) => void,
  options?: ListenOptions,
): () => void {
  return listen(true, name, listener, options);
}

/** Calls `listener` each time the state is exited, or any state for `'*'`. Returns the function that unsubscribes. */
export function onExit(
  name: StateName | Element | '*',
  listener: (detail: StateDetail) => void,
  options?: ListenOptions,
): () => void {
  return listen(false, name, listener, options);
}

function next(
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
    const finish = stoppable(() => {
      stop();
      reject(signal?.reason);
    }, signal);
  });
}

/** Resolves with the detail of the state's next entry. Rejects with the signal's reason if that aborts first. */
export function whenEntered(name: StateName | Element | '*', options?: ListenOptions): Promise<StateDetail> {
  return next(true, name, options);
}

/**
 * Resolves with the detail of the state's next exit. Rejects with the signal's reason if that aborts first.
 *
 * @example const { value } = await whenExited('Popup-confirm');
 */
export function whenExited(name: StateName | Element | '*', options?: ListenOptions): Promise<StateDetail> {
  return next(false, name, options);
}

/** A dotted path into the app store's state. */
export type AppPath =
  keyof AppState | `app.${keyof AppState['app']}` | `${'environmentData' | 'referencesData'}.${string}`;

const PATHS =
  /^(app(\.(currentState|registered(States|Components)|environment|currentSlide))?|levels|(environment|references)Data(\..+)?)$/;

/**
 * Calls `listener` with the whole snapshot each time the value at `path` changes. Returns the function that unsubscribes.
 *
 * @example subscribe('app.currentState', ({ app }) => console.log(app.currentState));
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
  const read = (state: AppState): unknown => keys.reduce<unknown>((part, key) => part?.[key as never], state);
  let known = read(getSnapshot());

  function watcher(): (() => void) | undefined {
    const state = getSnapshot();
    if (Object.is(known, (known = read(state)))) return;
    return () => watchers.has(watcher) && listener(state);
  }

  watchers.add(watcher);
  return stoppable(() => watchers.delete(watcher), signal);
}
