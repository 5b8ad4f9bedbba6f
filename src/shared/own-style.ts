// A copy of an element has only its markup from which to tell the author's inline styles from the element's own.
// So those that follow from no attribute are listed in one, each with the value to go back to.
import { obtain } from './obtain.js';

/** The attribute with the list. */
export const WRITTEN = 'data-lm-written';

const written = new WeakMap<HTMLElement, Map<string, [css: string, before?: string]>>();
let writing: HTMLElement | undefined;

function listOf(host: HTMLElement): string {
  return [...(written.get(host) ?? [])]
    .map(([property, [, before]]) => (before === undefined ? '' : `${property}:${before};`))
    .join('');
}

function showList(host: HTMLElement): void {
  const list = listOf(host);
  if (!list) host.removeAttribute(WRITTEN);
  else if (list !== host.getAttribute(WRITTEN)) host.setAttribute(WRITTEN, list);
}

/** Sets a property, or with `''` takes it back if it was set here. The first call's `before`, if any, has it listed. */
export function writeStyle(host: HTMLElement, property: string, css: string, before?: string): void {
  const own = obtain(written, host, () => new Map());
  const known = own.get(property);
  if (css) own.set(property, [css, known?.[1] ?? before]);
  else if (!own.delete(property)) return;
  writing = host;
  host.style.setProperty(property, css || (known![1] ?? ''));
  showList(host);
  writing = undefined;
}

/** Follows an attribute: puts back what a morph or a binding dropped, and takes out what the original of a copy wrote. */
export function keepStyle(host: HTMLElement, name: string, text: string | null): void {
  if (writing === host) return;
  if (name === 'style') {
    written.get(host)?.forEach(([css], property) => {
      if (!host.style.getPropertyValue(property)) writeStyle(host, property, css);
    });
  } else if (name === WRITTEN && host.getAttribute(name) === text && (text ?? '') !== listOf(host)) {
    if (text) {
      // In one assignment, since during an upgrade the first write runs the element's remaining callbacks.
      const { style } = document.createElement('p');
      style.cssText = host.style.cssText;
      for (const [, property, before] of text.matchAll(/(.*?):(.*?);/g))
        style.setProperty(property!, before!);
      host.style.cssText = style.cssText;
    }
    showList(host);
  }
}
