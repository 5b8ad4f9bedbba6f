import { attempt } from '../shared/guard.js';
import { internalsOf, showCustomState } from '../shared/internals.js';
import { passAriaState, passAttributes } from './attributes.js';
import { areSame } from './content.js';
import { isBox, type Control } from './control.js';
import { isMakingData, newPlaceholder, placeholderData } from './entries.js';
import { afterInput, type FieldHost, type FormField } from './fields.js';
import { lendTabIndex } from './focus.js';
import { attempted } from './form.js';
import { GroupValue, isGroup } from './group.js';
import { findControls, selectorOf } from './inside.js';
import { endLoans } from './lend.js';
import { takeTick } from './members.js';
import { Memory } from './memory.js';
import { Mutations } from './mutations.js';
import { Naming } from './naming.js';
import { ResetTiming } from './reset.js';
import { Validator, type Occasion } from './validity.js';
import { FieldValue, type ValueHolder } from './value.js';
import { watchWrites, type WriteListener } from './writes.js';

/** Keeps an element, the field that it wraps and the browser in step. */
export class Field implements FormField {
  readonly host: FieldHost;
  readonly placeholder: string = newPlaceholder();
  groupName: string = newPlaceholder();
  readonly memory: Memory;
  readonly resets: ResetTiming = new ResetTiming(() => this.#reset());
  readonly validator: Validator;
  readonly naming: Naming;
  /** Whether the element is rendering. What its template then does to the wrapped field is no edit. */
  isRendering = false;

  #value: ValueHolder;
  readonly #renderNow: (evenOutsidePage: boolean) => void;
  readonly #writes: WriteListener = {
    before: () => this.resets.runIfDue(),
    after: (node, isEdit) => this.#afterWrite(node, isEdit),
  };
  #isRefreshQueued = false;
  /** There is none until the element's constructors have ended and its methods can be called. */
  #mutations?: Mutations;
  /** Whether the field is making changes of its own, which need no answer. */
  #isBusy = false;
  /** Whether the person has changed the value or tried to submit. The wrapped field may know of more. */
  #isTouched = false;
  /** The value that the element was last asked to render. */
  #renderedValue = '';
  #renderedTick = false;

