import { captionOf } from '../model/caption.js';
import { idsIn } from '../model/copies.js';
import { type ElementNode, elementsIn } from '../model/nodes.js';
import { groupOf, membersOf, pointersTo, startsEntered, targetIdOf } from '../model/wiring.js';
import type { Session } from '../session.js';
import { childrenOf, family, inPageOrder, nameOf } from './selection.js';
import { panelsOnlyFor, tabsFor } from './tabs.js';

const allIn = (nodes: readonly ElementNode[]): ElementNode[] => nodes.flatMap((node) => elementsIn(node));

/** The nearest of the candidates after the node, or else before it, that is not going. */
function survivorNear(
  node: ElementNode | undefined,
  candidates: readonly ElementNode[],
  going: ReadonlySet<ElementNode>,
): ElementNode | undefined {
  const index = candidates.findIndex((each) => each === node);
  return [...candidates.slice(index), ...candidates.slice(0, index).reverse()].find(
    (each) => !going.has(each),
  );
}

/** The state that takes over from one that its group started with. An accordion may start with all closed. */
function heirOf(
  { body }: Session,
  state: ElementNode,
  going: ReadonlySet<ElementNode>,
): ElementNode | undefined {
  if (!startsEntered(state)) return undefined;
  const isFold = pointersTo(body, [state]).some(({ attributes }) => attributes.get('command') === '--toggle');
  return isFold ? undefined : survivorNear(state, membersOf(body, groupOf(state)), going);
}

/** The buttons and links that pointed to what is gone. */
function strandedBy(session: Session, gone: readonly ElementNode[]): ElementNode[] {
  const left = idsIn(session.state.page.root);
  return pointersTo(session.body, gone).filter((node) => !left.has(targetIdOf(node) ?? ''));
}

function describeStranded([first, ...others]: readonly ElementNode[]): string | undefined {
  if (!first) return undefined;
  const name = `${nameOf(first)} “${captionOf(first)}”`;
  return others.length > 0
    ? `${name} and ${others.length} more now lead nowhere.`
    : `${name} now leads nowhere.`;
}

/**
 * Deletes the selected elements, and selects the nearest neighbour of the last. A tab takes its panel along, and a
 * panel its tab. What is cut is likely to come back, so whatever points to it stays as it is.
 */
export function remove(session: Session, isCut: boolean = false): void {
  session.commit();
  const nodes = inPageOrder(session);
  if (nodes.length === 0) return;
  const panels = panelsOnlyFor(session, nodes);
  const tabs = isCut ? [] : tabsFor(session, nodes);
  const removed = [...nodes, ...panels, ...tabs];
  const going = new Set(allIn(removed));
  const { parent } = family(session, nodes.at(-1));
  const neighbour = survivorNear(nodes.at(-1), childrenOf(parent), going);
  const heirs = (isCut ? panels : [...going]).flatMap((state) => heirOf(session, state, going) ?? []);

  for (const { id } of removed) session.draft({ kind: 'remove', id });
  for (const { id } of heirs) session.draft({ kind: 'attributes', id, changes: { entered: '' } });
  const stranded = strandedBy(session, [...going]);
  for (const { id } of isCut ? [] : stranded) {
    session.draft({ kind: 'attributes', id, changes: { commandfor: null, command: null } });
  }
  session.commit();
  session.select(neighbour ?? parent);

  const takesMore = going.size > allIn(nodes).length;
  const along = takesMore ? `, and the ${panels.length > 0 ? 'panel of each tab' : 'tab of each panel'}` : '';
  const done = `${isCut ? 'Cut' : 'Deleted'} ${nameOf(nodes)}${along}.`;
  const warning = describeStranded(stranded);
  const advice = isCut ? 'Paste to mend that.' : 'Choose where it leads under Settings, or undo.';
  if (warning) session.refuse(`${done} ${warning} ${advice}`);
  else session.announce(done);
}
