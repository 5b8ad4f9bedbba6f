import { attempt } from '../../shared/guard.js';
import { quote } from '../../shared/messages.js';
import { expectFunction } from '../../store/checks.js';
import { getApp } from './app.js';
import { commit, touch } from './queue.js';
import { getSnapshot } from './snapshot.js';
import { enterState, exitState, toggleState } from './states.js';
import { isLooping } from './transitions.js';
import type { AppAction, AppConfig, AppState } from './types.js';

const CONFIG_KEYS = ['environment', 'currentSlide', 'environmentData', 'referencesData'];

/**
 * Tells the app store what the host page knows. Keys that are left out keep their values.
 *
 * @example configureApp({ environment: 'veeva', currentSlide: 'intro' });
 */
export function configureApp(config: AppConfig): void {
  const unknown = Object.keys(config).find((key) => !CONFIG_KEYS.includes(key));
  if (unknown)
    throw new TypeError(`configureApp: ${quote(unknown)} is not one of ${CONFIG_KEYS.join(', ')}.`);
  const app = getApp();
  const before = getSnapshot();
  commit(() => {
    if (isLooping('configureApp')) return;
    const { dirty } = app;
    const environmentData = { ...app.config?.environmentData, ...config.environmentData };
    app.config = { ...app.config, ...config, environmentData };
    touch();
    // A subscriber that configures the same again must not be called for it.
    if (getSnapshot() === before) app.dirty = dirty;
  });
}

/** The store of the page's states, with the `getState`, `dispatch` and `subscribe` of a Redux store. */
export interface AppStore {
  getState(): AppState;
  dispatch<Action extends AppAction | { type: string }>(action: Action): Action;
  subscribe(listener: () => void): () => void;
}

const listeners = new Set<{ listener: () => void }>();

// As in Redux, those who were subscribed when a round begins are all called in it.
function notify(): void {
  for (const { listener } of [...listeners]) attempt(listener);
}

const watcher = (): (() => void) => notify;

/** The one source of truth for the page's states. Every copy of Lamella on the page reads and changes the same. */
export const appStore: AppStore = {
  getState: getSnapshot,

  dispatch(action) {
    const known = action as AppAction;
    if (typeof known?.type !== 'string') {
      throw new TypeError('appStore.dispatch: wanted an action such as { type: "app/enterState", name }.');
    }
    if (known.type === 'app/enterState') enterState(known.name, known.reason);
    else if (known.type === 'app/exitState') exitState(known.name, known.reason);
    else if (known.type === 'app/toggleState') toggleState(known.name, undefined, known.reason);
    else if (known.type === 'app/configure') configureApp(known.config);
    return action;
  },

  subscribe(listener) {
    expectFunction(listener, 'The listener of appStore.subscribe');
    const entry = { listener };
    listeners.add(entry);
    getApp().watchers.add(watcher);
    return () => void listeners.delete(entry);
  },
};
