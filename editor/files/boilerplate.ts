import { applyEdit } from '../model/edits.js';
import { elementsIn, type ElementNode, hasTag, type Page } from '../model/nodes.js';

/** Marks the script that `exportPage` adds. Saved files carry it, so it can never change. */
export const RUNTIME_ATTRIBUTE = 'data-lamella-runtime';

/** Whether the element is the embedded copy of the library. */
export function isRuntime(node: ElementNode): boolean {
  return hasTag(node, 'script') && node.attributes.has(RUNTIME_ATTRIBUTE);
}

/** Whether the element is a `<meta>` that names the file's encoding. */
export function declaresEncoding(node: ElementNode): boolean {
  const header = node.attributes.get('http-equiv')?.trim().toLowerCase();
  return hasTag(node, 'meta') && (node.attributes.has('charset') || header === 'content-type');
}

/** The page without the elements that match, and without the lines that they stood on. */
export function without(page: Page, matches: (node: ElementNode) => boolean): Page {
  return elementsIn(page.root)
    .filter(matches)
    .reduce((rest, { id }) => applyEdit(rest, { kind: 'remove', id }), page);
}
