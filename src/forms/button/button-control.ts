import type { PropertyValues } from 'lit';
import type { Constructor } from '../../classes/constructors.js';
import { tableOf } from '../../core/kernel/blueprint.js';
import { PREPARE, type Declaration } from '../../core/kernel/classes.js';
import { ReservedNames } from '../../core/kernel/fields.js';
import type { Blueprint } from '../../core/kernel/host.js';
import { createLayer } from '../../core/kernel/layer.js';
import { isServer } from '../../shared/environment.js';
import { nameOf } from '../../shared/messages.js';
import { parserDone } from '../../shared/parsing.js';
import { Associated, type AssociatedApi } from '../associated.js';
import { selectorOf } from '../inside.js';
import { setText, writeAttribute } from '../lend.js';
import { takeOwnProperties } from '../settable.js';
import type { ButtonControlApi, ButtonControlStatics } from './api.js';
import { Button } from './button.js';
import { buttonByHost, SUBMIT_ATTRIBUTES } from './buttons.js';
import { notePress } from './commands.js';
import { watchOwnKeys, watchPageKeys } from './keys.js';
import { clickNow, onClick, watchPagePresses } from './press.js';

const OVERRIDES = ['formAction', 'formEnctype', 'formMethod', 'formNoValidate', 'formTarget'];
const SETTABLE = ['type', 'name', 'value', 'disabled', 'form', ...OVERRIDES];
const ATTRIBUTES = ['type', 'disabled', ...SUBMIT_ATTRIBUTES];

/** The property of a native button with the same attribute. It resolves an address, and knows the keywords. */
function asNative(host: Element, name: 'formAction' | 'formEnctype' | 'formMethod'): string {
  const attribute = name.toLowerCase();
  if (isServer) return host.getAttribute(attribute) ?? '';
  const native = host.ownerDocument.createElement('button');
  writeAttribute(native, attribute, host.getAttribute(attribute));
  return native[name];
}

/**
 * Makes an element a button of its form, which submits, resets and sends commands as a `<button>` does. It wraps the
 * native one that `static control` names, or else is the button itself. It works on a bare `LitElement` too.
 *
 * @example
 * ```ts
 * import { ButtonControl, Component, html, tag } from 'lamella';
 *
 * @tag('ui-button')
 * export class UiButton extends Component.with(ButtonControl) {
 *   static control = 'button';
 *
 *   render() {
 *     return html`<button><slot></slot></button>`;
 *   }
 * }
 * ```
 */
export const ButtonControl = createLayer<ButtonControlApi, ButtonControlStatics>(
  (Base) =>
    class extends (Base as typeof Base & Constructor<AssociatedApi> & { [PREPARE]?: Declaration }) {
      static override [PREPARE](blueprint: Blueprint): void {
        super[PREPARE]?.(blueprint);
        for (const name of SETTABLE) tableOf(blueprint, ReservedNames).set(name, true);
      }

      static override get observedAttributes(): string[] {
        return [...super.observedAttributes, ...ATTRIBUTES];
      }

      /** There is none on a server, or until the constructors have ended. */
      #button?: Button;
      #watchedRoot: Node = this;

      get type(): ButtonControlApi['type'] {
        const type = this.getAttribute('type')?.toLowerCase();
        if (type === 'submit' || type === 'reset' || type === 'button') return type;
        return this.hasAttribute('commandfor') || this.hasAttribute('command') ? 'button' : 'submit';
      }

      set type(type: ButtonControlApi['type']) {
        setText(this, 'type', type);
      }

      get value(): string {
        return this.getAttribute('value') ?? '';
      }

      set value(value: string) {
        setText(this, 'value', value);
      }

      get formAction(): string {
        return asNative(this, 'formAction');
      }

      set formAction(address: string) {
        if (typeof address === 'function') {
          throw new TypeError(
            `${nameOf(this)} formAction wanted an address, but got a function. Give the button a name and a value, and read them in the form's action.`,
          );
        }
        setText(this, 'formaction', address);
      }

      get formEnctype(): string {
        return asNative(this, 'formEnctype');
      }

      set formEnctype(type: string) {
        setText(this, 'formenctype', type);
      }

      get formMethod(): string {
        return asNative(this, 'formMethod');
      }

      set formMethod(method: string) {
        setText(this, 'formmethod', method);
      }

      get formNoValidate(): boolean {
        return this.hasAttribute('formnovalidate');
      }

      set formNoValidate(on: boolean) {
        this.toggleAttribute('formnovalidate', !!on);
      }

      get formTarget(): string {
        return this.getAttribute('formtarget') ?? '';
      }

      set formTarget(target: string) {
        setText(this, 'formtarget', target);
      }

      formDisabledCallback(): void {
        this.#start()?.refresh();
        this.requestUpdate();
      }

      override click(): void {
        const button = this.#start();
        if (!button) return;
        button.refresh();
        clickNow(button, () => (button.control ? button.control.click() : super.click()));
      }

      override focus(options?: FocusOptions): void {
        // The wrapped button may be in a template that is still to be rendered.
        if (selectorOf(this) && this.renderRoot && !this.hasUpdated) this.performUpdate();
        const control = this.#button?.control;
        if (control) control.focus(options);
        else super.focus(options);
      }

      override blur(): void {
        super.blur();
        this.#button?.control?.blur();
      }

      override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
        super.attributeChangedCallback(name, old, text);
        if (!ATTRIBUTES.includes(name)) return;
        this.#start()?.refresh();
        this.requestUpdate();
      }

      override connectedCallback(): void {
        super.connectedCallback();
        if (isServer) return;
        this.#start()?.refresh();
        watchPagePresses(this);
        watchPageKeys(this);
      }

      override disconnectedCallback(): void {
        super.disconnectedCallback();
        this.#button?.naming.stop();
      }

      protected override update(changed: PropertyValues): void {
        super.update(changed);
        const button = this.#start();
        if (this.renderRoot !== this.#watchedRoot) this.#watch(this.renderRoot);
        button?.refresh();
        DEV: if (
          !this.hasUpdated &&
          selectorOf(this) &&
          !button?.control &&
          !parserDone(this.ownerDocument)
        ) {
          console.warn(
            `${nameOf(this)} control = "${selectorOf(this)}" matches no button. Render one, or correct the selector.`,
          );
        }
      }

      /** Makes the `Button` on the first call. It is called by everything that shows that the constructors have ended. */
      #start(): Button | undefined {
        if (this.#button || isServer) return this.#button;
        this.#button = new Button(this);
        buttonByHost.set(this, this.#button);
        this.#watch(this);
        this.addEventListener('pointerdown', () => notePress(this), true);
        if (!selectorOf(this)) watchOwnKeys(this);
        takeOwnProperties(this, SETTABLE);
        return this.#button;
      }

      #watch(root: Node): void {
        this.#watchedRoot = root;
        this.#button?.observe(root);
        root.addEventListener('click', onClick, true);
      }
    },
  { requires: [Associated] },
);
