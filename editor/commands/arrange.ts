import { objection } from '../catalog/rules.js';
import { drawn } from '../frame/drawn.js';
import { measure } from '../geometry.js';
import { after, type Place } from '../model/edits.js';
import { isElement } from '../model/nodes.js';
import { targetIdOf } from '../model/wiring.js';
import type { Session } from '../session.js';
import { centreAt } from './place.js';
import { family, inPageOrder, nameOf } from './selection.js';
import { addPanels } from './tabs.js';

/** Moves each selected element one place earlier (-1) or later (1), if its parent is `sortable`. */
export function reorder(session: Session, direction: number): void {
  const nodes = inPageOrder(session);
  session.commit();
  for (const node of direction < 0 ? nodes : nodes.toReversed()) {
    const { parent, previous, next } = family(session, node);
    const passed = direction < 0 ? previous : next;
    if (!parent || !passed || session.state.selection.includes(passed.id)) continue;
    if (!session.kind(parent).sortable) {
      session.cancel();
      return session.refuse(`The items of ${nameOf(parent)} cannot be reordered.`);
    }
    const place = direction < 0 ? { parent: parent.id, before: passed.id } : after(parent, passed);
    session.draft({ kind: 'move', id: node.id, place });
    session.announce(`Moved ${nameOf(nodes)} ${direction < 0 ? 'before' : 'after'} ${nameOf(passed)}.`);
  }
  session.commit();
}

/** Moves the selected elements to a place and ends the step. Positioned ones stay where they are on the screen. */
export async function moveTo(session: Session, place: Place): Promise<void> {
  const nodes = inPageOrder(session);
  const path = session.path(place.parent);
  const parent = path.at(-1);
  if (nodes.length === 0 || !parent) return;
  const refused = objection(
    path,
    nodes.filter((node) => session.parent(node) !== parent),
  );
  if (refused) return session.refuse(`${refused}.`);

  // An element that moves too cannot mark the place.
  const siblings = parent.children.filter(isElement);
  const later =
    place.before === null ? [] : siblings.slice(siblings.findIndex(({ id }) => id === place.before));
  const before = later.find((node) => !nodes.includes(node))?.id ?? null;
  await drawn(session, nodes);
  const boxes = nodes.map((node) => measure(session.live(node)));
  // A button that comes into a row of tabs becomes one.
  const newcomers = parent.tag === 'lm-tabs' ? nodes.filter((node) => !targetIdOf(node)) : [];
  for (const { id } of nodes) session.draft({ kind: 'move', id, place: { ...place, before } });
  addPanels(session, newcomers);
  for (const [index, node] of nodes.entries()) await centreAt(session, node, boxes[index]);
  session.commit();
  session.announce(`Moved ${nameOf(nodes)} in ${nameOf(parent)}.`);
}

/** Moves the selected elements into the one before the first of them. */
export async function nest(session: Session): Promise<void> {
  const { previous } = family(session, inPageOrder(session)[0]);
  if (previous) await moveTo(session, { parent: previous.id, before: null });
}

/** Moves the selected elements out of the parent of the last. */
export async function unnest(session: Session): Promise<void> {
  const parent = session.parent(session.selected);
  const grandparent = session.parent(parent);
  if (grandparent) await moveTo(session, after(grandparent, parent));
}
