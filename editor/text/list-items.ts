// What Enter and Backspace do to the items of a list. Each change is a draft, in the step that is open.
import { after } from '../model/edits.js';
import {
  element,
  type ElementNode,
  elementsIn,
  hasTag,
  isBlank,
  isElement,
  type PageNode,
} from '../model/nodes.js';
import type { Session } from '../session.js';
import { formatOf } from './cells.js';

/** What may stand between an item and its words. A button or a heading in an item is a text of its own. */
const isWrapper = (node: ElementNode): boolean => /^(p|span)$/.test(node.tag) || !!formatOf(node);

/** The list item whose words are at the end of this path, if there is one. */
export function itemOf(path: readonly ElementNode[]): ElementNode | undefined {
  const holder = path.findLast((node) => !isWrapper(node));
  return hasTag(holder, 'li') ? holder : undefined;
}

/** The item before this one in its list. */
export function itemBefore(session: Session, item: ElementNode): ElementNode | undefined {
  const items =
    session
      .parent(item)
      ?.children.filter(isElement)
      .filter(({ tag }) => tag === 'li') ?? [];
  return items[items.findIndex(({ id }) => id === item.id) - 1];
}

/** Whether the element shows nothing. */
export function isEmpty({ children }: ElementNode): boolean {
  return children.every((child) =>
    isElement(child) ? child.tag === 'br' || (isWrapper(child) && isEmpty(child)) : isBlank(child),
  );
}

/** What is before and what is after a marker, as two elements. The marker is in neither. */
function split(node: ElementNode, marker: ElementNode): [head: ElementNode, tail: ElementNode] {
  const index = node.children.findIndex(
    (child) => isElement(child) && elementsIn(child).some(({ id }) => id === marker.id),
  );
  const middle = node.children[index];
  const halves = isElement(middle) && middle.id !== marker.id ? split(middle, marker) : [];
  // A paragraph stays to be typed in, but a format goes with the last of its words.
  const [head = [], tail = []] = halves.map((half): PageNode[] =>
    half.tag === 'p' || half.children.length > 0 ? [half] : [],
  );
  const attributes = [...node.attributes].filter(([name]) => name !== 'id' && name !== 'value');
  return [
    { ...node, children: [...node.children.slice(0, index), ...head] },
    element(node.tag, attributes, [...tail, ...node.children.slice(index + 1)]),
  ];
}

/** Makes what follows the marker the next item, and returns the element to type in there. */
export function splitItem(session: Session, marker: ElementNode): ElementNode | undefined {
  const path = session.path(marker.id);
  const item = itemOf(path.slice(0, -1));
  const list = session.parent(item);
  if (!item || !list) return undefined;
  const [head, tail] = split(item, marker);
  session.draft({ kind: 'children', id: item.id, children: head.children });
  // An empty item belongs to the step of the words that are typed in it.
  if (isEmpty(tail)) session.commit();
  const [first] = tail.children;
  const holder = isElement(first) && first.tag === 'p' ? first : tail;
  session.draft({ kind: 'insert', node: tail, place: after(list, item) }, [holder.id]);
  return holder;
}

/** Removes an item that has one before it, and returns the element to type in there. */
export function dropItem(session: Session, item: ElementNode): ElementNode | undefined {
  const previous = itemBefore(session, item);
  if (!previous) return undefined;
  const last = previous.children.findLast(isElement);
  const holder = last?.tag === 'p' ? last : previous;
  session.draft({ kind: 'remove', id: item.id }, [holder.id]);
  return holder;
}
