import { unsafeCSS, type CSSResultGroup, type LitElement } from 'lit';
import { collectStylesAgain, hasCollectedStyles } from '../shared/lit-internals.js';
import { tableOf } from '../core/kernel/blueprint.js';
import { declare } from '../core/kernel/classes.js';
import type { ElementDecorator } from '../core/kernel/decorators.js';
import { InitialState } from '../core/local-state/layer.js';
import { decorator } from '../classes/adapter.js';
import type { DecoratorArguments } from '../classes/protocols.js';
import type { BareOrCalled, ForMethod } from '../classes/decorator-types.js';
import { isPlainObject } from '../shared/plain-object.js';
import { onElement } from './class-decorator.js';
import { toCssText, type StyleObject } from './css-object.js';

/**
 * Stands for `render()`.
 *
 * @example
 * ```ts
 * import { Component, html, prop, tag, template } from 'lamella';
 *
 * @tag('hello-name')
 * @template((host: HelloName) => html`Hello, ${host.name}`)
 * export class HelloName extends Component {
 *   @prop name = 'world';
 * }
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A decorator's argument cannot learn the class's type.
export function template<Host = any>(view: (host: Host) => unknown): ElementDecorator {
  return (...args: DecoratorArguments) =>
    onElement('template', args, ({ prototype }) => {
      if (typeof view !== 'function') return 'needs a function. Write (host) => html`…`.';
      if (Object.hasOwn(prototype, 'render')) return 'would replace its render(). Keep one of the two.';
      function render(this: Host): unknown {
        return view(this);
      }
      Object.defineProperty(prototype, 'render', { value: render, writable: true, configurable: true });
    });
}

function toStyles(given: CSSResultGroup | StyleObject): CSSResultGroup {
  if (isPlainObject(given)) return unsafeCSS(toCssText(given as StyleObject));
  if (typeof given === 'object' && given) return given as CSSResultGroup;
  throw new TypeError(`needs css\`…\` or a style object, but got ${typeof given}.`);
}

function addStyles(Class: typeof LitElement, styles: CSSResultGroup[]): void {
  const own = Object.hasOwn(Class, 'styles') ? Class.styles : undefined;
  Object.defineProperty(Class, 'styles', { value: [styles, own ?? []], writable: true, configurable: true });
  // Lit has collected the styles already if `@tag` came first.
  if (hasCollectedStyles(Class)) collectStylesAgain(Class);
}

/**
 * Stands for `static styles`. Several add up, in the order they are written.
 *
 * @example
 * ```ts
 * import { Component, style, tag } from 'lamella';
 *
 * @tag('side-note')
 * @style({ display: 'block', p: { fontWeight: 600 } })
 * export class SideNote extends Component {}
 * ```
 */
export function style(...given: (CSSResultGroup | StyleObject)[]): ElementDecorator {
  return (...args: DecoratorArguments) =>
    onElement('style', args, (Class, decorated) => {
      let styles: CSSResultGroup[];
      try {
        styles = given.map(toStyles);
      } catch (error) {
        return (error as Error).message;
      }
      // A standard decorator runs before the static fields, one of which may be `styles`.
      decorated.withOwner(() => addStyles(Class, styles));
    });
}

/**
 * Stands for the `initialStates` option. It adds to a parent's, and each instance gets its own copy.
 *
 * @example
 * ```ts
 * import { Component, html, initialState, tag } from 'lamella';
 *
 * @tag('like-count')
 * @initialState({ likes: 0 })
 * export class LikeCount extends Component<{ likes: number }> {
 *   render() {
 *     return html`${this.state.likes} likes`;
 *   }
 * }
 * ```
 */
export function initialState(state: object): ElementDecorator {
  return (...args: DecoratorArguments) =>
    onElement('initialState', args, (Class) => {
      if (!isPlainObject(state)) return `needs an object, but got ${String(state)}.`;
      if (!('setState' in Class.prototype)) return 'needs local state. Extend Component.';
      declare(Class.prototype, (blueprint) => {
        const table = tableOf(blueprint, InitialState);
        table.set('state', { ...table.get('state'), ...state });
      });
    });
}

/**
 * Binds a method, and calls it with `(event.target, event)`.
 *
 * @example
 * ```ts
 * import { Component, eventHandler, html, prop, tag } from 'lamella';
 *
 * @tag('name-field')
 * export class NameField extends Component {
 *   @prop name = '';
 *
 *   @eventHandler
 *   rename(input: HTMLInputElement): void {
 *     this.name = input.value;
 *   }
 *
 *   render() {
 *     return html`<input aria-label="Name" @input=${this.rename} />`;
 *   }
 * }
 * ```
 */
export const eventHandler: BareOrCalled<ForMethod> = /* @__PURE__ */ decorator(
  'eventHandler',
  (original) =>
    function (...args) {
      // An override passes both arguments on to `super`, and so does code that calls the method as it is typed.
      return original.apply(this, args.length === 1 ? [args[0]?.target, args[0]] : args);
    },
  { binds: true },
);
