import { subscribe } from 'lamella';
import { Toast } from './toast.js';

let region: HTMLElement | undefined;

/** Makes the live region that holds the toasts. */
function createRegion(): HTMLElement {
  const made = Object.assign(document.createElement('div'), { popover: 'manual', ariaLive: 'polite' });
  made.style.cssText = 'inset: auto 0 0; padding: 0; overflow: visible; border: 0; background: none';
  subscribe('levels', () => place(made));
  return made;
}

/** The modal dialog on top. All else is inert under one, so it is what a point of the screen hits. */
function topModal(root: Document | ShadowRoot): Element | null {
  const hit = root.elementFromPoint(1, 1);
  const inner = hit?.shadowRoot && hit.shadowRoot !== root ? topModal(hit.shadowRoot) : null;
  return inner ?? hit?.closest('dialog:modal') ?? null;
}

/** What is inert is neither announced nor clicked, so the region follows the modal dialog that is on top. */
function place(live: HTMLElement): void {
  const parent = topModal(document) ?? document.body;
  if (live.parentNode !== parent) parent.append(live);
  live.togglePopover(true);
}

/** Shows a toast. Screen readers announce it. */
export function toast(text: string): Toast {
  const element = Object.assign(new Toast(), { textContent: text, entered: true });
  region ??= createRegion();
  place(region);
  // A live region has to be in place before its content is.
  setTimeout(() => region?.append(element), 100);
  return element;
}
