/**
 * A store for an app's data, with Redux's contract. It needs neither Lit nor the DOM.
 *
 * @module
 */

export { applyMiddleware } from './apply-middleware.js';
export { combineReducers } from './combine-reducers.js';
export { compose } from './compose.js';
export { createStore } from './create-store.js';
export { watch, type WatchOptions } from './watch.js';
export type {
  Action,
  Dispatch,
  Middleware,
  MiddlewareAPI,
  ReadableStore,
  Reducer,
  StateObservable,
  Store,
  StoreCreator,
  StoreEnhancer,
  UnknownAction,
  Unsubscribe,
} from './types.js';
