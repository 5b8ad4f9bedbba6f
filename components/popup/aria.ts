import { byId } from '../shared/buttons.js';

/** The attributes of a popup that are meant for its dialog. */
export const DIALOG_ATTRIBUTES = ['role', 'aria-label', 'aria-labelledby', 'aria-describedby'];

function elementsNamedBy(popup: Element, attribute: string): Element[] {
  const ids = popup.getAttribute(attribute)?.split(/\s+/) ?? [];
  return ids.flatMap((id) => byId(popup, id) ?? []);
}

function textOf(elements: Element[]): string | null {
  return elements.map((element) => element.textContent).join(' ') || null;
}

/** Gives the dialog the role, the name and the description that the author gave the popup. */
export function forwardAria(popup: Element, dialog: HTMLDialogElement): void {
  const labels = elementsNamedBy(popup, 'aria-labelledby');
  const descriptions = elementsNamedBy(popup, 'aria-describedby');
  const label = popup.getAttribute('aria-label')?.trim() || null;
  dialog.role = popup.role === 'alertdialog' ? 'alertdialog' : null;
  if (label || labels.length > 0) dialog.removeAttribute('aria-labelledby');
  else dialog.setAttribute('aria-labelledby', 'label');

  // An id does not reach out of the shadow root, but a reference to the element does. The text is for browsers
  // that lack those, and for Chromium, which reads nothing from an element that the modal dialog has made inert.
  dialog.ariaLabel = textOf(labels) ?? label;
  dialog.ariaDescription = textOf(descriptions);
  if (labels.length > 0) dialog.ariaLabelledByElements = labels;
  dialog.ariaDescribedByElements = descriptions.length > 0 ? descriptions : null;
}
