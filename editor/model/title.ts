import type { Edit } from './edits.js';
import {
  dataNode,
  element,
  type ElementNode,
  elementsIn,
  hasTag,
  isElement,
  type Page,
  section,
} from './nodes.js';

/** The page's `<title>`. A fragment has no head, so it keeps one among its content. */
export function titleNode({ root }: Page): ElementNode | undefined {
  return elementsIn(root).find((node) => hasTag(node, 'title'));
}

/** The page's title, as a browser's tab shows it. */
export function titleOf(page: Page): string {
  const text = titleNode(page)?.children[0];
  return text?.kind === 'text' ? text.data.replace(/[ \t\n]+/g, ' ').trim() : '';
}

/** The edit that gives the page this title, or with `''` none. */
export function retitling(page: Page, text: string): Edit | undefined {
  const old = titleNode(page);
  if (!text) return old && { kind: 'remove', id: old.id };
  const children = [dataNode('text', text)];
  if (old) return { kind: 'children', id: old.id, children };
  const parent = section(page, page.whole ? 'head' : 'body');
  // In a head it goes last, so that the encoding stays within the first bytes.
  const before = page.whole ? undefined : parent.children.find(isElement);
  const place = { parent: parent.id, before: before?.id ?? null };
  return { kind: 'insert', node: element('title', [], children), place };
}
