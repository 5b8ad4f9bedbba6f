// For the development build: a class or an id without its sign is a valid selector, for a tag that never appears.
import type { Host } from './host.js';
import { findAll } from './query.js';

/** Whether the selector is a bare word that is the tag of no element. One with a dash may be a custom element's. */
export function isNoTag(selector: string): boolean {
  return (
    /^[a-z_]\w*$/i.test(selector) &&
    document.createElement(selector) instanceof HTMLUnknownElement &&
    document.createElementNS('http://www.w3.org/2000/svg', selector).constructor === SVGElement
  );
}

/** The class or id selector that a bare word was meant to be, if the word matches nothing and that does. */
export function intendedSelector(host: Host, word: string): string | undefined {
  const isUndefinedTag = /^[a-z]\w*-[\w-]+$/i.test(word) && !customElements.get(word);
  if (!isNoTag(word) && !isUndefinedTag) return undefined;
  const matches = (selector: string): boolean => findAll(host, { selector }).length > 0;
  return matches(word) ? undefined : [`.${word}`, `#${word}`].find(matches);
}
