import type { Control } from './control.js';
import type { FieldHost } from './fields.js';
import { isRendered } from './inside.js';
import { lend, lendFlag, ownAttribute } from './lend.js';

/** Gives the wrapped field what the element's attributes say. */
export function passAttributes(host: FieldHost, control: Control): void {
  const isChild = host.contains(control);
  lendFlag(host, control, 'required', host.required);
  lendFlag(host, control, 'readonly', host.hasAttribute('readonly'));
  // A disabled `<fieldset>` reaches a child by itself.
  lendFlag(host, control, 'disabled', isChild ? host.disabled : host.matches(':disabled'));
  lend(host, control, 'autocomplete', host.getAttribute('autocomplete'));
  // `form=""` keeps a nameless field of the element's own template out of the form, as a shadow root would.
  // The page's own children stay in it, since browsers file the values for Back by the form's fields.
  const isPrivate = isChild && !control.name && isRendered(host, control);
  const childForm = isChild ? ownAttribute(host, 'form') : null;
  lend(host, control, 'form', isPrivate ? '' : childForm);
  // A child that names another form takes the element along.
  lend(host, host, 'form', isChild && control.name ? ownAttribute(control, 'form') : null);
}
