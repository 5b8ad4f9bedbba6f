import {
  type Changes,
  dataNode,
  element,
  type ElementNode,
  elementsIn,
  isElement,
  type PageNode,
  withAttributes,
} from './nodes.js';
import { groupOf, groupsIn, membersOf, startsEntered, tabsIn } from './wiring.js';

const ID_REFERENCES =
  /^(id|for|form|list|headers|commandfor|popovertarget|aria-(controls|describedby|labelledby|owns))$/;

/** The `id` attributes in an element and below it. */
export function idsIn(node: ElementNode): Set<string> {
  return new Set(elementsIn(node).flatMap(({ attributes }) => attributes.get('id') ?? []));
}

/** `wanted` if it is free, or else the first of `wanted-2`, `wanted-3`… that is. */
export function freeId(wanted: string, taken: ReadonlySet<string>): string {
  const stem = wanted.replace(/-\d+$/, '');
  let id = wanted;
  for (let count = 2; taken.has(id); count++) id = `${stem}-${count}`;
  return id;
}

/** The changes that make an element's id, and its references to others, follow a renaming. */
export function referenceChanges(node: ElementNode, renamed: ReadonlyMap<string, string>): Changes {
  const rename = (id: string): string => renamed.get(id) ?? id;
  const changes: Record<string, string> = {};
  for (const [name, value] of node.attributes) {
    let next = value;
    if (name.endsWith('href') && value.startsWith('#')) next = `#${rename(value.slice(1))}`;
    if (ID_REFERENCES.test(name)) next = renamed.get(value) ?? value.replace(/\S+/g, rename);
    if (next !== value) changes[name] = next;
  }
  return changes;
}

/** Whether one of the originals is a whole deck, accordion or set of tabs, rather than one more state for the group. */
function holdsGroup(root: ElementNode, originals: readonly ElementNode[], group: string): boolean {
  const holder = originals.find((node) => groupOf(node) !== group && membersOf(node, group).length > 0);
  if (!holder) return false;
  const held = new Set(membersOf(holder, group).map(({ id }) => id));
  const inPage = membersOf(root, group).map(({ id }) => held.has(id));
  const isPart = inPage.includes(true) && inPage.includes(false);
  return !isPart && (held.size > 1 || tabsIn(holder).length > 0);
}

/** What changes on the copied states of each group that the page has too, so that the page starts as it did. */
function groupChanges(
  root: ElementNode,
  originals: readonly ElementNode[],
): Map<string | undefined, Changes> {
  const [inPage, own] = [groupsIn(root), new Set(originals.flatMap((node) => [...groupsIn(node)]))];
  const taken = new Set([...inPage, ...own]);
  const changes = new Map<string | undefined, Changes>();
  for (const group of own) {
    if (inPage.has(group) && holdsGroup(root, originals, group)) {
      const free = freeId(group, taken);
      taken.add(free);
      changes.set(group, { 'state-group': free });
    } else if (membersOf(root, group).some(startsEntered)) {
      changes.set(group, { entered: null });
    }
  }
  return changes;
}

/** Copies that can stand in the page: ids that are taken change, and references among the copies follow. */
export function copiesFor(root: ElementNode, originals: readonly ElementNode[]): ElementNode[] {
  const [inPage, own] = [idsIn(root), new Set(originals.flatMap((node) => [...idsIn(node)]))];
  const taken = new Set([...inPage, ...own]);
  const renamed = new Map<string, string>();
  for (const id of own) {
    const free = inPage.has(id) ? freeId(id, taken) : id;
    renamed.set(id, free);
    taken.add(free);
  }

  const byGroup = groupChanges(root, originals);
  const copyNode = (node: PageNode): PageNode =>
    isElement(node) ? copy(node) : dataNode(node.kind, node.data);
  function copy(node: ElementNode): ElementNode {
    const changes = { ...referenceChanges(node, renamed), ...byGroup.get(groupOf(node)) };
    const { attributes } = withAttributes(node, changes);
    return element(node.tag, attributes, node.children.map(copyNode), node.namespace);
  }
  return originals.map(copy);
}
