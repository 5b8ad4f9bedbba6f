import { applyMiddleware, combineReducers, compose, createStore, watch } from 'lamella/store';
import type { Middleware, StoreEnhancer } from 'lamella/store';
import * as redux from 'redux';
import { thunk } from 'redux-thunk';

const count = (state = 0, action: { type: 'add'; by: number }): number =>
  action.type === 'add' ? state + action.by : state;
const name = (state = '', action: { type: 'rename'; name: string }): string =>
  action.type === 'rename' ? action.name : state;
const reducer = combineReducers({ count, name });

export const store = createStore(reducer, { count: 2 });
store.getState() satisfies { count: number; name: string };
store.dispatch({ type: 'add', by: 1 }).by satisfies number;
// @ts-expect-error no reducer takes this action
store.dispatch({ type: 'remove' });
// @ts-expect-error the action lacks a key
store.dispatch({ type: 'add' });
// @ts-expect-error a function needs a middleware
store.dispatch(() => 1);
// @ts-expect-error the preloaded state has a wrong type
createStore(reducer, { count: 'two' });

const logger: Middleware = () => (next) => (action) => next(action);
// @ts-expect-error a plain middleware does not loosen dispatch
createStore(reducer, applyMiddleware(logger)).dispatch({ type: 'remove' });
createStore(reducer, applyMiddleware(logger, thunk)).dispatch(() => 'done') satisfies string;

declare const versioned: StoreEnhancer<{ version: number }>;
const enhanced = createStore(reducer, compose(applyMiddleware(thunk), versioned));
enhanced.version satisfies number;
enhanced.dispatch(() => 1) satisfies number;
compose(String, (a: number, b: number) => a + b)(1, 2) satisfies string;

declare const devTools: redux.StoreEnhancer;
createStore(reducer, devTools).getState().count satisfies number;
createStore(count) satisfies redux.Store<number, { type: 'add'; by: number }>;

watch(
  redux.legacy_createStore(count),
  (state) => state.toFixed(),
  (text) => text satisfies string,
);
watch(
  store,
  // @ts-expect-error the state has no such key
  (state) => state.total,
  () => {},
);
