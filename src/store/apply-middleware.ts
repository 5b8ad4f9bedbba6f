import { expectFunction } from './checks.js';
import type { Dispatch, Middleware, StoreCreator, StoreEnhancer } from './types.js';

type AnyMiddleware = Middleware<never, never>;

type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;

// A middleware that takes more than actions says so in the type of the dispatch that it is given.
type ExtraDispatch<M> = M extends (api: infer Api) => unknown
  ? Api extends { dispatch: infer D }
    ? Same<D, Dispatch> extends true
      ? unknown
      : D
    : unknown
  : unknown;
type ExtraDispatches<List> = List extends [infer First, ...infer Rest]
  ? ExtraDispatch<First> & ExtraDispatches<Rest>
  : unknown;

/**
 * Makes an enhancer that passes each action through the middlewares, first to last, before the reducer.
 *
 * @example
 * ```ts
 * import { applyMiddleware, createStore, type Middleware } from 'lamella/store';
 *
 * const logActions: Middleware = () => (next) => (action) => {
 *   console.log(JSON.stringify(action)); // {"type":"add"}
 *   return next(action);
 * };
 *
 * const store = createStore((count: number = 0) => count, applyMiddleware(logActions));
 * store.dispatch({ type: 'add' });
 * ```
 */
export function applyMiddleware<List extends AnyMiddleware[]>(
  ...middlewares: List
): StoreEnhancer<{ dispatch: ExtraDispatches<List> }>;
export function applyMiddleware(...middlewares: Middleware[]): (next: StoreCreator) => StoreCreator {
  middlewares.forEach((each, index) => expectFunction(each, `applyMiddleware: argument ${index + 1}`));
  return (next) => (reducer, preloadedState) => {
    const store = next(reducer, preloadedState);
    let dispatch: (...args: unknown[]) => unknown = () => {
      throw new Error(
        'applyMiddleware: a middleware dispatched during its set-up, before the chain was ready.',
      );
    };
    const api = { getState: store.getState, dispatch: ((...args) => dispatch(...args)) as Dispatch };
    dispatch = middlewares
      .map((middleware) => middleware(api))
      .reduceRight((inner, link) => link(inner), store.dispatch as typeof dispatch);
    return { ...store, dispatch: dispatch as Dispatch };
  };
}
