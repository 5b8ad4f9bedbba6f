import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { isServer } from '../shared/environment.js';
import { toText } from '../shared/messages.js';
import type { ReadableStore } from '../store/types.js';

/** The options of `@select` and `StoreController`. */
export interface SelectOptions<Value> {
  /** Whether two selected values count as the same. By default, `Object.is`. */
  equals?(a: Value, b: Value): boolean;
}

/**
 * Keeps `value` in step with a store while the host is connected, and renders the host when it changes.
 *
 * @example
 * ```js
 * todos = new StoreController(this, store, (state) => state.todos);
 * ```
 */
export class StoreController<State, Value = State> implements ReactiveController {
  #value: Value;
  #unsubscribe?: () => void;
  readonly #store: ReadableStore<State>;
  readonly #refresh: () => void;
  readonly #subscribes: boolean;

  constructor(
    host: ReactiveControllerHost,
    store: ReadableStore<State>,
    selector: (state: State) => Value = (state) => state as State & Value,
    { equals = Object.is }: SelectOptions<Value> = {},
  ) {
    if (typeof store?.getState !== 'function' || typeof store.subscribe !== 'function') {
      const tag = (host as Partial<Element>).localName;
      throw new TypeError(`<${tag}> selects from ${toText(store)}, but a store has getState and subscribe.`);
    }
    // A server never disconnects an element, so the store would hold on to those of every request.
    const isServerElement = isServer && 'localName' in host;
    this.#subscribes = !isServerElement;
    this.#store = store;
    this.#value = selector(store.getState());
    this.#refresh = () => {
      const value = selector(store.getState());
      if (equals(this.#value, value)) return;
      this.#value = value;
      host.requestUpdate();
    };
    host.addController(this);
  }

  /** The selected value. */
  get value(): Value {
    return this.#value;
  }

  hostConnected(): void {
    if (this.#subscribes) {
      this.#unsubscribe ??= this.#store.subscribe(() => {
        // A store still calls a listener that was removed during the dispatch.
        if (this.#unsubscribe) this.#refresh();
      });
    }
    this.#refresh();
  }

  hostDisconnected(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }
}
