import { internalsOf } from '../shared/internals.js';
import { isBox, type Control } from './control.js';
import type { FieldHost, FormField } from './fields.js';
import { isRendered } from './inside.js';
import { isLent, lend, lendFlag, ownAttribute, ownNameOf } from './lend.js';
import { hasMember } from './members.js';
import { offerRole } from './role.js';

/** The boxes that were last seen with a lent `checked`. */
const ticked = new WeakSet<Element>();

function passDefaultTick(host: FieldHost, box: HTMLInputElement): void {
  // A class with a `checked` of its own has its own use for the attribute.
  const isOn = host.hasAttribute('checked') && hasMember(host, 'checked');
  const wasMorphed = ticked.delete(box) && !isLent(box, 'checked');
  lendFlag(host, box, 'checked', isOn);
  if (isLent(box, 'checked')) ticked.add(box);
  // A morph has unticked the box, because the server's markup has `checked` on the element and not on the box.
  if (isOn && wasMorphed) box.checked = true;
}

function passTo({ host, isGroup, groupName }: FormField, control: Control): void {
  const isChild = host.contains(control);
  lendFlag(host, control, 'required', host.required);
  lendFlag(host, control, 'readonly', host.hasAttribute('readonly'));
  // A disabled `<fieldset>` reaches a child by itself.
  lendFlag(host, control, 'disabled', isChild ? host.disabled : host.matches(':disabled'));
  lend(host, control, 'autocomplete', host.getAttribute('autocomplete'));
  // `form=""` keeps a nameless field of the element's own template out of the form, as a shadow root would.
  // The page's own children stay in it, since browsers file the values for Back by the form's fields.
  const isPrivate = isChild && !ownNameOf(control) && (isGroup || isRendered(host, control));
  const childForm = isChild ? ownAttribute(host, 'form') : null;
  lend(host, control, 'form', isPrivate ? '' : childForm);
  if (isGroup) {
    // Only a common name makes the buttons exclude each other, and gives them the arrow keys and one tab stop.
    lend(host, control, 'name', groupName);
  } else if (isBox(control)) {
    passDefaultTick(host, control);
  }
}

/** Gives the wrapped fields what the element's attributes say. */
export function passAttributes(field: FormField): void {
  const { host, controls } = field;
  const [first] = controls;
  if (!first) return;
  for (const control of controls) passTo(field, control);
  // A child that names another form takes the element along.
  lend(host, host, 'form', host.contains(first) && ownNameOf(first) ? ownAttribute(first, 'form') : null);
}

/** Tells a screen reader whether the field is wrong. A radio group is the element itself, and so gets its role here. */
export function passAriaState({ host, control, isGroup }: FormField, showsInvalid: boolean): void {
  const invalid = host.getAttribute('aria-invalid') ?? (showsInvalid ? 'true' : null);
  if (control && !isGroup) lend(host, control, 'aria-invalid', invalid);
  const internals = internalsOf(host);
  const wasGroup = internals.role === 'radiogroup';
  // Around one field the element is nothing to announce, or its labels would be read twice.
  const roleOfWrapper = control ? 'none' : null;
  const hasRole = offerRole(host, isGroup ? 'radiogroup' : roleOfWrapper);
  if (!hasRole || (!isGroup && !wasGroup)) return;
  internals.ariaRequired = isGroup && host.required ? 'true' : null;
  internals.ariaInvalid = isGroup ? (invalid ?? 'false') : null;
}
