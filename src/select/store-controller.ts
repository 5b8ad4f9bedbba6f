import type { ReactiveController, ReactiveControllerHost, ReactiveElement } from 'lit';
import { isServer } from '../shared/environment.js';
import { report, toText } from '../shared/messages.js';
import type { ReadableStore } from '../store/types.js';

/** The options of `@select` and `StoreController`. */
export interface SelectOptions<Value> {
  /** Whether two selected values count as the same. By default, `Object.is`. */
  equals?(a: Value, b: Value): boolean;
}

/**
 * Keeps `value` in step with a store while the host is connected, and renders the host when it changes. It selects
 * again at each update, so the selector may read the host's properties.
 *
 * @example
 * ```ts
 * import { Component, html, StoreController, tag } from 'lamella';
 * import { createStore } from 'lamella/store';
 *
 * const store = createStore((count: number = 0, action) => (action.type === 'add' ? count + 1 : count));
 *
 * @tag('cart-count')
 * export class CartCount extends Component {
 *   #count = new StoreController(this, store);
 *
 *   render() {
 *     return html`${this.#count.value} in the cart`;
 *   }
 * }
 * ```
 */
export class StoreController<State, Value = State> implements ReactiveController {
  #value!: Value;
  #hasValue = false;
  #isRendering = false;
  #unsubscribe?: () => void;
  /** Whether the selector has thrown, and is to be tried again in the next task. */
  #awaitsRecheck = false;
  readonly #host: ReactiveControllerHost;
  readonly #store: ReadableStore<State>;
  readonly #selector: (state: State) => Value;
  readonly #equals: (a: Value, b: Value) => boolean;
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
    this.#host = host;
    this.#store = store;
    this.#selector = selector;
    this.#equals = equals;
    this.#trySelect();
    host.addController(this);
  }

  /** The selected value. While the selector throws, it is the last one that it gave. */
  get value(): Value {
    // A server calls no controller.
    if (!this.#subscribes) this.#select();
    else if (this.#isBeforeRender()) this.#trySelect();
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

  hostUpdate(): void {
    this.#trySelect();
    this.#isRendering = true;
  }

  hostUpdated(): void {
    this.#isRendering = false;
  }

  hostDisconnected(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }

  /**
   * Whether an update is pending and has not begun to render. Lit calls `willUpdate` before the controllers, and that
   * must get a fresh value too.
   */
  #isBeforeRender(): boolean {
    return !this.#isRendering && !!(this.#host as Partial<ReactiveElement>).isUpdatePending;
  }

  #refresh(): void {
    if (this.#trySelect()) this.#host.requestUpdate();
  }

  /** Selects, and returns whether the value has changed. */
  #select(): boolean {
    const value = this.#selector(this.#store.getState());
    if (this.#hasValue && this.#equals(this.#value, value)) return false;
    this.#value = value;
    this.#hasValue = true;
    return true;
  }

  /** A row's selector throws when its item has left the store. That is no fault if a parent goes on to remove the row. */
  #trySelect(): boolean {
    try {
      return this.#select();
    } catch {
      if (!this.#awaitsRecheck) setTimeout(() => this.#reportIfStillFailing());
      this.#awaitsRecheck = true;
      return false;
    }
  }

  #reportIfStillFailing(): void {
    this.#awaitsRecheck = false;
    try {
      if (this.#unsubscribe && this.#select()) this.#host.requestUpdate();
    } catch (error) {
      report(error);
    }
  }
}
