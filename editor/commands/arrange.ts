import { isPositioned, measure } from '../canvas/geometry.js';
import { isShown } from '../canvas/inert.js';
import { kindOf } from '../catalog/catalog.js';
import type { Place } from '../model/edits.js';
import { type ElementNode, isElement } from '../model/nodes.js';
import type { Session } from '../session.js';
import { add, after, centreAt, drawn, insertCopy } from './place.js';
import { objection } from './rules.js';
import { Transform } from './transform.js';

/** How far a duplicate lands from its original. */
const DUPLICATE_OFFSET = { x: 16, y: 16 };

const nameOf = (node: ElementNode): string => kindOf(node.tag).name;

/** The child elements that can be selected. */
export function childrenOf(node: ElementNode | undefined): ElementNode[] {
  const elements = node?.children.filter(isElement) ?? [];
  return elements.filter((child) => isShown(child) && !/^(style|link|br)$/.test(child.tag));
}

/** The selected element and those around it. */
export function family(
  session: Session,
): Partial<Record<'node' | 'parent' | 'previous' | 'next', ElementNode>> {
  const node = session.selected;
  if (!node) return {};
  const parent = session.path(node.id).at(-2);
  const siblings = childrenOf(parent);
  const index = siblings.indexOf(node);
  return { node, parent, previous: siblings[index - 1], next: siblings[index + 1] };
}

/** Deletes the selected element, and selects its nearest neighbour. */
export function remove(session: Session): void {
  const { node, parent, previous, next } = family(session);
  if (!node) return;
  session.edit({ kind: 'remove', id: node.id });
  session.select(next ?? previous ?? parent);
  session.announce(`Deleted ${nameOf(node)}.`);
}

/** Adds a copy of the selected element after it. */
export async function duplicate(session: Session): Promise<void> {
  const { node, parent } = family(session);
  const copy = node && parent && insertCopy(session, node, after(parent, node));
  if (!copy) return;
  await drawn(session, copy);
  if (isPositioned(session.live(copy))) Transform.ofSelection(session)?.move(DUPLICATE_OFFSET);
  session.commit();
  session.announce(`Duplicated ${nameOf(copy)}.`);
}

/** Remembers the selected element for `paste`. */
export function copy(session: Session): void {
  if (!session.selected) return;
  session.clipboard = session.selected;
  session.announce(`Copied ${nameOf(session.selected)}.`);
}

/** Adds the element that was last cut or copied: beside the original if that is still selected. */
export async function paste(session: Session): Promise<void> {
  const { clipboard, selected } = session;
  if (clipboard)
    await (clipboard === selected ? duplicate(session) : add(session, clipboard, undefined, true));
}

/** Moves the selected element one place earlier (-1) or later (1), if its parent is `sortable`. */
export function reorder(session: Session, direction: number): void {
  const { node, parent, previous, next } = family(session);
  const passed = direction < 0 ? previous : next;
  if (!node || !parent || !passed) return;
  if (!session.kind(parent).sortable)
    return session.refuse(`The items of ${nameOf(parent)} cannot be reordered.`);
  const place = direction < 0 ? { parent: parent.id, before: passed.id } : after(parent, passed);
  session.edit({ kind: 'move', id: node.id, place });
  session.announce(`Moved ${nameOf(node)} ${direction < 0 ? 'before' : 'after'} ${nameOf(passed)}.`);
}

/** Moves the selected element to a place and ends the step. A positioned one stays where it is on the screen. */
export async function moveTo(session: Session, place: Place): Promise<void> {
  const node = session.selected;
  const path = session.path(place.parent);
  const parent = path.at(-1);
  if (!node || !parent) return;
  const refused = path.at(-1) === family(session).parent ? undefined : objection(path, node);
  if (refused) return session.refuse(`${refused}.`);
  await drawn(session, node);
  const box = measure(session.live(node));
  session.draft({ kind: 'move', id: node.id, place });
  if (box) await centreAt(session, node, box);
  session.commit();
  session.announce(`Moved ${nameOf(node)} in ${nameOf(parent)}.`);
}

/** Moves the selected element into the one before it. */
export async function nest(session: Session): Promise<void> {
  const { previous } = family(session);
  if (previous) await moveTo(session, { parent: previous.id, before: null });
}

/** Moves the selected element out of its parent. */
export async function unnest(session: Session): Promise<void> {
  const [grandparent, parent, node] = session.path(session.state.selected).slice(-3);
  if (grandparent && node) await moveTo(session, after(grandparent, parent));
}
