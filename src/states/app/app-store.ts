import { attempt } from '../../shared/guard.js';
import { quote } from '../../shared/messages.js';
import { expectFunction } from '../../store/checks.js';
import { getApp } from './app.js';
import { isLooping } from './loops.js';
import { commit, markChanged } from './queue.js';
import { getSnapshot } from './snapshot.js';
import { enterState, exitState, toggleState } from './states.js';
import type { AppAction, AppConfig, AppState } from './types.js';

const CONFIG_KEYS = ['environment', 'currentSlide', 'environmentData', 'referencesData'];

/**
 * Tells the app store what the host page knows. Keys that are left out keep their values.
 *
 * @example
 * ```ts
 * import { appStore, configureApp } from 'lamella';
 *
 * configureApp({ environment: 'veeva', currentSlide: 'intro' });
 * console.log(appStore.getState().app.currentSlide); // intro
 * ```
 */
export function configureApp(config: AppConfig): void {
  const unknown = Object.keys(config).find((key) => !CONFIG_KEYS.includes(key));
  if (unknown) {
    throw new TypeError(`configureApp: ${quote(unknown)} is not one of ${CONFIG_KEYS.join(', ')}.`);
  }
  const app = getApp();
  const before = getSnapshot();
  commit(() => {
    if (isLooping('configureApp')) return;
    const wasDirty = app.dirty;
    const environmentData = { ...app.config?.environmentData, ...config.environmentData };
    app.config = { ...app.config, ...config, environmentData };
    markChanged();
    // If nothing has changed, no subscriber is called. One that calls `configureApp` itself would otherwise loop.
    if (getSnapshot() === before) app.dirty = wasDirty;
  });
}

/** The store of the page's states, with the `getState`, `dispatch` and `subscribe` of a Redux store. */
export interface AppStore {
  /** The present snapshot. It stays the same object until something changes. */
  getState(): AppState;
  /** Runs an `AppAction`, and returns it. Any other action is ignored. */
  dispatch<Action extends AppAction | { type: string }>(action: Action): Action;
  /** Calls `listener` after each change, and returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void;
}

const listeners = new Set<{ listener: () => void }>();

// As in Redux, a listener that is removed while the listeners are being called is still called this time.
function notify(): void {
  for (const { listener } of [...listeners]) attempt(listener);
}

/** These listeners hear of every change, so their watcher has nothing to compare. */
const watcher = (): (() => void) => notify;

/**
 * The one source of truth for the page's states. Every copy of Lamella on the page reads and changes the same.
 *
 * @example
 * ```ts
 * import { appStore } from 'lamella';
 *
 * appStore.dispatch({ type: 'app/enterState', name: 'Mode-dark' });
 * console.log(appStore.getState().app.currentState.join()); // Mode-dark
 * ```
 */
export const appStore: AppStore = {
  getState: getSnapshot,

  dispatch(action) {
    const known = action as AppAction;
    if (typeof known?.type !== 'string') {
      throw new TypeError('appStore.dispatch: wanted an action such as { type: "app/enterState", name }.');
    }
    if (known.type === 'app/enterState') enterState(known.name, known.reason, known.value);
    else if (known.type === 'app/exitState') exitState(known.name, known.reason, known.value);
    else if (known.type === 'app/toggleState') toggleState(known.name, undefined, known.reason, known.value);
    else if (known.type === 'app/configure') configureApp(known.config);
    return action;
  },

  subscribe(listener) {
    expectFunction(listener, 'The listener of appStore.subscribe');
    const entry = { listener };
    listeners.add(entry);
    getApp().watchers.add(watcher);
    return () => {
      listeners.delete(entry);
    };
  },
};
