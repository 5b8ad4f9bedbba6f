// A field gives the browser only a placeholder, which is replaced when the form's data is made. So the data is
// read at that moment, whatever a script has done before, and the browser has no secret to put in the history.
import { attempt } from '../../shared/guard.js';
import type { FormValue } from './api.js';
import { areSame } from './content.js';
import { formValueOf } from './control.js';
import { fieldsOf, type FormField } from './fields.js';

type Entry = [name: string, value: FormDataEntryValue];

/** Another copy of Lamella may have fields in the same form. */
const PREFIX = `lamella-${Math.random().toString(36).slice(2)}-`;
let count = 0;

export function newPlaceholder(): string {
  count += 1;
  return PREFIX + count;
}

function toEntries(name: string, value: FormValue): Entry[] {
  if (value instanceof FormData) return [...value];
  if (value === null || !name) return [];
  return [value].flat().map((each) => [name, each]);
}

/** What the element submits. It needs no name if the wrapped field has one. */
function entriesOf({ host, control }: FormField): Entry[] {
  let value = control ? formValueOf(control) : host.value;
  attempt(() => {
    value = host.formValue() ?? null;
  });
  return toEntries(host.name || (control?.name ?? ''), value);
}

/** Puts the field's entries in place of its placeholder. */
function fillIn(entries: Entry[], field: FormField, form: HTMLFormElement): void {
  const place = entries.findIndex(([name]) => name === field.placeholder);
  if (place < 0) return;
  entries.splice(place, 1);
  field.prepare();
  const { control } = field;
  const wanted = entriesOf(field);
  const fromChild = control?.form === form ? toEntries(control.name, formValueOf(control)) : [];
  if (areSame(wanted.flat(), fromChild.flat())) return;

  // The element has another name than its child, or its class submits something else.
  for (const [childName] of fromChild) {
    const found = entries.findIndex(([name], index) => index >= place && name === childName);
    if (found >= 0) entries.splice(found, 1);
  }
  entries.splice(place, 0, ...wanted);
}

export function onFormData(event: Event): void {
  const { formData } = event as FormDataEvent;
  const form = event.target as HTMLFormElement;
  const entries = [...formData];
  if (!entries.some(([name]) => name.startsWith(PREFIX))) return;
  const names = new Set(formData.keys());
  // From the last, so that an element comes after the fields inside it.
  for (const field of fieldsOf(form).reverse()) fillIn(entries, field, form);
  // `FormData` can only append, so to keep the order it is filled anew.
  for (const name of names) formData.delete(name);
  for (const [name, value] of entries) formData.append(name, value);
}
