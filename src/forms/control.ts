// The kinds of native field, and what each of them submits.
import type { FormValue } from './api.js';

/** A native field. */
export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

type InputOf<Type> = HTMLInputElement & { type: Type };

const TYPED = /^(text|search|tel|url|email|password|number|date|month|week|time|datetime-local)$/;

// These go by name, because `instanceof` fails for an element of another frame.
export function isControl(node: Element): node is Control {
  return ['input', 'textarea', 'select'].includes(node.localName);
}

export function isSelect(control: Control): control is HTMLSelectElement {
  return control.localName === 'select';
}

export function isBox(control: Control): control is InputOf<'checkbox' | 'radio'> {
  return control.type === 'checkbox' || control.type === 'radio';
}

export function isRadio(control: Control): control is InputOf<'radio'> {
  return control.type === 'radio';
}

export function isFileInput(control: Control): control is InputOf<'file'> {
  return control.type === 'file';
}

/** Whether the element is an `<input>` that is filled in by typing. */
export function isTyped(node: Element): boolean {
  return isControl(node) && TYPED.test(node.type);
}

/** Whether a click changes the field, or opens its picker. */
export function actsOnClick(control: Control): boolean {
  return isBox(control) || isFileInput(control) || control.type === 'color';
}

/** What the field would submit by itself. */
export function formValueOf(control: Control): FormValue {
  if (control.disabled) return null;
  if (isSelect(control)) {
    const enabled = [...control.selectedOptions].filter(
      (option) => !option.closest('optgroup[disabled], option[disabled]'),
    );
    return enabled.map((option) => option.value);
  }
  if (isBox(control)) return control.checked ? control.value : null;
  if (!isFileInput(control)) return control.value;
  return control.files?.length ? [...control.files] : new File([], '', { type: 'application/octet-stream' });
}
