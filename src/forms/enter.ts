// Enter in a native field submits its form. The browser does not do that for a field that is not in the form itself.
import { elementsOf, memberOf } from '../shared/dom.js';
import { isTyped, type Control } from './control.js';
import { afterInput, fieldsOf, requestSubmit, type FormField } from './fields.js';
import { findTabStop } from './inside.js';
import { writeAttribute } from './lend.js';

/** For each Enter, the innermost field that it was pressed in, and the node that had the focus. */
const presses = new WeakMap<Event, { field: FormField; origin: HTMLElement }>();

/** Whether Enter on `node` is left to us: it means nothing there, and no form of the node's own will answer. */
function leavesEnter(node: HTMLElement): boolean {
  const { localName, type, form, disabled } = node as Control;
  if (disabled) return false;
  if (localName === 'input') return !form && !/^(submit|image|reset|button|file|color)$/.test(type);
  if (localName === 'select') return !form && type === 'select-multiple';
  return !node.isContentEditable && !node.matches('textarea, button, summary, a[href]');
}

function defaultButtonOf(form: HTMLFormElement): HTMLButtonElement | undefined {
  // `form.elements` leaves image buttons out.
  const root = memberOf(form, 'getRootNode').call(form) as ParentNode;
  const buttons = [...root.querySelectorAll<HTMLButtonElement>('button, input')];
  return buttons.find((button) => button.form === form && /^(submit|image)$/.test(button.type));
}

/** Whether the field is one to type in that the browser does not know of. */
function hidesTextField({ host, control }: FormField): boolean {
  const inner = (control ?? findTabStop(host)) as Control | undefined;
  return !!inner && isTyped(inner) && !inner.form;
}

/** Clicks the form's first submit button. A form that has none is submitted from its only text field. */
function submitImplicitly(form: HTMLFormElement, field: FormField, origin: HTMLElement): void {
  const button = defaultButtonOf(form);
  if (button) return button.click();
  if (field.controls.includes(origin as Control) && !isTyped(origin)) return;
  const hasAnotherTextField =
    elementsOf(form).some(isTyped) ||
    fieldsOf(form).some((other) => other !== field && hidesTextField(other));
  if (!hasAnotherTextField) requestSubmit(form);
}

/** For `keypress`, which unlike `keydown` does not come when an input method has taken the key. */
export function submitAtEnter(field: FormField, event: Event): void {
  if ((event as KeyboardEvent).key !== 'Enter' || !field.host.form) return;
  const isNew = !presses.has(event);
  presses.set(event, { field, origin: event.composedPath()[0] as HTMLElement });
  if (!isNew) return;
  // By then the page has had its chance to cancel the key, and the browser has fired its `change`.
  afterInput(field.host, () => {
    const press = presses.get(event)!;
    const { form } = press.field.host;
    if (form && !event.defaultPrevented && leavesEnter(press.origin)) {
      submitImplicitly(form, press.field, press.origin);
    }
  });
}

/** For Enter in a native field: a second text field keeps a form with no button from being submitted. */
export function blockEnter(form: HTMLFormElement, event: Event): void {
  const target = event.target as Element;
  if (target.localName !== 'input' || defaultButtonOf(form)) return;
  // The browser counts only native ones, so it is shown one for each until the key is over.
  for (const { host } of fieldsOf(form).filter(hidesTextField)) {
    const standIn = host.ownerDocument.createElement('input');
    standIn.style.setProperty('display', 'none', 'important');
    writeAttribute(standIn, 'form', host.getAttribute('form'));
    host.before(standIn);
    afterInput(host, () => standIn.remove());
  }
}
