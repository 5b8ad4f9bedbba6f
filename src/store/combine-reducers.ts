import { expectFunction } from './checks.js';
import type { Action, Reducer, UnknownAction } from './types.js';

type AnyReducer = (state: never, action: never) => unknown;
type StateOf<Reducers extends Record<string, AnyReducer>> = {
  [Key in keyof Reducers]: ReturnType<Reducers[Key]>;
};
type ActionOf<R> = R extends (state: never, action: infer A) => unknown
  ? A extends Action
    ? A
    : never
  : never;

/**
 * Joins reducers into one, each of which keeps the key it is listed under.
 * The state object stays the same one for as long as no part of it changes.
 *
 * @example
 * ```ts
 * import { combineReducers, createStore, type Action } from 'lamella/store';
 *
 * const count = (state = 0, action: Action) => (action.type === 'add' ? state + 1 : state);
 * const isOpen = (state = false, action: Action) => (action.type === 'toggle' ? !state : state);
 *
 * const store = createStore(combineReducers({ count, isOpen }));
 * store.dispatch({ type: 'toggle' });
 * console.log(store.getState().isOpen); // true
 * ```
 */
export function combineReducers<Reducers extends Record<string, AnyReducer>>(
  reducers: Reducers,
): Reducer<StateOf<Reducers>, ActionOf<Reducers[keyof Reducers]>, Partial<StateOf<Reducers>>>;
export function combineReducers(reducers: Record<string, Reducer<unknown>>): AnyReducer {
  const slices = Object.entries(reducers);
  for (const [key, reducer] of slices) expectFunction(reducer, `combineReducers: the reducer for "${key}"`);

  return (state: Record<string, unknown> = {}, action: UnknownAction) => {
    // A key that has no reducer is dropped, which is a change too.
    let changed = Object.keys(state).length !== slices.length;
    const next = slices.map(([key, reducer]) => {
      const before = Object.hasOwn(state, key) ? state[key] : undefined;
      const after = reducer(before, action);
      if (after === undefined) {
        throw new TypeError(
          `combineReducers: the reducer for "${key}" returned undefined for "${action.type}". ` +
            'Give its state a default, return that state for unknown actions, and use null for "no value".',
        );
      }
      changed ||= !Object.is(after, before);
      return [key, after];
    });
    return changed ? Object.fromEntries(next) : state;
  };
}
