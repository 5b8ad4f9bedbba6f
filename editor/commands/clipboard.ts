import { drawn } from '../frame/drawn.js';
import { isPositioned } from '../geometry.js';
import type { Place } from '../model/edits.js';
import type { ElementNode } from '../model/nodes.js';
import type { Session } from '../session.js';
import { add, after, insertCopies } from './place.js';
import { inPageOrder, nameOf } from './selection.js';
import { Transform } from './transform.js';

/** How far a duplicate lands from its original. */
const DUPLICATE_OFFSET = { x: 16, y: 16 };

/** Adds copies of the selected elements, after the last of them in each parent. */
export async function duplicate(session: Session): Promise<void> {
  const nodes = inPageOrder(session);
  const last = new Map(nodes.map((node) => [session.parent(node), node]));
  const placeFor = (node: ElementNode): Place => {
    const parent = session.parent(node) ?? session.body;
    return after(parent, last.get(parent));
  };
  const copies = insertCopies(session, nodes, nodes.map(placeFor));
  if (copies.length === 0) return;
  await drawn(session, copies);
  const free = copies.filter((node) => isPositioned(session.live(node)));
  for (const transform of Transform.of(session, free)) transform.move(DUPLICATE_OFFSET);
  session.commit();
  session.announce(`Duplicated ${nameOf(copies)}.`);
}

/** Remembers the selected elements for `paste`. */
export function copy(session: Session): void {
  if (!session.selected) return;
  session.clipboard = inPageOrder(session);
  session.announce(`Copied ${nameOf(session.clipboard)}.`);
}

/** Adds the elements that were last cut or copied: beside the originals if those are still selected. */
export async function paste(session: Session): Promise<void> {
  const { clipboard, selection } = session;
  if (clipboard.length === 0) return;
  const isSelected =
    clipboard.length === selection.length && clipboard.every((node) => selection.includes(node));
  await (isSelected ? duplicate(session) : add(session, clipboard, undefined, true));
}
