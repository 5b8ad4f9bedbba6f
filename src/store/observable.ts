import type { ReadableStore, StateObservable } from './types.js';

/** The method by which RxJS and its kin read a source. They use the string unless the symbol is polyfilled. */
export function observableKey(): symbol | string {
  return Symbol.observable ?? '@@observable';
}

/** Gives each observer the current state, then the state after every dispatch. */
export function observe<State>(store: ReadableStore<State>): StateObservable<State> {
  const observable = {
    subscribe(observer: { next?(state: State): void }) {
      const send = (): void => observer.next?.(store.getState());
      send();
      return { unsubscribe: store.subscribe(send) };
    },
    [observableKey()]: () => observable,
  } as unknown as StateObservable<State>;
  return observable;
}
