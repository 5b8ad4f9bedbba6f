import { memberOf } from '../shared/dom.js';

/** Whether the browser would close `popup` for this submission, were it a `<dialog>`. */
export function submitsTo(popup: Element, form: Element, submitter: Element | null): boolean {
  const method = submitter?.getAttribute('formmethod') ?? memberOf(form, 'getAttribute')('method');
  const owner = memberOf(form, 'closest')(`dialog, lm-popup, ${CSS.escape(popup.localName)}`);
  return method?.toLowerCase() === 'dialog' && owner === popup;
}

/** What a native dialog's `returnValue` would be: the button's value, or where an image button was clicked. */
export function answerOf(form: HTMLFormElement, submitter: HTMLElement | null): string {
  const { type, name } = (submitter ?? {}) as Partial<HTMLInputElement>;
  if (type !== 'image') return submitter?.getAttribute('value') ?? '';
  const data = new FormData(form, submitter);
  return ['x', 'y'].map((axis) => data.get(name ? `${name}.${axis}` : axis)).join();
}
