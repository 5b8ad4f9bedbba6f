import { attempt } from '../../shared/guard.js';
import { internalsOf, showCustomState } from '../stateful/internals.js';
import { isBox, type Control } from './control.js';
import { newPlaceholder } from './entries.js';
import type { FieldHost, FormField } from './fields.js';
import { lendTabIndex, passLabels } from './focus.js';
import { findControl, isRendered, selectorOf } from './inside.js';
import { endLoans, lend, lendFlag, ownAttribute } from './lend.js';
import { Memory } from './memory.js';
import { publishValidity } from './validity.js';
import { FieldValue } from './value.js';
import { watchWrites } from './writes.js';

/** Gives the wrapped field what the element's attributes say. */
function passAttributes(host: FieldHost, control: Control): void {
  const isChild = host.contains(control);
  lendFlag(host, control, 'required', host.required);
  lendFlag(host, control, 'readonly', host.hasAttribute('readonly'));
  // A disabled `<fieldset>` reaches a child by itself.
  lendFlag(host, control, 'disabled', isChild ? host.disabled : host.matches(':disabled'));
  lend(host, control, 'autocomplete', host.getAttribute('autocomplete'));
  // `form=""` keeps a nameless field of the element's own template out of the form, as a shadow root would.
  // The page's own children stay in it, since browsers file the values for Back by the form's fields.
  const isPrivate = isChild && !control.name && isRendered(host, control);
  const childForm = isChild ? ownAttribute(host, 'form') : null;
  lend(host, control, 'form', isPrivate ? '' : childForm);
  lend(host, host, 'form', isChild && control.name ? ownAttribute(control, 'form') : null);
}

/** Keeps an element, the field that it wraps and the browser in step. */
export class Field implements FormField {
  readonly host: FieldHost;
  readonly placeholder: string = newPlaceholder();
  readonly memory: Memory;
  customMessage = '';
  /** Whether the element is rendering. What its template then does to the wrapped field is no edit. */
  isRendering = false;

  readonly #value: FieldValue;
  readonly #renderNow: () => void;
  readonly #watchedControls = new WeakSet<Control>();
  /** There is none until the element's constructors have ended and its methods can be called. */
  #observer?: MutationObserver;
  /** Whether the field is making changes of its own, which need no answer. */
  #isBusy = false;
  /** Whether the person has committed a value or tried to submit. The wrapped field knows of its own edits. */
  #isTouched = false;
  /** The value that the element was last asked to render. */
  #renderedValue = '';
  #resetEvent?: Event;

  /** `renderNow` renders the element if the wrapped field is still to come from its template. */
  constructor(host: FieldHost, renderNow: () => void) {
    this.host = host;
    this.#renderNow = renderNow;
    this.#value = new FieldValue(host);
    this.memory = new Memory(host, () => this.publish());
  }

  get isStarted(): boolean {
    return !!this.#observer;
  }

  get control(): Control | undefined {
    return this.#value.control;
  }

  get value(): string {
    this.catchUp();
    return this.#value.text;
  }

  start(): void {
    this.#observer = new MutationObserver(() => this.#afterMutation());
  }

