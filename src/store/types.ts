declare global {
  interface SymbolConstructor {
    // Declared exactly as Redux and RxJS declare it, so their store types and ours fit each other.
    readonly observable: symbol;
  }
}

/** A plain object that says what happened. */
export type Action<Type extends string = string> = {
  /** The name of what happened. */
  type: Type;
};

/** An action whose other keys are not known. */
export interface UnknownAction extends Action {
  [key: string]: unknown;
}

/** Computes the next state. It receives `undefined` the first time, and returns its initial state. */
export type Reducer<State, A extends Action = UnknownAction, Preloaded = State> = (
  state: State | Preloaded | undefined,
  action: A,
) => State;

/** Sends an action to the reducer, and returns that action. */
export type Dispatch<A extends Action = UnknownAction> = <Sent extends A>(action: Sent) => Sent;

/** Ends a subscription. Calling it again does nothing. */
export type Unsubscribe = () => void;

/** The part of a store that is needed to follow it. A Redux store is one. */
export interface ReadableStore<State> {
  /** The current state. */
  getState(): State;
  /** Calls `listener` after every dispatch. */
  subscribe(listener: () => void): Unsubscribe;
}

/** The states of a store, in the form that observable libraries accept. */
export interface StateObservable<State> {
  /** Gives `observer.next` the present state, and then the state after each dispatch. */
  subscribe(observer: { next?(state: State): void }): { unsubscribe: Unsubscribe };
  /** Returns this same object. */
  [Symbol.observable](): StateObservable<State>;
}

/** What `createStore` returns. */
export interface Store<State, A extends Action = UnknownAction> extends ReadableStore<State> {
  /** Runs the reducer, then every listener. */
  dispatch: Dispatch<A>;
  /** Swaps the reducer and keeps the state. */
  replaceReducer(reducer: Reducer<State, A>): void;
  /** Lets RxJS and its kin read the store, as in `from(store)`. */
  [Symbol.observable](): StateObservable<State>;
}

/** `createStore` as an enhancer sees it. `Extension` is what enhancers have added to the store. */
export type StoreCreator<Extension = object> = <State, A extends Action, Preloaded>(
  reducer: Reducer<State, A, Preloaded>,
  preloadedState?: Preloaded,
) => Store<State, A> & Extension;

/** Wraps store creation, and adds the members of `Extension` to the store. */
export type StoreEnhancer<Extension = object> = <Inner extends object>(
  next: StoreCreator<Inner>,
) => StoreCreator<Inner & Extension>;

/** Redux's own enhancer type has more type parameters than ours, so it is matched by its outline. */
export type ReduxEnhancer = (next: never) => (reducer: never) => ReadableStore<unknown>;

/** The view of the store that a middleware is given. */
export interface MiddlewareAPI<State = unknown, D = Dispatch> {
  /** The current state. */
  getState(): State;
  /** Starts again at the first middleware. */
  dispatch: D;
}

/** Sits between `dispatch` and the reducer. The store's `dispatch` also accepts whatever `D` accepts. */
export type Middleware<State = unknown, D = Dispatch> = (
  api: MiddlewareAPI<State, D>,
) => (next: (action: unknown) => unknown) => (action: unknown) => unknown;
