// What a person does to the wrapped field.
import type { Field } from './field.js';

/** Fires `input` or `change` as a native field does. */
export function announce(target: Element, type: string): void {
  target.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}

/** Listens on one root of the element: itself, or its shadow root. */
export function watchEdits(field: Field, root: EventTarget): void {
  function isFromControl({ target }: Event): boolean {
    return field.controls.some((control) => control === target);
  }

  function beforeHandlers(event: Event): void {
    field.catchUp();
    if (isFromControl(event)) field.noteEdit(event);
  }

  function afterHandlers(event: Event): void {
    if (!isFromControl(event)) return;
    field.refresh();
    const staysInShadowRoot = !event.composed && root !== field.host;
    if (staysInShadowRoot) announce(field.host, event.type);
  }

  for (const type of ['input', 'change']) {
    root.addEventListener(type, beforeHandlers, true);
    root.addEventListener(type, afterHandlers);
  }
  // Leaving the field can make it `:user-invalid`.
  root.addEventListener('focusout', () => field.publish(), true);
}
