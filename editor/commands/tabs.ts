// A tab and its panel are far apart in the markup, and one thing to the person who edits them.
import { isLamella } from '../catalog/catalog.js';
import { objection } from '../catalog/rules.js';
import { copiesFor, freeId, idsIn } from '../model/copies.js';
import { after, type Place } from '../model/edits.js';
import { dataNode, element, type ElementNode, elementsIn, withAttributes } from '../model/nodes.js';
import {
  groupOf,
  groupsIn,
  isPanel,
  membersOf,
  PANEL_TAG,
  startsEntered,
  tabsIn,
  tabsOf,
  targetIdOf,
  targetOf,
} from '../model/wiring.js';
import type { Session } from '../session.js';

/** The page's tabs, by whether they are in or among the nodes. */
function sortTabs(
  session: Session,
  nodes: readonly ElementNode[],
): Record<'inside' | 'outside', ElementNode[]> {
  const ids = new Set(nodes.flatMap((node) => elementsIn(node)).map(({ id }) => id));
  const tabs = tabsIn(session.body);
  return { inside: tabs.filter(({ id }) => ids.has(id)), outside: tabs.filter(({ id }) => !ids.has(id)) };
}

function panelOf(session: Session, tab: ElementNode): ElementNode | undefined {
  const target = targetOf(tab, elementsIn(session.body));
  // A tab may sit in the slide that it shows, which is then more than its panel.
  return isPanel(target) && !session.path(tab.id).includes(target) ? target : undefined;
}

/** The panels that only tabs in or among the nodes show. */
export function panelsOnlyFor(session: Session, nodes: readonly ElementNode[]): ElementNode[] {
  const { inside, outside } = sortTabs(session, nodes);
  const shared = new Set(outside.map(targetIdOf));
  return inside.filter((tab) => !shared.has(targetIdOf(tab))).flatMap((tab) => panelOf(session, tab) ?? []);
}

/** The tabs elsewhere whose panels are in or among the nodes. */
export function tabsFor(session: Session, nodes: readonly ElementNode[]): ElementNode[] {
  const panels = nodes.flatMap((node) => elementsIn(node)).filter(isPanel);
  return sortTabs(session, nodes).outside.filter((tab) => targetOf(tab, panels));
}

/** A panel with the size and the look of its neighbour, and a few words to replace. */
function blankPanel(session: Session, number: number, neighbour: ElementNode | undefined): ElementNode {
  const id = freeId('panel', idsIn(session.state.page.root));
  const look = neighbour?.tag === PANEL_TAG ? neighbour.attributes : [];
  const text = element('p', [], [dataNode('text', `Panel ${number}`)]);
  return element(PANEL_TAG, new Map(look).set('id', id), [text]);
}

/** Gives a tab a copy of `model`, or a blank panel, beside the panels of the tabs that are `settled`. */
function addPanel(
  session: Session,
  tab: ElementNode,
  model: ElementNode | undefined,
  isSettled: (tab: ElementNode) => boolean,
): void {
  const { root } = session.state.page;
  const [holder, list] = session.path(tab.id).slice(-3, -1);
  if (!holder || !list) return;
  const tabs = tabsOf(list);
  const index = tabs.findIndex(({ id }) => id === tab.id);
  const panelsOf = (some: ElementNode[]): ElementNode[] =>
    some.filter(isSettled).flatMap((each) => panelOf(session, each) ?? []);
  const [previous, next] = [panelsOf(tabs.slice(0, index)).at(-1), panelsOf(tabs.slice(index + 1))[0]];
  const neighbour = previous ?? next;
  const parent = session.parent(neighbour) ?? holder;
  const place: Place =
    next && !previous ? { parent: parent.id, before: next.id } : after(parent, previous ?? list);

  const [copy = blankPanel(session, index + 1, neighbour)] = model ? copiesFor(root, [model]) : [];
  const group = groupOf(neighbour) ?? freeId('tabs', groupsIn(root));
  const entered = membersOf(root, group).some(startsEntered) ? null : '';
  const panel = withAttributes(copy, { 'state-group': group, entered });
  if (objection(session.path(parent.id), [panel])) return;
  session.draft({ kind: 'insert', node: panel, place });
  const changes = { command: '--enter', commandfor: panel.attributes.get('id') ?? null };
  session.draft({ kind: 'attributes', id: tab.id, changes });
}

/**
 * Gives each tab in or among the nodes, which have just been added or moved, a panel of its own in the open step.
 * One that shares a panel gets a copy of it, and so does one whose panel is among `cutPanels`.
 */
export function addPanels(
  session: Session,
  nodes: readonly ElementNode[],
  cutPanels: readonly ElementNode[] = [],
): void {
  if (!isLamella(PANEL_TAG)) return;
  const { inside, outside } = sortTabs(session, nodes);
  const shared = new Set(outside.map(targetIdOf));
  const lacksPanel = (tab: ElementNode): boolean =>
    !targetOf(tab, elementsIn(session.body)) || (!!panelOf(session, tab) && shared.has(targetIdOf(tab)));
  const waiting = inside.filter(lacksPanel);
  const models = waiting.map((tab) => panelOf(session, tab) ?? targetOf(tab, cutPanels));
  for (const [index, tab] of waiting.entries()) {
    const isSettled = ({ id }: ElementNode): boolean => !waiting.slice(index).some((each) => each.id === id);
    addPanel(session, tab, models[index], isSettled);
  }
}

/** Gives the copy of a panel a copy of its tab, in the open step, or nothing could show it. */
export function addTab(session: Session, original: ElementNode, copy: ElementNode): void {
  const tabs = tabsIn(session.body);
  const tab = isPanel(original) ? tabs.find((each) => targetOf(each, [original])) : undefined;
  const list = session.parent(tab);
  if (!tab || !list || tabs.some((each) => targetOf(each, [copy]))) return;
  const model = withAttributes(tab, { commandfor: copy.attributes.get('id') ?? null });
  for (const node of copiesFor(session.state.page.root, [model])) {
    session.draft({ kind: 'insert', node, place: after(list, tab) });
  }
}
