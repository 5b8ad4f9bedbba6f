/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- The layers implement the interface. */
import { LitElement } from 'lit';
import { applyMixins, extendable, type Extendable } from '../classes/stack.js';
import { LocalState } from './local-state/layer.js';
import type { LocalStateApi } from './local-state/types.js';
import { Options } from './options/layer.js';
import type { ComponentOptions } from './options/types.js';
import type { Casts } from './props/cast.js';
import { PropsLayer } from './props/layer.js';
import { Rendering, type RenderingApi } from './rendering/layer.js';
import type { EmitListener, Undeclared } from './set-up/emits.js';
import { Lifecycle, type LifecycleApi } from './set-up/layer.js';
import { UiView } from './ui/layer.js';

/** Members that the class does not type, such as the props and ui elements of an options object. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Code with no types must need no casts.
export type Untyped = Record<string, any>;

const Stack: typeof LitElement & Extendable = extendable(
  applyMixins(LitElement, [Options, Rendering, Lifecycle, PropsLayer, LocalState, UiView]),
);

/**
 * `LitElement` with props, local state, ui elements, ui events and light-DOM rendering, and nothing else.
 *
 * @example
 * ```js
 * import { CoreComponent, define, html } from 'lamella';
 *
 * class ClickCount extends CoreComponent {
 *   constructor() {
 *     super({ initialStates: { count: 0 } });
 *   }
 *
 *   render() {
 *     const { count } = this.state;
 *     return html`<button @click=${() => this.setState({ count: count + 1 })}>${count}</button>`;
 *   }
 * }
 *
 * define('click-count', ClickCount);
 * ```
 */
export class CoreComponent<State = Untyped, Props = Untyped, Ui = Untyped> extends Stack {
  /** Every prop, by name. */
  declare readonly props: this & Props;
  /** Every ui element, by name. */
  declare readonly ui: this & Readonly<Ui>;

  /** Later options are added over earlier ones, so a parent class passes on a child's: `super(own, ...more)`. */
  constructor(...options: (ComponentOptions<State> | undefined)[]) {
    super(...(options as []));
  }
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Merged declarations need the same type parameters.
export interface CoreComponent<State, Props, Ui>
  extends LifecycleApi, RenderingApi, Casts, LocalStateApi<State> {
  /** As in the DOM. If the class declares `$emits`, the name and the event's detail are checked against it. */
  addEventListener<Self extends { $emits: unknown }, Name extends keyof Self['$emits'] & string>(
    this: Self,
    type: Name,
    listener: EmitListener<Self, Name>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener<Name extends keyof HTMLElementEventMap>(
    type: Name,
    listener: (this: HTMLElement, event: HTMLElementEventMap[Name]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    this: Undeclared,
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  /** As in the DOM. If the class declares `$emits`, the name and the event's detail are checked against it. */
  removeEventListener<Self extends { $emits: unknown }, Name extends keyof Self['$emits'] & string>(
    this: Self,
    type: Name,
    listener: EmitListener<Self, Name>,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener<Name extends keyof HTMLElementEventMap>(
    type: Name,
    listener: (this: HTMLElement, event: HTMLElementEventMap[Name]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    this: Undeclared,
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}
