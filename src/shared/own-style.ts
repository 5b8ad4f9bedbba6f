// An element writes inline styles of its own, such as a level's `z-index`. A clone, or a page from a cache, has them
// too, and could not tell them from the author's. So they are listed in an attribute, each with the value to go back to.
import { obtain } from './obtain.js';

/** The attribute with the list. */
export const WRITTEN = 'data-lm-written';

/**
 * For each element, the properties that Lamella has set. Those that have a `before` to go back to are also listed in
 * the attribute.
 */
const written = new WeakMap<HTMLElement, Map<string, [css: string, before?: string]>>();

/** The element whose style Lamella is writing now. Its attribute callbacks are ignored meanwhile. */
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

/**
 * Sets an inline property. `''` removes it, if it was set here. Give `before` to list the property in the attribute,
 * with the value that a copy of the element goes back to. Later calls keep the first `before`.
 */
export function writeStyle(host: HTMLElement, property: string, css: string, before?: string): void {
  const own = obtain(written, host, () => new Map());
  const known = own.get(property);
  if (!css && !known) return;
  if (css) own.set(property, [css, known?.[1] ?? before]);
  else own.delete(property);
  writing = host;
  host.style.setProperty(property, css || (known![1] ?? ''));
  showList(host);
  writing = undefined;
}

/** Puts back the properties that a morph or a binding of `style` has dropped. */
function restoreDropped(host: HTMLElement): void {
  for (const [property, [css]] of written.get(host) ?? []) {
    if (!host.style.getPropertyValue(property)) writeStyle(host, property, css);
  }
}

/** Takes back what a list names that was copied from another element. */
function undoCopied(host: HTMLElement, list: string): void {
  // It is done in one assignment, since during an upgrade the first write runs the element's remaining callbacks.
  const { style } = document.createElement('p');
  style.cssText = host.style.cssText;
  for (const [, property, before] of list.matchAll(/(.*?):(.*?);/g)) style.setProperty(property!, before!);
  host.style.cssText = style.cssText;
}

/** To be called when an attribute changes. It keeps `style` and the list right when other code rewrites or copies them. */
export function keepStyle(host: HTMLElement, name: string, text: string | null): void {
  if (writing === host) return;
  if (name === 'style') return restoreDropped(host);
  if (name !== WRITTEN) return;
  const isLatestValue = host.getAttribute(name) === text;
  if (!isLatestValue || (text ?? '') === listOf(host)) return;
  if (text) undoCopied(host, text);
  showList(host);
}