  /** Follows what scripts and morphs do in one root of the element: itself, or its shadow root. */
  observe(root: Node): void {
    const isDeep = !!selectorOf(this.host);
    this.#observer?.observe(root, {
      attributes: true,
      childList: true,
      characterData: isDeep,
      subtree: isDeep,
    });
  }

  setValue(value: string): void {
    this.#change(() => this.#value.set(value));
  }

  noteDefault(): void {
    this.#change(() => this.#value.noteDefault());
  }

  /** For an `input` or `change` event of the wrapped field. */
  noteEdit(event: Event): void {
    // A class or a test that fires `change` itself speaks for the person.
    if (event.type === 'change' && !event.isTrusted) this.#isTouched = true;
    this.#value.noteEdit('person');
    // A render that removes the focused field can cause its `change`.
    if (!this.isRendering) this.host.requestUpdate();
  }

  noteAttempt(): void {
    if (this.#isTouched) return;
    this.#isTouched = true;
    this.host.requestUpdate();
  }

  expectReset(event: Event): void {
    this.#resetEvent = event;
  }

  reset(): void {
    this.#resetEvent = undefined;
    this.#isTouched = false;
    this.#change(() => this.#value.reset());
  }

  restore(state: unknown): void {
    this.#change(() => {
      const content = this.memory.read(state, this.control);
      if (content) this.#value.restore(content);
    });
  }

  prepare(): void {
    this.#renderNow();
    this.refresh();
  }

  /** For the end of each render. */
  rendered(): void {
    this.refresh(true);
    this.#afterChangeOfParts();
  }

  /** Answers the mutations that the observer has not reported yet. */
  catchUp(): void {
    if (!this.#isBusy && this.#observer?.takeRecords().length) this.#afterMutation();
  }

  /** Brings the wrapped field, the validity and the saved state up to date. */
  refresh(hasJustRendered = false): void {
    if (!this.isStarted || this.#isBusy) return;
    this.#quietly(() => {
      this.#findControl(hasJustRendered);
      this.#value.refresh(hasJustRendered);
    });
    this.publish();
    this.#renderValue();
  }

  /** Tells the browser the validity and the state to save. */
  publish(): void {
    if (!this.isStarted || this.#isBusy) return;
    this.#quietly(() => {
      const { host, control } = this;
      const internals = internalsOf(host);
      const entries = new FormData();
      entries.append(this.placeholder, '');
      internals.setFormValue(entries, this.memory.save(this.#value.entered, control));
      publishValidity(host, control, this.customMessage);

      const isTouched = this.#isTouched || !!control?.matches(':user-valid, :user-invalid');
      const showsInvalid = isTouched && internals.willValidate && !internals.validity.valid;
      showCustomState(host, 'user-invalid', showsInvalid);
      if (control) lend(host, control, 'aria-invalid', showsInvalid ? 'true' : null);
    });
  }

  #quietly(action: () => void): void {
    const wasBusy = this.#isBusy;
    this.#isBusy = true;
    attempt(action);
    this.#isBusy = wasBusy;
  }

  #change(action: () => void): void {
    this.catchUp();
    this.#quietly(action);
    this.#renderValue();
    this.host.requestUpdate();
  }

  #renderValue(): void {
    const previous = this.#renderedValue;
    this.#renderedValue = this.#value.text;
    if (previous !== this.#renderedValue && !this.isRendering) this.host.requestUpdate('value', previous);
  }

  #afterMutation(): void {
    this.refresh();
    if (this.host.hasUpdated) this.#afterChangeOfParts();
  }

  #afterChangeOfParts(): void {
    this.#quietly(() => {
      passLabels(this);
      lendTabIndex(this);
    });
    // The field's own writes need no answer, and it has just seen all others.
    this.#observer?.takeRecords();
  }

  #findControl(isNew: boolean): void {
    const { host } = this;
    const control = findControl(host);
    if (control !== this.control) {
      const previous = this.control;
      this.#value.changeControl(control, isNew);
      if (previous) endLoans(host, previous);
      const isReplacedByPage = previous && !this.#value.entered && !isNew;
      if (isReplacedByPage) this.#isTouched = false;
    }
    if (!control) return;
    passAttributes(host, control);
    if (this.#watchedControls.has(control)) return;
    this.#watchedControls.add(control);
    watchWrites(control, (property) => this.#afterWrite(control, property));
  }

  #afterWrite(control: Control, property: string): void {
    if (control !== this.control || this.#isBusy || this.isRendering) return;
    const isEdit = isBox(control) === (property === 'checked');
    if (isEdit) this.#value.noteEdit('script');
    this.publish();
    // The write may be one step of a morph, which would undo what is lent now.
    queueMicrotask(() => this.refresh());
  }
}