  /** `renderNow` renders the element if the wrapped field is still to come from its template. */
  constructor(host: FieldHost, renderNow: (evenOutsidePage: boolean) => void) {
    this.host = host;
    this.#renderNow = renderNow;
    this.#value = new FieldValue(host);
    this.validator = new Validator(host);
    this.naming = new Naming(host, () => this.#afterMutation());
    this.memory = new Memory(host, () => this.publish());
  }

  get isStarted(): boolean {
    return !!this.#mutations;
  }

  /** Whether a render may begin now. The field could not follow one in the middle of its own work. */
  get mayRender(): boolean {
    return !this.isRendering && !this.#isBusy;
  }

  get control(): Control | undefined {
    return this.#value.control;
  }

  get controls(): readonly Control[] {
    return this.#value.controls;
  }

  get isGroup(): boolean {
    return this.#value.isGroup;
  }

  get readsForm(): boolean {
    return this.validator.readsForm;
  }

  get value(): string {
    this.catchUp();
    return this.#value.text;
  }

  start(): void {
    this.#mutations = new Mutations(() => this.catchUp());
  }

  /** Follows what scripts and morphs do in one root of the element: itself, or its shadow root. */
  observe(root: Node): void {
    this.#mutations?.observe(root, !!selectorOf(this.host));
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
    // The browser has only just validated the field, so nothing else is new.
    this.#quietly(() => {
      this.#showValidity();
      this.host.requestUpdate();
    });
  }

  restore(state: unknown): void {
    this.#change(() => {
      const content = this.memory.read(state, this.control);
      if (content) this.#value.restore(content);
    });
  }

  presentControl(): Control | undefined {
    this.#renderNow(false);
    return this.control;
  }

  prepare(): void {
    this.#renderNow(true);
    this.refresh('check');
  }

  /** For the end of each render. */
  rendered(): void {
    const previous = this.control;
    const hasChanged = !this.#isBusy && this.#mutations?.take();
    this.refresh('render');
    if (hasChanged || this.control !== previous || !this.host.hasUpdated) this.passToParts();
    else this.#quietly(() => lendTabIndex(this));
    // `validate()` is not called while the form's data is being made. No later render may come, so it is tried again in
    // a task.
    if (isMakingData(this.host.form)) setTimeout(() => this.publish('render'));
  }

  /** Gives the parts of the element their names and their place in the tab order. */
  passToParts(): void {
    this.#quietly(() => {
      this.naming.pass(this.isGroup ? undefined : this.control);
      lendTabIndex(this);
    });
  }

  /** Answers the mutations that the observer has not reported yet. */
  catchUp(): void {
    if (this.#isBusy) return;
    this.resets.runIfDue();
    if (this.#mutations?.take()) this.#afterMutation();
  }

  /** Brings the wrapped field, the validity and the saved state up to date. */
  refresh(occasion: Occasion = 'change'): void {
    if (!this.isStarted || this.#isBusy) return;
    this.resets.runIfDue();
    this.#quietly(() => {
      this.#findControls(occasion === 'render');
      this.#value.refresh(occasion === 'render');
      this.#passTick();
    });
    this.publish(occasion);
    this.#renderValue();
  }

  /** Tells the browser the validity and the state to save. */
  publish(occasion: Occasion = 'change'): void {
    if (!this.isStarted || this.#isBusy) return;
    this.#quietly(() => {
      const { host, control } = this;
      const state = this.memory.save(this.#value.entered, control);
      if (state) internalsOf(host).setFormValue(placeholderData(this), state);
      this.validator.publish(control, occasion);
      this.#showValidity();
    });
  }

  #showValidity(): void {
    const internals = internalsOf(this.host);
    const isInvalid = internals.willValidate && !internals.validity.valid;
    const showsInvalid =
      isInvalid &&
      (this.#isTouched || this.controls.some((each) => each.matches(':user-valid, :user-invalid')));
    showCustomState(this.host, 'user-invalid', showsInvalid);
    passAriaState(this, showsInvalid);
  }

  #noteChange(event: Event): void {
    // A class or a test that fires `change` itself speaks for the person.
    if (!event.isTrusted) this.#isTouched = true;
    // WebKit makes a field `:user-invalid` only after the event.
    afterInput(this.host, () => this.publish());
  }

  #forgetTouch(): void {
    this.#isTouched = false;
    if (this.host.form) attempted.delete(this.host.form);
  }

  #reset(): void {
    this.#forgetTouch();
    takeTick(this.host);
    this.#quietly(() => this.#value.reset());
    this.host.requestUpdate();
  }

  #quietly(action: () => void): void {
    const wasBusy = this.#isBusy;
    this.#isBusy = true;
    if (this.#mutations && !wasBusy) this.#mutations.ignoring(() => attempt(action));
    else attempt(action);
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
    const wasTicked = this.#renderedTick;
    const { control, text } = this.#value;
    this.#renderedValue = text;
    this.#renderedTick = !!control && isBox(control) && control.checked;
    if (this.isRendering) return;
    if (previous !== text) this.host.requestUpdate('value', previous);
    else if (wasTicked !== this.#renderedTick) this.host.requestUpdate();
  }

  #afterMutation(): void {
    const previous = this.control;
    this.refresh();
    if (this.control !== previous && !this.isRendering) this.host.requestUpdate();
    if (this.host.hasUpdated) this.passToParts();
  }

  #findControls(isNew: boolean): void {
    const { host, controls: previous } = this;
    const controls = findControls(host);
    const changesKind = isGroup(host, controls, this.#value) !== this.isGroup;
    if (changesKind) this.#changeKind(isNew);
    if (changesKind || !areSame(controls, previous)) {
      this.#value.changeControls(controls, isNew);
      const gone = previous.filter((control) => changesKind || !controls.includes(control));
      for (const control of gone) endLoans(host, control);
      // In a shadow root, Chromium goes on counting a removed radio button as one of its group.
      if (gone.length > 0) this.groupName = newPlaceholder();
      const isAllGone = gone.length > 0 && gone.length === previous.length;
      const isReplacedByPage = isAllGone && !this.#value.entered && !isNew;
      if (isReplacedByPage) this.#forgetTouch();
    }
    passAttributes(this);
    for (const control of controls) watchWrites(control, this.#writes);
  }

  /** Changes between one field and a radio group. What was entered is handed on. */
  #changeKind(isNew: boolean): void {
    this.#value.changeControls([], isNew);
    const { entered } = this.#value;
    this.#value = this.isGroup ? new FieldValue(this.host) : new GroupValue(this.host);
    if (entered) this.#value.restore(entered);
  }

  #passTick(): void {
    const { control } = this;
    if (!control || !isBox(control)) return;
    const tick = takeTick(this.host);
    if (tick === undefined) return;
    control.checked = tick;
    this.#value.noteEdit('script');
  }

  #afterWrite(node: Element, isEdit: boolean): void {
    if (this.#isBusy || this.isRendering) return;
    if (this.controls.includes(node as Control)) {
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
