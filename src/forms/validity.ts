// Works out what is wrong with a field, and tells the browser.
import { nameOf, report, toText } from '../shared/messages.js';
import { internalsOf } from '../shared/internals.js';
import { VALIDITY_FLAGS } from '../shared/validity-flags.js';
import type { FormValue } from './api.js';
import { areSame } from './content.js';
import type { Control } from './control.js';
import { askFormValue, dataCount, isMakingData } from './entries.js';
import type { FieldHost } from './fields.js';
import { findTabStop } from './inside.js';

type Flag = (typeof VALIDITY_FLAGS)[number];

let missingMessage: string | undefined;

function isEmpty(value: FormValue): boolean {
  if (value instanceof FormData) return [...value].length === 0;
  return Array.isArray(value) ? value.length === 0 : !value;
}

function flagsOf(control: Control | undefined): Flag[] {
  const validity = control?.validity;
  return validity?.valid === false ? VALIDITY_FLAGS.filter((flag) => validity[flag]) : [];
}

/** The browser's words for a missing value, in the person's language. */
function messageForMissing(): string {
  missingMessage ??= Object.assign(document.createElement('input'), { required: true }).validationMessage;
  return missingMessage;
}

/** The browser's words for a value that will not do, in the person's language. */
function messageForFault(): string {
  return Object.assign(document.createElement('input'), { pattern: 'a', value: 'b' }).validationMessage;
}

/** What the class's `validate()` says. */
function askClass(host: FieldHost): string {
  const message: unknown = host.validate() ?? '';
  if (typeof message === 'string') return message;
  throw new TypeError(`${nameOf(host)} validate() returned ${toText(message)}. Return a message, or ''.`);
}

/** Why a field is validated: something has changed, it has rendered, or someone is about to rely on the answer. */
export type Occasion = 'change' | 'render' | 'check';

/** The forms with a field whose `validate()` reads their data. */
export const formsWithReaders: WeakSet<HTMLFormElement> = new WeakSet();

/** Sets an element's validity from the wrapped field's constraints, `setCustomValidity()` and the class's methods. */
export class Validator {
  customMessage = '';
  readsForm = false;
  readonly #host: FieldHost;
  #classMessage = '';
  /** What `validate()` and `formValue()` threw when they were last called. Either makes the field invalid. */
  readonly #faults = new Map<'validate' | 'formValue', unknown>();
  #reported: string[] = [];
  /** What the browser was last told. */
  #told: unknown[] = [];

  constructor(host: FieldHost) {
    this.#host = host;
  }

  publish(control: Control | undefined, occasion: Occasion): void {
    const host = this.#host;
    const internals = internalsOf(host);
    // A field that is disabled by its own attribute must not hold up the form through the element.
    if (control && !control.willValidate && internals.willValidate) return this.#tell([], '');

    // While the form's data is made, `validate()` could not read it. Its last answer stands.
    const mayAsk = !isMakingData(internals.form);
    const isMissing = this.#judgeValue(control, mayAsk && occasion === 'check' && internals.willValidate);
    if (mayAsk) this.#judgeByClass();
    if (mayAsk) this.#report(occasion);

    const flags: Flag[] = isMissing ? ['valueMissing'] : flagsOf(control);
    const hasFault = this.#faults.size > 0;
    const ownMessage = this.customMessage || this.#classMessage;
    if (ownMessage || hasFault) flags.push('customError');
    if (flags.length === 0) return this.#tell([], '');
    const message = ownMessage || (isMissing ? messageForMissing() : control?.validationMessage);
    // A disabled field keeps its flags but has no message, and the browser takes no flags without one.
    this.#tell(flags, message || (hasFault && messageForFault()) || ' ', control ?? findTabStop(host));
  }

  #tell(flags: Flag[], message: string, anchor?: HTMLElement): void {
    const told = [...flags, message, anchor];
    const internals = internalsOf(this.#host);
    if (areSame(told, this.#told) && internals.validity.valid === (flags.length === 0)) return;
    internals.setValidity(Object.fromEntries(flags.map((flag) => [flag, true])), message, anchor);
    this.#told = told;
  }

  /** Calls `formValue()` if its answer matters now. Returns whether a value is missing that no native field would miss. */
  #judgeValue(control: Control | undefined, isCheck: boolean): boolean {
    const host = this.#host;
    const needsValue = !control && host.required && !host.matches(':disabled, [readonly]');
    const hasFailed = this.#faults.delete('formValue');
    if (!needsValue && !isCheck && !hasFailed) return false;
    try {
      return isEmpty(askFormValue(host)) && needsValue;
    } catch (error) {
      this.#faults.set('formValue', error);
      return needsValue && !host.value;
    }
  }

  #judgeByClass(): void {
    const host = this.#host;
    const countBefore = dataCount;
    this.#classMessage = '';
    this.#faults.delete('validate');
    try {
      if (!this.customMessage) this.#classMessage = askClass(host);
    } catch (error) {
      this.#faults.set('validate', error);
    }
    this.readsForm ||= dataCount !== countBefore;
    if (this.readsForm && host.form) formsWithReaders.add(host.form);
  }

  /**
   * Reports what the class has thrown, once for as long as it lasts and again at each check. Right at a change the
   * moment may be to blame: a signal cannot be read while it announces itself, and a new element has no form yet.
   */
  #report(occasion: Occasion): void {
    if (this.#faults.size === 0) this.#reported = [];
    const isDue = occasion === 'check' || (occasion === 'render' && this.#host.isConnected);
    if (!isDue) return;
    const known = occasion === 'check' ? [] : this.#reported;
    const errors = [...this.#faults.values()];
    this.#reported = errors.map(toText);
    for (const error of errors) {
      if (!known.includes(toText(error))) report(error);
    }
  }
}
