import type { LitElement, PropertyValues } from 'lit';
import type { Constructor } from '../classes/constructors.js';
import { tableOf } from '../core/kernel/blueprint.js';
import { PREPARE, type Declaration } from '../core/kernel/classes.js';
import { ReservedNames } from '../core/kernel/fields.js';
import type { Blueprint } from '../core/kernel/host.js';
import { createLayer } from '../core/kernel/layer.js';
import { isServer } from '../shared/environment.js';
import { nameOf } from '../shared/messages.js';
import { parserDone } from '../shared/parsing.js';
import { internalsOf } from '../shared/internals.js';
import type { FormControlApi, FormControlStatics, FormValue } from './api.js';
import { Associated, type AssociatedApi } from './associated.js';
import { watchClicks, watchPageClicks } from './click.js';
import { actsOnClick, formValueOf } from './control.js';
import { announce, watchEdits } from './edits.js';
import { submitAtEnter } from './enter.js';
import { entriesOf } from './entries.js';
import { Field } from './field.js';
import { fieldByHost } from './fields.js';
import { catchUpOnAutofocus, focusTargetOf, lendTabIndex, watchFocus } from './focus.js';
import { attempted, reported, watchForm } from './form.js';
import { completeRequest } from './htmx.js';
import { findFocused, selectorOf } from './inside.js';
import { setText } from './lend.js';
import { addMembers, startMembers } from './members.js';
import { SETTABLE, takeOwnProperties } from './settable.js';

const FLAGS = ['disabled', 'required', 'readonly'];

/** Listens in one root of the element: itself, or its shadow root. */
function watchRoot(field: Field, root: Node): void {
  field.observe(root);
  watchEdits(field, root);
  watchClicks(field, root);
  root.addEventListener('keypress', (event) => submitAtEnter(field, event), true);
}

/**
 * Makes an element a form field, which is submitted, validated, reset and restored as an `<input>` is.
 * It works on a bare `LitElement` too.
 *
 * @example
 * ```ts
 * import { Component, FormControl, html, tag } from 'lamella';
 *
 * @tag('user-name')
 * export class UserName extends Component.with(FormControl) {
 *   static control = 'input';
 *
 *   validate(): string {
 *     return this.value.includes(' ') ? 'Leave out the spaces.' : '';
 *   }
 *
 *   render() {
 *     return html`<input />`;
 *   }
 * }
 * ```
 */
