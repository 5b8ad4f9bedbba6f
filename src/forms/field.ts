import { attempt } from '../shared/guard.js';
import { internalsOf, showCustomState } from '../shared/internals.js';
import { passAttributes } from './attributes.js';
import type { Control } from './control.js';
import { newPlaceholder } from './entries.js';
import { afterInput, type FieldHost, type FormField } from './fields.js';
import { lendTabIndex, passLabels } from './focus.js';
import { findControl, selectorOf } from './inside.js';
import { endLoans, lend } from './lend.js';
import { Memory } from './memory.js';
import { ResetTiming } from './reset.js';
import { publishValidity } from './validity.js';
import { FieldValue } from './value.js';
import { WriteWatcher } from './writes.js';

/** Keeps an element, the field that it wraps and the browser in step. */
export class Field implements FormField {
  readonly host: FieldHost;
  readonly placeholder: string = newPlaceholder();
  readonly memory: Memory;
  readonly resets: ResetTiming = new ResetTiming(() => this.#reset());
  customMessage = '';
  /** Whether the element is rendering. What its template then does to the wrapped field is no edit. */
  isRendering = false;

  readonly #value: FieldValue;
  readonly #renderNow: () => void;
  readonly #writes = new WriteWatcher({
    before: () => this.resets.runIfDue(),
    after: (node, isEdit) => this.#afterWrite(node, isEdit),
  });
  #isRefreshQueued = false;
  /** There is none until the element's constructors have ended and its methods can be called. */
  #observer?: MutationObserver;
  /** Whether the field is making changes of its own, which need no answer. */
  #isBusy = false;
  /** Whether the person has changed the value or tried to submit. The wrapped field may know of more. */
  #isTouched = false;
  /** The value that the element was last asked to render. */
  #renderedValue = '';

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

  noteDefault(previous: string | null): void {
    this.#change(() => this.#value.noteDefault(previous));
  }

  /** For an `input` or `change` event of the wrapped field. */
  noteEdit(event: Event): void {
    this.#value.noteEdit('person');
    if (event.type === 'change') this.#noteChange(event);
    // A render that removes the focused field can cause its `change`.
    if (!this.isRendering) this.host.requestUpdate();
  }

  noteAttempt(): void {
    if (this.#isTouched) return;
    this.#isTouched = true;
    this.host.requestUpdate();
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
    if (this.#isBusy) return;
    this.resets.runIfDue();
    if (this.#observer?.takeRecords().length) this.#afterMutation();
  }

  /** Brings the wrapped field, the validity and the saved state up to date. */
  refresh(hasJustRendered = false): void {
    if (!this.isStarted || this.#isBusy) return;
    this.resets.runIfDue();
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

  #noteChange(event: Event): void {
    // A class or a test that fires `change` itself speaks for the person.
    if (!event.isTrusted) this.#isTouched = true;
    // WebKit makes a field `:user-invalid` only after the event.
    afterInput(this.host, () => this.publish());
  }

  #reset(): void {
    this.#isTouched = false;
    this.#quietly(() => this.#value.reset());
    this.host.requestUpdate();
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
    const previous = this.control;
    this.refresh();
    if (this.control !== previous && !this.isRendering) this.host.requestUpdate();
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
    this.#writes.watch(control);
  }

  #afterWrite(node: Element, isEdit: boolean): void {
    if (this.#isBusy || this.isRendering) return;
    if (node === this.control) {
      if (isEdit) this.#value.noteEdit('script');
      this.publish();
    }
    // The write may be one step of a morph, which would undo what is lent now, or be to one of many options.
    if (this.#isRefreshQueued) return;
    this.#isRefreshQueued = true;
    queueMicrotask(() => {
      this.#isRefreshQueued = false;
      this.refresh();
    });
  }
}
