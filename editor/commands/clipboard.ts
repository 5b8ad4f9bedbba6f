import { drawn } from '../frame/drawn.js';
import { isPositioned } from '../geometry.js';
import { after, type Place } from '../model/edits.js';
import { type ElementNode, elementsIn } from '../model/nodes.js';
import { foldOf } from '../model/wiring.js';
import type { Session } from '../session.js';
import { addCopies, insertCopies } from './place.js';
import { inPageOrder, nameOf } from './selection.js';
import { panelsOnlyFor } from './tabs.js';
import { Transform } from './transform.js';

/** How far a duplicate lands from its original. */
const DUPLICATE_OFFSET = { x: 16, y: 16 };

/** The selected elements in the order of the page. In an accordion, a question and its answer come together. */
function withFolds(session: Session): ElementNode[] {
  const wanted = new Set(session.selection.flatMap((node) => [node, ...foldOf(session.parent(node), node)]));
  return elementsIn(session.body).filter((node) => wanted.has(node));
}

/** Adds copies of the selected elements, after the last of them in each parent. */
export async function duplicate(session: Session): Promise<void> {
  const nodes = withFolds(session);
  const last = new Map(nodes.map((node) => [session.parent(node), node]));
  const placeFor = (node: ElementNode): Place => {
    const parent = session.parent(node) ?? session.body;
    return after(parent, last.get(parent));
  };
  const copies = insertCopies(session, nodes, nodes.map(placeFor), panelsOnlyFor(session, nodes));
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
  const nodes = inPageOrder(session);
  session.clipboard = { nodes, panels: panelsOnlyFor(session, nodes) };
  session.announce(`Copied ${nameOf(nodes)}.`);
}

/** Adds the elements that were last cut or copied: beside the originals if those are still selected. */
export async function paste(session: Session): Promise<void> {
  const { selection } = session;
  const { nodes, panels } = session.clipboard;
  if (nodes.length === 0) return;
  const isSelected = nodes.length === selection.length && nodes.every((node) => selection.includes(node));
  if (isSelected) await duplicate(session);
  else addCopies(session, nodes, panels);
}
