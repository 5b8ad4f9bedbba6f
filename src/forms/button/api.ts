/** What `ButtonControl` gives an element. Each member means the same as on `<button>`. */
export interface ButtonControlApi {
  /** What a press does to the form. By default `'submit'`, or `'button'` if it has `command` or `commandfor`. */
  type: 'submit' | 'reset' | 'button';
  /** The `name` attribute, under which `value` is sent when this button submits the form. */
  name: string;
  /** The `value` attribute. */
  value: string;
  /** The attribute. `matches(':disabled')` counts a `<fieldset>` too. */
  disabled: boolean;
  /** The form that the element belongs to. */
  get form(): HTMLFormElement | null;
  /** An id sets the attribute, because React assigns `form="id"` to the property. */
  set form(id: HTMLFormElement | string | null);
  /** Overrides the form's `action` when this button submits it. */
  formAction: string;
  /** Overrides the form's `enctype` when this button submits it. */
  formEnctype: string;
  /** Overrides the form's `method` when this button submits it. */
  formMethod: string;
  /** Whether this button submits the form without validating it. */
  formNoValidate: boolean;
  /** Overrides the form's `target` when this button submits it. */
  formTarget: string;
  /** The `<label>` elements that name it. */
  readonly labels: NodeListOf<HTMLLabelElement>;
  /** Called by the browser. An override calls `super`. */
  formDisabledCallback(disabled: boolean): void;
}

/** The static side of `ButtonControl`. */
export interface ButtonControlStatics {
  /** A selector for the `<button>` that the element wraps. Without one, the element is the button itself. */
  control?: string;
  /** `true`, which tells the browser that the element can belong to a form. */
  readonly formAssociated: boolean;
}
