import { ofPage } from '../shared/page.js';

/** The dialogs that are held, each with the `closedby` that it had. */
function heldOn(page: Document): Map<Element, string | null> {
  return ofPage(page, 'heldDialogs', () => new Map());
}

/**
 * Keeps dialogs open through a close request that cannot be cancelled, as a second Escape in a row cannot.
 * The browser looks at `closedby` once more before it closes each.
 */
export function holdOpen(page: Document, dialogs: readonly Element[]): void {
  const held = heldOn(page);
  for (const dialog of dialogs) {
    if (!held.has(dialog)) held.set(dialog, dialog.getAttribute('closedby'));
    dialog.setAttribute('closedby', 'none');
  }
  setTimeout(() => letGo(page));
}

/** Lets the held dialogs take close requests again. */
export function letGo(page: Document): void {
  const held = heldOn(page);
  for (const [dialog, before] of held) {
    if (dialog.getAttribute('closedby') !== 'none') continue;
    if (before === null) dialog.removeAttribute('closedby');
    else dialog.setAttribute('closedby', before);
  }
  held.clear();
}
