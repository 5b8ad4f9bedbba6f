// A field gives the browser only a placeholder, which is replaced when the form's data is made. So the data is
// read at that moment, whatever a script has done before, and the browser has no secret to put in the history.
import { attempt } from '../shared/guard.js';
import { nameOf, report } from '../shared/messages.js';
import type { FormValue } from './api.js';
import { areSame } from './content.js';
import { formValueOf } from './control.js';
import { fieldsOf, type FieldHost, type FormField } from './fields.js';
import { findControls } from './inside.js';
import { ownNameOf } from './lend.js';

type Entry = [name: string, value: FormDataEntryValue];

/** Another copy of Lamella may have fields in the same form. */
const PREFIX = `lamella-${Math.random().toString(36).slice(2)}-`;
let count = 0;

/** Each form's last `formdata` event. One event is heard both above its form and on it. */
const answered = new WeakMap<HTMLFormElement, Event>();

/** How often the data of any form has been made. */
export let dataCount = 0;

/** Whether the form's data is being made now, when a second `new FormData(form)` would throw. */
export function isMakingData(form: HTMLFormElement | null): boolean {
  return !!form && !!answered.get(form)?.eventPhase;
}

export function newPlaceholder(): string {
  count += 1;
  return PREFIX + count;
}

/** What the browser is given in place of the field's value. */
export function placeholderData({ placeholder }: FormField): FormData {
  const data = new FormData();
  data.append(placeholder, '');
  return data;
}

function toEntries(name: string, value: FormValue): Entry[] {
  if (value instanceof FormData) return [...value];
  if (value === null || !name) return [];
  return [value].flat().map((each) => [name, each]);
}

/** What the class's `formValue()` gives. Throws if a form could not take it. */
export function askFormValue(host: FieldHost): FormValue {
  const value = host.formValue() ?? null;
  if (value === null || typeof value === 'string' || value instanceof FormData) return value;
  try {
    for (const each of [value].flat()) new FormData().append('', each);
  } catch (cause) {
    throw new TypeError(
      `${nameOf(host)} formValue() returned something that cannot become text. Return text, files, FormData or null.`,
      { cause },
    );
  }
  return value;
}

/** What the class's `formValue()` gives. If that fails, the field is invalid, and data that is made anyway has its own value. */
function valueToSubmit({ host, control }: FormField): FormValue {
  try {
    return askFormValue(host);
  } catch (error) {
    report(error);
    return control ? formValueOf(control) : host.value;
  }
}

/** What the element submits. It needs no name if the wrapped field has one. */
export function entriesOf(field: FormField): Entry[] {
  const value = valueToSubmit(field);
  return toEntries(field.host.name || (field.control ? ownNameOf(field.control) : ''), value);
}

/** What the browser has taken from a child that is in the form itself. */
function entriesOfChild({ host }: FormField, form: HTMLFormElement): Entry[] {
  let entries: Entry[] = [];
  attempt(() => {
    entries = findControls(host)
      .filter((child) => child.form === form && !child.matches(':disabled'))
      .flatMap((child) => toEntries(child.name, formValueOf(child)));
  });
  return entries;
}

/** Removes the entries of a child, which come after `start`. */
function takeOut(entries: Entry[], unwanted: Entry[], start: number): void {
  for (const [name, value] of unwanted) {
    const isNamed = (entry: Entry, index: number): boolean => index >= start && entry[0] === name;
    const exact = entries.findIndex((entry, index) => isNamed(entry, index) && entry[1] === value);
    const found = exact >= 0 ? exact : entries.findIndex(isNamed);
    if (found >= 0) entries.splice(found, 1);
  }
}

/** Puts the field's entries in place of its placeholder. */
function fillIn(entries: Entry[], field: FormField, form: HTMLFormElement): void {
  const place = entries.findIndex(([name]) => name === field.placeholder);
  const fromChild = entriesOfChild(field, form);
  field.prepare();
  // A disabled element has no placeholder. A child that was only just added may not be disabled yet, so its entries are
  // removed.
  if (field.host.matches(':disabled')) takeOut(entries, fromChild, 0);
  if (place < 0) return;

  entries.splice(place, 1);
  const wanted = entriesOf(field);
  if (areSame(wanted.flat(), fromChild.flat())) return;
  // The element has another name than its child, or its class submits something else.
  takeOut(entries, fromChild, place);
  entries.splice(place, 0, ...wanted);
}

export function onFormData(event: Event): void {
  const form = event.target as HTMLFormElement;
  if (answered.get(form) === event) return;
  answered.set(form, event);
  dataCount += 1;
  const fields = fieldsOf(form);
  if (fields.length === 0) return;

  const { formData } = event as FormDataEvent;
  const entries = [...formData];
  // From the last, so that an element comes after the fields inside it.
  for (const field of fields.reverse()) fillIn(entries, field, form);
  // `FormData` can only append, so to keep the order it is filled anew.
  for (const name of new Set(formData.keys())) formData.delete(name);
  for (const [name, value] of entries) formData.append(name, value);
}
