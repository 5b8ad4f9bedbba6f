import { memberOf } from '../shared/dom.js';

/** Whether the node is a popup of any class or copy, or a dialog in the form's own tree. Both have a `returnValue`. */
function takesSubmission(node: Element, form: Element): boolean {
  if (node.localName === 'dialog') return node.getRootNode() === memberOf(form, 'getRootNode')();
  return node.localName === 'lm-popup' || typeof (node as { returnValue?: unknown }).returnValue === 'string';
}

/** The nearest popup or dialog around a form that is being submitted, also through slots. */
export function ownerOf(event: Event): Element | undefined {
  return (event.composedPath() as Element[]).find((node) => takesSubmission(node, event.target as Element));
}

/** Whether the submission asks for its dialog to be closed. */
export function closesDialog(form: Element, submitter: Element | null): boolean {
  const method = submitter?.getAttribute('formmethod') ?? memberOf(form, 'getAttribute')('method');
  return method?.toLowerCase() === 'dialog';
}

/** What a native dialog's `returnValue` would be: the button's value, or where an image button was clicked. */
export function answerOf(form: HTMLFormElement, submitter: HTMLElement | null): string {
  const { type, name } = (submitter ?? {}) as Partial<HTMLInputElement>;
  if (type !== 'image') return submitter?.getAttribute('value') ?? '';
  const data = new FormData(form, submitter);
  return ['x', 'y'].map((axis) => data.get(name ? `${name}.${axis}` : axis)).join();
}
