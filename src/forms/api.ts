/** What a field submits: one value, several under its name, entries with names of their own, or nothing. */
export type FormValue = string | File | readonly (string | File)[] | FormData | null;

/** What `FormControl` gives an element. A member that `<input>` has too means the same here. */
export interface FormControlApi {
  /** The `name` attribute, under which the value is submitted. */
  name: string;
  /** The present value. It is `defaultValue` until it is set or the person changes it, and is never reflected. */
  value: string;
  /** The `value` attribute, which a reset goes back to. */
  defaultValue: string;
  /** The attribute. `matches(':disabled')` counts a `<fieldset>` too. */
  disabled: boolean;
  /** The `required` attribute, which makes an empty value invalid. */
  required: boolean;
  /** The form that the element belongs to. */
  get form(): HTMLFormElement | null;
  /** An id sets the attribute, because React assigns `form="id"` to the property. */
  set form(id: HTMLFormElement | string | null);
  /** The `<label>` elements that name it. */
  readonly labels: NodeListOf<HTMLLabelElement>;
  /** Which constraints the value breaks. */
  readonly validity: ValidityState;
  /** What the browser would say is wrong, or `''`. */
  readonly validationMessage: string;
  /** Whether it takes part in its form's validation. A disabled field does not. */
  readonly willValidate: boolean;
  /** Returns whether the value is valid, and fires `invalid` if it is not. */
  checkValidity(): boolean;
  /** Like `checkValidity`, but also shows the message to the person. */
  reportValidity(): boolean;
  /** Makes the field invalid with this message, until it is called with `''`. */
  setCustomValidity(message: string): void;
  /** Takes a change that the person made: sets the value, and fires `input` and `change`. A disabled or read-only field ignores it. */
  commit(value: string): void;
  /** Override it to return what is wrong with the value, or `''`. */
  validate(): string;
  /** Override it to submit something other than `value`. */
  formValue(): FormValue;
  /** Called by the browser. An override calls `super`. */
  formAssociatedCallback(form: HTMLFormElement | null): void;
  /** Called by the browser. An override calls `super`. */
  formDisabledCallback(disabled: boolean): void;
  /** Called by the browser. An override calls `super`. */
  formResetCallback(): void;
  /** Called by the browser. An override calls `super`. */
  formStateRestoreCallback(state: string | File | FormData | null, reason: 'restore' | 'autocomplete'): void;
}

/** The static side of `FormControl`. */
export interface FormControlStatics {
  /** A selector for the `<input>`, `<textarea>` or `<select>` that the element wraps. */
  control?: string;
  /** `true`, which tells the browser that the element can belong to a form. */
  readonly formAssociated: boolean;
}
