import { kindOf } from '../catalog/catalog.js';
import { type Box, measure } from '../geometry.js';
import { isShown } from '../mirror/inert.js';
import { captionOf } from '../model/caption.js';
import { type ElementNode, elementsIn, isElement } from '../model/nodes.js';
import type { Session } from '../session.js';

/** The child elements that can be selected. */
export function childrenOf(node: ElementNode | undefined): ElementNode[] {
  const elements = node?.children.filter(isElement) ?? [];
  return elements.filter((child) => isShown(child) && !/^(style|link|br)$/.test(child.tag));
}

/** The elements around this one. */
export function family(
  session: Session,
  node: ElementNode | undefined,
): Partial<Record<'parent' | 'previous' | 'next', ElementNode>> {
  const parent = session.parent(node);
  const siblings = childrenOf(parent);
  const index = siblings.findIndex(({ id }) => id === node?.id);
  return { parent, previous: siblings[index - 1], next: siblings[index + 1] };
}

/** The selected elements in the order of the page. */
export function inPageOrder(session: Session): ElementNode[] {
  const ids = new Set(session.state.selection);
  return elementsIn(session.body).filter(({ id }) => ids.has(id));
}

/** Where those of the elements are that show. */
export function boxesOf(session: Session, nodes: readonly ElementNode[]): Box[] {
  return nodes.flatMap((node) => measure(session.live(node)) ?? []);
}

/** What a message calls the elements: “Heading”, or “3 elements”. */
export function nameOf(nodes: ElementNode | readonly ElementNode[]): string {
  const all = [nodes].flat();
  return all.length === 1 && all[0] ? kindOf(all[0].tag).name : `${all.length} elements`;
}

/** Tells screen readers what is selected. */
export function announceSelection(session: Session): void {
  const { selected, selection } = session;
  const count = selection.length > 1 ? `, ${selection.length} selected` : '';
  session.announce(selected ? `${nameOf(selected)} ${captionOf(selected)}${count}` : 'Page');
}

/** Takes an element out of the selection, or adds it in place of any that hold it or that it holds. */
export function toggle(session: Session, node: ElementNode | undefined): void {
  if (!node || node.id === session.body.id) return;
  const line = new Set(session.path(node.id).map(({ id }) => id));
  const others = session.selection.filter(({ id }) => !line.has(id));
  session.select(session.state.selection.includes(node.id) ? others : [...others, node]);
}

/** Adds a neighbour of the last selected element, or steps back to it if it is selected already. */
export function extend(session: Session, to: ElementNode | undefined): void {
  toggle(session, to && session.state.selection.includes(to.id) ? session.selected : to);
}

/** Selects the siblings of the selected element too, or else all that is on the page. */
export function selectAll(session: Session): void {
  session.select(childrenOf(session.parent(session.selected) ?? session.body));
  announceSelection(session);
}
