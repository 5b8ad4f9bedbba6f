// The `invalid` event does not say whether a submission or a script's check caused it.
import { elementsOf, memberOf } from '../../shared/dom.js';
import { isConcealed, reveal } from './reveal.js';

/** The click on a submit button that the running script has made. */
let submitting: { click: Event; button: HTMLButtonElement } | undefined;

/** The events that were answered. Each passes every revealable element around its field. */
const answered = new WeakSet<Event>();

/** Notes a click on a submit button, which a custom button makes by script on a person's behalf. Returns that button. */
export function onSubmitClick(click: Event): HTMLButtonElement | undefined {
  const path = click.composedPath() as HTMLButtonElement[];
  const button = path.find(({ type }: { type: string }) => type === 'submit' || type === 'image');
  if (!button) return undefined;
  submitting = { click, button };
  queueMicrotask(() => {
    submitting = undefined;
  });
  return button;
}

/** Whether that click is what has the browser validate `form` now. */
export function isSubmitting(form: HTMLFormElement): boolean {
  if (submitting?.button.form !== form) return false;
  const { click, button } = submitting;
  const validates = !button.formNoValidate && !memberOf(form, 'hasAttribute').call(form, 'novalidate');
  const isClickOver = click.eventPhase === Event.NONE;
  return validates && isClickOver && !click.defaultPrevented;
}

function isFirstInvalid(form: HTMLFormElement, field: Element): boolean {
  // This search ends at once, which spares listing a large form for each of its invalid fields.
  const first = memberOf(form, 'querySelector').call(
    form,
    ':invalid:not(fieldset)',
  ) as HTMLInputElement | null;
  const isEarlier =
    first?.form === form && first.compareDocumentPosition(field) & Node.DOCUMENT_POSITION_FOLLOWING;
  if (isEarlier) return false;
  return elementsOf(form).find((each) => each.matches(':invalid:not(fieldset)')) === field;
}

/** Reveals the first invalid field of a form that is being submitted, before the browser goes to focus it. */
export function onInvalid(event: Event): void {
  const field = event.target as Element & { form?: HTMLFormElement | null };
  // A form-associated custom element need not say which form it has.
  const form = field.form ?? field.closest('form');
  if (!form || answered.has(event) || !isConcealed(field) || !isFirstInvalid(form, field)) return;
  answered.add(event);
  if (isSubmitting(form)) {
    reveal(field);
    return;
  }
  // A microtask runs during the event's dispatch only if the browser sent it, and not a script's `checkValidity()`.
  queueMicrotask(() => {
    if (event.eventPhase !== Event.NONE) reveal(field);
  });
}
