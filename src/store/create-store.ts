import { expectAction, expectFunction } from './checks.js';
import { Listeners } from './listeners.js';
import { withMutationCheck } from './mutation.js';
import { observableKey, observe } from './observable.js';
import type {
  Action,
  Reducer,
  ReduxEnhancer,
  Store,
  StoreEnhancer,
  UnknownAction,
  Unsubscribe,
} from './types.js';

// Enhancers such as Redux DevTools know the store's own actions by the start of Redux's names for them.
const INIT = '@@redux/INIT.lamella';
const REPLACE = '@@redux/REPLACE.lamella';

/**
 * Creates a store with Redux's contract, so Redux middleware and enhancers work on it.
 *
 * @example
 * ```ts
 * import { createStore } from 'lamella/store';
 *
 * const store = createStore((count: number = 0, action) => (action.type === 'add' ? count + 1 : count));
 *
 * store.dispatch({ type: 'add' });
 * console.log(store.getState()); // 1
 * ```
 */
export function createStore<State, A extends Action = UnknownAction, Extension = object>(
  reducer: Reducer<State, A>,
  enhancer?: StoreEnhancer<Extension> | ReduxEnhancer,
): Store<State, A> & NoInfer<Extension>;
/** Creates a store that starts from `preloadedState`. */
export function createStore<State, A extends Action = UnknownAction, Extension = object, Preloaded = State>(
  reducer: Reducer<State, A, Preloaded>,
  preloadedState?: NoInfer<State | Preloaded>,
  enhancer?: StoreEnhancer<Extension> | ReduxEnhancer,
): Store<State, A> & NoInfer<Extension>;
export function createStore(reducer: Reducer<unknown>, ...rest: unknown[]): Store<unknown> {
  expectFunction(reducer, 'createStore: the reducer');
  if (rest.filter((argument) => typeof argument === 'function').length > 1) {
    throw new TypeError('createStore: takes one enhancer, but got several. Join them with compose().');
  }
  const skipsPreloadedState = typeof rest[0] === 'function' && rest[1] === undefined;
  const [preloadedState, enhancer] = skipsPreloadedState ? [undefined, rest[0]] : rest;
  if (enhancer === undefined) return createPlainStore(reducer, preloadedState);
  expectFunction(enhancer, 'createStore: the enhancer');
  return (enhancer as StoreEnhancer)(createStore)(reducer, preloadedState);
}

function createPlainStore(reducer: Reducer<unknown>, state: unknown): Store<unknown> {
  const listeners = new Listeners();
  let reducing = false;
  DEV: reducer = withMutationCheck(reducer);

  function refuseInReducer(call: string): void {
    if (reducing) {
      throw new Error(`${call}: a reducer may not call the store. Use its state and action arguments.`);
    }
  }

  function getState(): unknown {
    refuseInReducer('getState');
    return state;
  }

  function subscribe(listener: () => void): Unsubscribe {
    expectFunction(listener, 'subscribe: the listener');
    refuseInReducer('subscribe');
    const remove = listeners.add(listener);
    return () => {
      refuseInReducer('unsubscribe');
      remove();
    };
  }

  function dispatch<Sent extends UnknownAction>(action: Sent): Sent {
    expectAction(action);
    refuseInReducer('dispatch');
    reducing = true;
    try {
      state = reducer(state, action);
    } finally {
      reducing = false;
    }
    listeners.notify();
    return action;
  }

  function replaceReducer(next: Reducer<unknown>): void {
    expectFunction(next, 'replaceReducer: the reducer');
    reducer = next;
    DEV: reducer = withMutationCheck(reducer);
    dispatch({ type: REPLACE });
  }

  dispatch({ type: INIT });
  const observable = { [observableKey()]: () => observe({ getState, subscribe }) };
  return { getState, subscribe, dispatch, replaceReducer, ...observable } as Store<unknown>;
}
