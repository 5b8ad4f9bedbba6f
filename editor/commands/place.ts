import { isLamella, kindOf } from '../catalog/catalog.js';
import { styleField } from '../catalog/plain-fields.js';
import { nearestHolder, objection } from '../catalog/rules.js';
import type { Field, Kind } from '../catalog/types.js';
import { clamp, writeFields } from '../catalog/values.js';
import { drawn } from '../frame/drawn.js';
import { gapAt, pathAt } from '../frame/hit.js';
import { isPositioned, measure, offset, type Point } from '../geometry.js';
import { copiesFor } from '../model/copies.js';
import { after, type Place } from '../model/edits.js';
import { byteLength } from '../model/limits.js';
import { type Changes, element, type ElementNode, isElement, withAttributes } from '../model/nodes.js';
import { parseNodes } from '../model/parse.js';
import { serializeNodes } from '../model/serialize.js';
import type { Session } from '../session.js';
import { addMenuButton } from './menu-button.js';
import { nameOf } from './selection.js';
import { addPanels, addTab } from './tabs.js';
import { measureField, Transform } from './transform.js';

/** How far apart elements land when they are added without a pointer. */
const CASCADE = 24;
const FIRST_SIZE = { width: 240, height: 160 };
const READY_MADE_WIDTH = '640px';

/** A new element with its `defaultTemplate`. */
export function create({ tag, attributes = {}, template }: Kind): ElementNode {
  return element(tag, Object.entries(attributes), parseNodes(template));
}

/** Shifts a positioned element, as part of the open step, so that its centre is at a point. */
export async function centreAt(
  session: Session,
  { id }: ElementNode,
  point: Point | undefined,
): Promise<void> {
  const nodes = session.path(id).slice(-1);
  await drawn(session, nodes);
  const live = session.live(nodes[0]);
  const box = measure(live);
  if (point && box && isPositioned(live)) Transform.of(session, nodes)[0]?.move(offset(point, box), 'xy');
}

/** Whether a new element is placed freely in this parent. Inside another element, it follows its neighbours. */
export function goesFree(session: Session, parent: ElementNode, { tag, fields, isReadyMade }: Kind): boolean {
  const names = fields.map(({ name }) => name);
  if (!names.includes('top') || !names.includes('left') || tag === 'li') return false;
  if (isLamella(tag) && !isReadyMade && parent.tag === 'body') return true;
  const shown = parent.children.filter(isElement).map((child) => session.live(child));
  const neighbours = shown.filter((live) => live && live.getClientRects().length > 0 && measure(live));
  return neighbours.length > 0 && neighbours.every(isPositioned);
}

/** The changes that take an element out of the flow, and put it this far from the top and the left. */
export function freeing(node: ElementNode, at: number): Changes {
  const fields = (['left', 'top'] as const).map((name) => measureField(kindOf(node.tag), node, name));
  const values = fields.map((field): [Field, string] => [field, field.numeric ? `${at}` : `${at}px`]);
  if (fields.some(({ inline }) => inline)) values.unshift([styleField('position', 'Select', ''), 'absolute']);
  return writeFields(node, values);
}

/** An empty box that is placed freely has no size, and could be neither seen nor filled. */
async function giveSize(session: Session, node: ElementNode): Promise<void> {
  await drawn(session, [node]);
  const [box, kind] = [measure(session.live(node)), kindOf(node.tag)];
  if (node.children.length > 0 || (box && box.width > 0)) return;
  const values = Object.entries(FIRST_SIZE).flatMap(([name, size]): [Field, string][] => {
    const field = kind.fields.find((each) => each.name === name && each.fallback === undefined);
    return field ? [[field, `${clamp(size, field)}${field.numeric ? '' : 'px'}`]] : [];
  });
  session.draft({ kind: 'attributes', id: node.id, changes: writeFields(node, values) });
}

