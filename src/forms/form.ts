// Notices what a form is about to do: to validate, to be submitted or to be reset. The browser tells only its own
// fields, and an `invalid` event looks the same after a script's `checkValidity()`, which must show no errors.
import { memberOf } from '../shared/dom.js';
import { isSubmitting, onSubmitClick } from '../states/reveal/invalid.js';
import type { Control } from './control.js';
import { blockEnter } from './enter.js';
import { onFormData } from './entries.js';
import { fieldByHost, fieldsOf, listenAbove, topOf } from './fields.js';
import { formsWithReaders } from './validity.js';

const VALIDATING_METHODS = ['checkValidity', 'reportValidity', 'requestSubmit'] as const;

/** Each watched form, and where it was last listened to. */
const watched = new WeakMap<HTMLFormElement, WeakRef<EventTarget>>();

/** The forms whose fields all know of an attempt to submit. One attempt has an `invalid` event for each field. */
export const attempted: WeakSet<HTMLFormElement> = new WeakSet();

/** The form whose `requestSubmit()` is running. */
let requested: HTMLFormElement | undefined;

/** The wrapped fields whose element has had its `invalid` event in the check that is running. */
export const reported: WeakSet<Control> = new WeakSet();

function prepareFields(form: HTMLFormElement): void {
  for (const field of fieldsOf(form)) field.prepare();
}

function noteAttempt(form: HTMLFormElement): void {
  if (attempted.has(form)) return;
  attempted.add(form);
  for (const field of fieldsOf(form)) field.noteAttempt();
}

/** Gives the form a method of its own, since no event comes before a form validates. */
function wrapMethod(form: HTMLFormElement, name: (typeof VALIDATING_METHODS)[number]): void {
  // A field with that name hides the method.
  if (typeof form[name] !== 'function') return;
  const earlier = Object.hasOwn(form, name) ? form[name] : undefined;
  function method(this: HTMLFormElement, ...args: unknown[]): unknown {
    prepareFields(form);
    const outer = requested;
    if (name === 'requestSubmit') requested = form;
    try {
      return Reflect.apply(earlier ?? HTMLFormElement.prototype[name], this, args);
    } finally {
      requested = outer;
    }
  }
  Object.defineProperty(form, name, { value: method, writable: true, configurable: true });
}

function onSubmit(event: Event): void {
  if (event.isTrusted) noteAttempt(event.target as HTMLFormElement);
}

function onReset(event: Event): void {
  if (!event.isTrusted) return;
  const form = event.target as HTMLFormElement;
  attempted.delete(form);
  for (const field of fieldsOf(form)) field.resets.expect(event);
}

function onInvalid(event: Event): void {
  const target = event.target as Control;
  // A child that is in the form is validated after its element. The page hears of the two only once.
  if (reported.delete(target)) {
    event.stopImmediatePropagation();
    event.preventDefault();
    return;
  }
  const { form } = target;
  if (!form) return;
  for (const control of fieldByHost.get(target)?.controls ?? []) {
    if (control.form === form && control.willValidate && !control.validity.valid) reported.add(control);
  }

  if (attempted.has(form)) return;
  if (form === requested || isSubmitting(form)) return noteAttempt(form);
  queueMicrotask(() => {
    // A microtask runs in the middle of a dispatch only if no script began it.
    if (event.eventPhase !== Event.NONE) noteAttempt(form);
  });
}

function onClick(event: Event): void {
  const button = onSubmitClick(event);
  if (button?.form) prepareFields(button.form);
}

function onKeyPress(event: Event): void {
  const { form } = event.target as Control;
  if ((event as KeyboardEvent).key !== 'Enter' || !form || !watched.has(form)) return;
  prepareFields(form);
  blockEnter(form, event);
}

/** A radio button that loses its tick to another one gets no event. */
function onChange(event: Event): void {
  const { type, form } = event.target as Control;
  if (type === 'radio' && form) prepareFields(form);
}

/** An edit in one field can decide whether another is valid, as with a password and its confirmation. */
function onInput(event: Event): void {
  const form = (event.composedPath() as Control[]).find((node) => formsWithReaders.has(node.form!))?.form;
  for (const field of form ? fieldsOf(form) : []) {
    if (field.readsForm) field.publish();
  }
}

/** With `form="id"`, a field's events do not pass the form. So these listen above it. */
const LISTENERS = {
  invalid: onInvalid,
  submit: onSubmit,
  reset: onReset,
  click: onClick,
  keypress: onKeyPress,
  input: onInput,
  change: onChange,
  formdata: onFormData,
};

/** Watches a form that has a field with the mixin. The listeners are shared and hold no element, so they can stay. */
export function watchForm(form: HTMLFormElement): void {
  const top = topOf(form);
  if (watched.get(form)?.deref() === top) return;
  for (const [type, listener] of Object.entries(LISTENERS)) listenAbove(form, type, listener);
  const isKnown = watched.has(form);
  watched.set(form, new WeakRef(top));
  if (isKnown) return;
  // The listeners above stay behind if the form is taken out of its tree. This one is on the form itself, so that its
  // data is still right.
  memberOf(form, 'addEventListener').call(form, 'formdata', onFormData, true);
  for (const name of VALIDATING_METHODS) wrapMethod(form, name);
}
