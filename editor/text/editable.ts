import { type ElementNode, hasText, isElement, type PageNode } from '../model/nodes.js';
import type { Session } from '../session.js';
import { formatOf } from './cells.js';

/** Whether the element's text is edited in place. Plain markup with text of its own always is. */
export function hasEditableText(session: Session, node: ElementNode): boolean {
  if (session.kind(node).isTextEdit) return true;
  const isPlain =
    !node.tag.includes('-') && !/^(body|textarea|iframe|xmp|noembed|noframes|plaintext)$/.test(node.tag);
  return isPlain && (hasText(node) || node.children.some(isEmphasis));
}

/** Whether the node is words in a format such as bold, and not an icon in an `<i>`. */
export function isEmphasis(node: PageNode): boolean {
  return isElement(node) && node.tag !== 'a' && !!formatOf(node) && node.children.length > 0;
}

/** The element to type in for the last of a path. A link is edited in its sentence, where it can also be removed. */
export function textHolder(session: Session, path: readonly ElementNode[]): ElementNode | undefined {
  const editable = path.map((node) => hasEditableText(session, node));
  return path.findLast((node, index) => editable[index] && !(formatOf(node) && editable[index - 1]));
}