export const FormControl = createLayer<FormControlApi, FormControlStatics>(
  (Base) =>
    class extends (Base as typeof Base & Constructor<AssociatedApi> & { [PREPARE]?: Declaration }) {
      static override [PREPARE](blueprint: Blueprint): void {
        super[PREPARE]?.(blueprint);
        for (const name of SETTABLE) tableOf(blueprint, ReservedNames).set(name, true);
      }

      static override get observedAttributes(): string[] {
        return [...super.observedAttributes, 'name', 'value', 'autocomplete', ...FLAGS];
      }

      readonly #field: Field = new Field(this, (evenOutsidePage) => this.#renderControl(evenOutsidePage));
      #watchedRoot: Node = this;
      #wasConnected = false;

      constructor(...args: ConstructorParameters<typeof Base>) {
        super(...args);
        addMembers(this);
      }

      get value(): string {
        const field = this.#field;
        completeRequest(this, field.control, () => entriesOf(field));
        return field.value;
      }

      set value(value: string) {
        this.#field.setValue(String(value ?? ''));
        this.#renderControl();
      }

      get defaultValue(): string {
        return this.getAttribute('value') ?? '';
      }

      set defaultValue(value: string) {
        setText(this, 'value', value);
      }

      get required(): boolean {
        return this.hasAttribute('required');
      }

      set required(on: boolean) {
        this.toggleAttribute('required', !!on);
      }

      get validity(): ValidityState {
        // A server has no form, and validates nothing.
        return isServer ? ({ valid: true } as ValidityState) : this.#validated().validity;
      }

      // React and Vue assign any attribute whose name is `in` the element.
      set validity(_ignored: unknown) {}

      get validationMessage(): string {
        return this.willValidate ? this.#validated().validationMessage : '';
      }

      set validationMessage(_ignored: unknown) {}

      get willValidate(): boolean {
        if (isServer) return false;
        this.#field.catchUp();
        return internalsOf(this).willValidate && (this.#field.control?.willValidate ?? true);
      }

      set willValidate(_ignored: unknown) {}

      checkValidity(): boolean {
        return this.#check('checkValidity');
      }

      reportValidity(): boolean {
        return this.#check('reportValidity');
      }

      setCustomValidity(message: string): void {
        this.#field.validator.customMessage = String(message ?? '');
        this.requestUpdate();
      }

      commit(value: string): void {
        if (this.matches(':disabled, [readonly]')) return;
        this.#field.noteAttempt();
        this.value = value;
        announce(this, 'input');
        announce(this, 'change');
      }

      validate(): string {
        return '';
      }

      formValue(): FormValue {
        this.#field.catchUp();
        const { control, isGroup } = this.#field;
        if (control) return formValueOf(control);
        return isGroup ? null : this.value;
      }

      formAssociatedCallback(form: HTMLFormElement | null): void {
        if (form) watchForm(form);
        // This field has missed any earlier attempt to submit, so the next one has to be passed to all the form's
        // fields again.
        if (form) attempted.delete(form);
        this.#field.memory.join(form);
        this.#start();
      }

      formDisabledCallback(): void {
        this.requestUpdate();
      }

      formResetCallback(): void {
        this.#field.resets.run();
      }

      formStateRestoreCallback(state: unknown, reason: string): void {
        if (reason === 'autocomplete' && typeof state === 'string') this.commit(state);
        else this.#field.restore(state);
      }

      override focus(options?: FocusOptions): void {
        this.#renderControl();
        const target = focusTargetOf(this.#field);
        if (!target) super.focus(options);
        else if (!this.matches(':disabled')) target.focus(options);
      }

      override click(): void {
        this.#renderControl();
        const { control, isGroup } = this.#field;
        if (control && !isGroup && (actsOnClick(control) || control.disabled)) control.click();
        else super.click();
      }

      override blur(): void {
        super.blur();
        findFocused(this)?.blur();
      }

      /** Whatever changes the rendering may change what `validate()` and `formValue()` say. */
      override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
        super.requestUpdate(...change);
        // Lit's constructor asks for an update too.
        if (#field in this) this.#field.refresh();
      }

      override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
        super.attributeChangedCallback(name, old, text);
        const field = this.#field;
        // An upgrade reports attributes that were all there when the field started.
        const isUpgrading = field.isStarted && this.isConnected && !this.#wasConnected;
        if (name === 'value') field.noteDefault(old);
        if (name === 'name' || FLAGS.includes(name)) {
          const previous = name === 'name' ? (old ?? '') : old !== null;
          if (isUpgrading) super.requestUpdate(name, previous);
          else this.requestUpdate(name, previous);
        }
        if (!field.isStarted) this.#start();
      }

      override connectedCallback(): void {
        this.#wasConnected = true;
        super.connectedCallback();
        if (isServer) return;
        this.#start();
        watchPageClicks(this);
        if (this.hasUpdated) this.#field.passToParts();
        // A dialog may be shown in the task that fills it.
        if (this.autofocus) lendTabIndex(this.#field);
        // The form's root changes when the two are put into the page together.
        if (this.form) watchForm(this.form);
        void parserDone(this.ownerDocument)?.then(() => this.requestUpdate());
      }

      override disconnectedCallback(): void {
        super.disconnectedCallback();
        this.#field.naming.stop();
      }

      protected override performUpdate(): void {
        this.#field.isRendering = true;
        try {
          super.performUpdate();
        } finally {
          this.#field.isRendering = false;
        }
      }

      protected override update(changed: PropertyValues): void {
        super.update(changed);
        if (this.renderRoot !== this.#watchedRoot) {
          this.#watchedRoot = this.renderRoot;
          watchRoot(this.#field, this.renderRoot);
        }
        this.#field.rendered();
        if (this.hasUpdated) return;
        catchUpOnAutofocus(this.#field);
        DEV: if (
          selectorOf(this) &&
          !this.#field.control &&
          !this.#field.isGroup &&
          !parserDone(this.ownerDocument)
        ) {
          console.warn(
            `${nameOf(this)} control = "${selectorOf(this)}" matches no input, textarea or select. Render one, or correct the selector.`,
          );
        }
      }

      /** Starts the field, or refreshes it. It is called by everything that shows that the constructors have ended. */
      #start(): void {
        const field = this.#field;
        // Before the first render there is no wrapped field to read. Any code that needs the field sooner refreshes it
        // itself.
        if (field.isStarted && !this.hasUpdated && !field.control) return;
        if (!field.isStarted && !isServer) {
          field.start();
          fieldByHost.set(this, field);
          watchRoot(field, this);
          watchFocus(field);
          takeOwnProperties(this, SETTABLE);
          startMembers(this);
        }
        field.refresh();
      }

      /** The kind and the constraints of a wrapped field are in the template, so whoever needs them cannot wait for it. */
      #renderControl(evenOutsidePage = false): void {
        const field = this.#field;
        field.catchUp();
        // A morph empties a template that is among the children.
        const isAwaited =
          selectorOf(this) && !field.control && (!this.hasUpdated || this.renderRoot === this);
        const hasPlace = this.renderRoot || (evenOutsidePage && !this.isConnected);
        if (isAwaited && hasPlace && field.mayRender && !parserDone(this.ownerDocument)) {
          this.performUpdate();
        }
      }

      #validated(): ElementInternals {
        if (this.#field.isStarted) this.#field.refresh();
        else this.#start();
        this.#renderControl();
        return internalsOf(this);
      }

      #check(method: 'checkValidity' | 'reportValidity'): boolean {
        const internals = this.#validated();
        this.#field.publish('check');
        const isValid = internals[method]();
        // Only the element was checked, so its wrapped fields get no `invalid` event that would need to be hidden.
        for (const control of this.#field.controls) reported.delete(control);
        return isValid;
      }
    },
  { requires: [Associated] },
);
