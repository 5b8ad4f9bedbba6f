/** What `ButtonControl` gives an element. Each member means the same as on `<button>`. */
export interface ButtonControlApi {
  type: 'submit' | 'reset' | 'button';
  name: string;
  value: string;
  /** The attribute. `matches(':disabled')` counts a `<fieldset>` too. */
  disabled: boolean;
  get form(): HTMLFormElement | null;
  /** An id sets the attribute, because React assigns `form="id"` to the property. */
  set form(id: HTMLFormElement | string | null);
  formAction: string;
  formEnctype: string;
  formMethod: string;
  formNoValidate: boolean;
  formTarget: string;
  readonly labels: NodeListOf<HTMLLabelElement>;
  /** Called by the browser. An override calls `super`. */
  formDisabledCallback(disabled: boolean): void;
}

/** The static side of `ButtonControl`. */
export interface ButtonControlStatics {
  /** A selector for the `<button>` that the element wraps. Without one, the element is the button itself. */
  control?: string;
  readonly formAssociated: boolean;
}
