// Works out what is wrong with a field, and tells the browser.
import { attempt } from '../shared/guard.js';
import { nameOf, toText } from '../shared/messages.js';
import { internalsOf } from '../shared/internals.js';
import type { FormValue } from './api.js';
import type { Control } from './control.js';
import type { FieldHost } from './fields.js';
import { findTabStop } from './inside.js';

const FLAGS = [
  'badInput',
  'customError',
  'patternMismatch',
  'rangeOverflow',
  'rangeUnderflow',
  'stepMismatch',
  'tooLong',
  'tooShort',
  'typeMismatch',
  'valueMissing',
] as const;

let emptyField: HTMLInputElement | undefined;

function isEmpty(value: FormValue): boolean {
  if (value instanceof FormData) return [...value].length === 0;
  return Array.isArray(value) ? value.length === 0 : !value;
}

/** For an element that wraps no field: a native one with the same fault, whose message is in the person's language. */
function standInFor(host: FieldHost): Control | undefined {
  const needsValue = host.required && !host.matches(':disabled, [readonly]');
  if (!needsValue || !isEmpty(host.formValue())) return undefined;
  emptyField ??= Object.assign(document.createElement('input'), { required: true });
  return emptyField;
}

/** What the class's `validate()` says. */
function askClass(host: FieldHost): string {
  const message: unknown = host.validate() ?? '';
  if (typeof message === 'string') return message;
  throw new TypeError(`${nameOf(host)} validate() returned ${toText(message)}. Return a message, or ''.`);
}

/** Sets the element's validity from the wrapped field's constraints, `setCustomValidity()` and `validate()`. */
export function publishValidity(host: FieldHost, control: Control | undefined, customMessage: string): void {
  const internals = internalsOf(host);
  // A field that is disabled by its own attribute must not hold up the form through the element.
  if (control && !control.willValidate && internals.willValidate) return internals.setValidity({});

  const judge = control ?? standInFor(host);
  const flags: ValidityStateFlags = Object.fromEntries(FLAGS.map((flag) => [flag, !!judge?.validity[flag]]));
  let message = customMessage;
  attempt(() => {
    message ||= askClass(host);
  });
  if (message) flags.customError = true;
  // A disabled field keeps its flags but has no message, and the browser takes no flags without one.
  message ||= judge?.validationMessage || ' ';
  internals.setValidity(flags, message, control ?? findTabStop(host));
}
