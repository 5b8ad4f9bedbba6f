import { isLamella } from '../catalog/catalog.js';
import { objection } from '../catalog/rules.js';
import { drawn } from '../frame/drawn.js';
import { angleOf, around, between, type Box, isPositioned, linesOf, turn } from '../geometry.js';
import { unwrapChild, wrapChildren } from '../model/indent.js';
import { element, type ElementNode, elementsIn, hasText, type NodeId } from '../model/nodes.js';
import type { Session } from '../session.js';
import { Layout } from './layout.js';
import { freeing } from './place.js';
import { boxesOf, childrenOf, inPageOrder, nameOf } from './selection.js';
import { Transform } from './transform.js';

const TAG = 'lm-group';

/** The groups among the selected elements. */
export function selectedGroups(session: Session): ElementNode[] {
  return session.selection.filter(({ tag }) => tag === TAG);
}

/** The box of whole pixels around the others, in a parent that is turned by `angle`. */
function enclosing(boxes: readonly Box[], angle: number): Box {
  const upright = around(boxes.map((box) => ({ ...box, ...turn(box, -angle), angle: box.angle - angle })));
  const [[left, , right], [top, , bottom]] = [linesOf(upright, 'x'), linesOf(upright, 'y')];
  const [down, up] = [
    (n: number): number => Math.floor(n + 0.01),
    (n: number): number => Math.ceil(n - 0.01),
  ];
  const box = between({ x: down(left), y: down(top) }, { x: up(right), y: up(bottom) });
  return { ...box, ...turn(box, angle), angle };
}

/** The groups that may hold elements in the flow without moving them, the plainest first. */
function flowGroups(parent: Element): ElementNode[] {
  const { display, flexDirection: direction, alignItems, rowGap, columnGap } = getComputedStyle(parent);
  const gap = direction.startsWith('row') ? columnGap : rowGap;
  const flex = Object.entries({ direction, gap, align: alignItems }).filter(
    ([, value]) => value !== 'normal',
  );
  return [element(TAG, display.endsWith('flex') ? flex : []), element(TAG, [['style', 'display: contents']])];
}

/** Hidden elements cannot be measured, so they follow the corner of the group that they enter (-1) or leave (1). */
function carryHidden(
  session: Session,
  nodes: readonly ElementNode[],
  layout: Layout,
  group: Element,
  sign: number,
): void {
  const { left, top } = getComputedStyle(group);
  const by = {
    left: sign * (parseFloat(left) + group.clientLeft),
    top: sign * (parseFloat(top) + group.clientTop),
  };
  const hidden = nodes.filter((node) => {
    const live = session.live(node);
    return !layout.boxOf(node) && live && getComputedStyle(live).position === 'absolute';
  });
  for (const transform of Transform.of(session, hidden)) transform.correct(by);
}

function wrap(session: Session, nodes: readonly ElementNode[], parentId: NodeId, group: ElementNode): void {
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (!first || !last) return;
  nodes.reduceRight((next, node) => {
    session.draft({ kind: 'move', id: node.id, place: { parent: parentId, before: next.id } });
    return node;
  });
  const children = wrapChildren(session.path(parentId).at(-1)?.children ?? [], first.id, last.id, group);
  session.draft({ kind: 'children', id: parentId, children });
}

/** Puts the selected elements into a new group, in the place of the last. It refuses if anything would move. */
export async function group(session: Session): Promise<void> {
  const nodes = inPageOrder(session);
  const path = session.path(session.parent(nodes.at(-1))?.id);
  const [parent, holder] = [path.at(-1), session.live(path.at(-1))];
  if (!parent || !holder) return;
  if (!isLamella(TAG)) return session.refuse(`Grouping needs <${TAG}>, which this site has not loaded.`);
  const refused = objection([...path, element(TAG)], nodes) ?? objection(path, [element(TAG, [], nodes)]);
  if (refused) return session.refuse(`${refused}.`);

  session.commit();
  await drawn(session, nodes);
  const layout = new Layout(session, nodes);
  const shown = nodes.filter((node) => layout.boxOf(node) && session.live(node)?.getClientRects().length);
  const isFree = shown.length > 0 && shown.every((node) => isPositioned(session.live(node)));
  const box = enclosing(boxesOf(session, shown), angleOf(holder));
  const measures = { left: '0px', top: '0px', width: `${box.width}px`, height: `${box.height}px` };
  for (const wrapper of isFree ? [element(TAG, Object.entries(measures))] : flowGroups(holder)) {
    wrap(session, nodes, parent.id, wrapper);
    const live = session.live(wrapper);
    if (isFree && live) {
      layout.expect(wrapper, box);
      await layout.restore([wrapper]);
      carryHidden(session, nodes, layout, live, -1);
    }
    await layout.restore(nodes);
    if (await layout.isKept([wrapper])) {
      session.commit();
      session.select(wrapper);
      return session.announce(`Grouped ${nameOf(nodes)}.`);
    }
    session.cancel();
  }
  session.refuse(
    'Grouping these would move things on the page. In the flow, select elements that are next to each other.',
  );
}

/** Replaces a group with its children, which are placed freely if `frees`. Returns whether nothing moved. */
async function unwrap(session: Session, { id }: ElementNode, frees: boolean): Promise<boolean> {
  const [parent, node] = session.path(id).slice(-2);
  const live = session.live(node);
  if (!parent || !node || !live) return false;
  const children = childrenOf(node);
  const layout = new Layout(session, [node, ...children]);
  const inFlow = children.filter((child) => !isPositioned(session.live(child)));
  const shown = inFlow.filter((child) => session.live(child)?.getClientRects().length);
  // Bare text cannot be given a place, and that of a hidden box is not known.
  const isUnplaced = (child: ElementNode): boolean =>
    !shown.includes(child) && session.kind(child).fields.some(({ name }) => name === 'left');
  if (frees ? hasText(node) || inFlow.some(isUnplaced) : isPositioned(live)) return false;

  carryHidden(session, children, layout, live, 1);
  const content = session.path(id).at(-1) ?? node;
  session.draft({ kind: 'children', id: parent.id, children: unwrapChild(parent.children, content) });
  for (const child of frees ? shown : []) {
    session.draft({ kind: 'attributes', id: child.id, changes: freeing(child, 0) });
  }
  await layout.restore(children);
  return layout.isKept(children);
}

/** Replaces each selected group with its children. It refuses if anything would move. */
export async function ungroup(session: Session): Promise<void> {
  const groups = selectedGroups(session);
  if (groups.length === 0) return;
  const refused = groups
    .map((node) => objection(session.path(node.id).slice(0, -1), childrenOf(node)))
    .find(Boolean);
  if (refused) return session.refuse(`${refused}.`);

  const result = session.selection.flatMap((node) => (node.tag === TAG ? childrenOf(node) : node));
  const free = groups.filter((node) => isPositioned(session.live(node)));
  session.commit();
  // The children of a group in the flow stay in the flow if they can.
  for (const freed of free.length < groups.length ? [free, groups] : [free]) {
    await drawn(
      session,
      groups.flatMap((node) => elementsIn(node)),
    );
    let isKept = true;
    for (const node of groups) isKept &&= await unwrap(session, node, freed.includes(node));
    if (isKept) {
      session.commit();
      session.select(result);
      return session.announce(`Ungrouped ${nameOf(groups)}.`);
    }
    session.cancel();
  }
  session.refuse(
    'Ungrouping would move things on the page, because the group lays out what it holds. Move its elements out one by one.',
  );
}