/**
 * Starts a step that adds a copy of each node at its place and selects them. Returns none if the page has no room.
 * `panels` are those of the tabs among the nodes.
 */
export function insertCopies(
  session: Session,
  nodes: readonly ElementNode[],
  places: readonly Place[],
  panels: readonly ElementNode[] = [],
): ElementNode[] {
  const markup = serializeNodes([...nodes, ...panels]);
  if (!session.hasRoom(byteLength(markup), session.files.sizeIn(markup))) return [];
  const copies = copiesFor(session.state.page.root, nodes);
  const select = copies.map(({ id }) => id);
  session.commit();
  for (const [index, node] of copies.entries()) {
    const [place, isLast] = [places[index], index === copies.length - 1];
    if (place) session.draft({ kind: 'insert', node, place }, isLast ? select : undefined);
  }
  addPanels(session, copies, panels);
  for (const [index, copy] of copies.entries()) addTab(session, nodes[index] ?? copy, copy);
  return copies;
}

/** Where elements that are being added go. */
interface Landing {
  readonly parent: ElementNode;
  /** Their place in the flow. */
  readonly place: Place;
  /** Says what was added, and why not where it was aimed. */
  report(name: string): void;
}

/**
 * Aims at a point, or else at the selection: inside the element there, or next to it if that one refuses or is one of
 * several. Says so if nothing can hold the nodes.
 */
function landingFor(session: Session, nodes: readonly ElementNode[], point?: Point): Landing | undefined {
  const aimed = point ? pathAt(session, point) : session.path((session.selected ?? session.body).id);
  const wanted = !point && session.state.selection.length > 1 ? aimed.slice(0, -1) : aimed;
  const path = nearestHolder(wanted, nodes);
  const [parent, refused] = [path.at(-1), objection(wanted, nodes)];
  if (!parent) {
    session.refuse(`${refused}.`);
    return undefined;
  }
  const sibling = session.kind(parent).sortable ? aimed[path.length] : undefined;
  // Landing next to a heading surprises nobody; being turned away by a container does.
  const isTurnedAway = refused && kindOf(wanted.at(-1)?.tag ?? '').nested.length > 0;
  return {
    parent,
    place: point ? gapAt(session, parent, point).place : after(parent, sibling),
    report(name) {
      if (isTurnedAway) session.refuse(`${refused}, so it was added to ${nameOf(parent)}.`);
      else session.announce(`Added ${name} to ${nameOf(parent)}.`);
    },
  };
}

/** A new element, ready to be placed freely among these siblings. */
function freed(node: ElementNode, kind: Kind, parent: ElementNode): ElementNode {
  const step = (parent.children.filter(isElement).length % 8) + 1;
  const width = kind.isReadyMade && { width: READY_MADE_WIDTH };
  return withAttributes(node, { ...freeing(node, CASCADE * step), ...width });
}

/** Adds a new element from the palette, at a point or else at the selection. */
export async function add(session: Session, kind: Kind, point?: Point): Promise<void> {
  const created = create(kind);
  const landing = landingFor(session, [created], point);
  if (!landing) return;
  const { parent } = landing;
  const isFree = goesFree(session, parent, kind);
  const place = isFree ? after(parent, undefined) : landing.place;
  const [node] = insertCopies(session, [isFree ? freed(created, kind, parent) : created], [place]);
  if (!node) return;
  addMenuButton(session, node, place);
  if (isFree) await giveSize(session, node);
  if (isFree) await centreAt(session, node, point);
  session.commit();
  landing.report(kind.name);
}

/** Adds copies of elements at the selection. They keep the positions that they have. */
export function addCopies(
  session: Session,
  nodes: readonly ElementNode[],
  panels: readonly ElementNode[],
): void {
  const landing = landingFor(session, nodes);
  if (!landing) return;
  const places = nodes.map(() => landing.place);
  if (insertCopies(session, nodes, places, panels).length === 0) return;
  session.commit();
  landing.report(nameOf(nodes));
}
