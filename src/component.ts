/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- The layers implement the interface. */
import { CoreComponent, type Untyped } from './core/core-component.js';
import { Bordered, type BorderedApi } from './styling/bordered.js';
import { Logger, type LoggerApi } from './logging/logger.js';
import type { StatefulApi, StatefulStatics } from './states/element/api.js';
import { Stateful } from './states/element/stateful.js';

const Stack: typeof CoreComponent & StatefulStatics = CoreComponent.with(Logger, Bordered, Stateful);

/**
 * The base class for custom elements: `CoreComponent` with logging, borders and a named state.
 * The type arguments type `state`, and the `props` and `ui` that an options object declares.
 *
 * @example
 * ```ts
 * import { Component, html, prop, tag } from 'lamella';
 *
 * @tag('hello-name')
 * export class HelloName extends Component {
 *   @prop name = 'world';
 *
 *   render() {
 *     return html`Hello, ${this.name}`;
 *   }
 * }
 * ```
 */
export class Component<State = Untyped, Props = Untyped, Ui = Untyped> extends Stack<State, Props, Ui> {}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Merged declarations need the same type parameters.
export interface Component<State, Props, Ui> extends LoggerApi, BorderedApi, StatefulApi {}
