import { insertChild, removeChild } from './indent.js';
import {
  type Changes,
  type ElementNode,
  isElement,
  type NodeId,
  type Page,
  type PageNode,
  withAttributes,
} from './nodes.js';
import { pathTo, update } from './tree.js';

/** A place among the children of an element. With `before: null` it is the end. */
export interface Place {
  readonly parent: NodeId;
  readonly before: NodeId | null;
}

/** The place right after a child. */
export function after(parent: ElementNode, child: ElementNode | undefined): Place {
  const children = parent.children.filter(isElement);
  return {
    parent: parent.id,
    before: (child && children[children.findIndex(({ id }) => id === child.id) + 1]?.id) ?? null,
  };
}

/** One change to the page. */
export type Edit =
  | { readonly kind: 'attributes'; readonly id: NodeId; readonly changes: Changes }
  | { readonly kind: 'children'; readonly id: NodeId; readonly children: readonly PageNode[] }
  | { readonly kind: 'insert'; readonly node: ElementNode; readonly place: Place }
  | { readonly kind: 'move'; readonly id: NodeId; readonly place: Place }
  | { readonly kind: 'remove'; readonly id: NodeId };

function insert(root: ElementNode, node: ElementNode, { parent, before }: Place): ElementNode {
  return update(root, parent, (old) => ({
    ...old,
    children: insertChild(pathTo(root, parent), node, before),
  }));
}

function remove(root: ElementNode, id: NodeId): ElementNode {
  const parent = pathTo(root, id).at(-2);
  return parent
    ? update(root, parent.id, (old) => ({ ...old, children: removeChild(old.children, id) }))
    : root;
}

function move(root: ElementNode, id: NodeId, place: Place): ElementNode {
  const [parent, node] = pathTo(root, id).slice(-2);
  const target = pathTo(root, place.parent);
  if (!parent || !node || target.length === 0 || target.includes(node)) return root;
  const next = parent.children
    .slice(parent.children.indexOf(node) + 1)
    .find((each) => each.kind === 'element');
  const staysPut = parent.id === place.parent && (place.before === id || place.before === (next?.id ?? null));
  return staysPut ? root : insert(remove(root, id), node, place);
}

function editRoot(root: ElementNode, edit: Edit): ElementNode {
  switch (edit.kind) {
    case 'attributes':
      return update(root, edit.id, (node) => withAttributes(node, edit.changes));
    case 'children':
      return update(root, edit.id, (node) => ({ ...node, children: edit.children }));
    case 'insert':
      return insert(root, edit.node, edit.place);
    case 'move':
      return move(root, edit.id, edit.place);
    case 'remove':
      return remove(root, edit.id);
  }
}

/** The page after an edit, or the same object if the edit changes nothing. */
export function applyEdit(page: Page, edit: Edit): Page {
  const root = editRoot(page.root, edit);
  return root === page.root ? page : { root, whole: page.whole };
}

/** Whether the edit can change what a list of the page's elements shows: their order, text or ids. */
export function changesOutline(edit: Edit): boolean {
  return edit.kind !== 'attributes' || 'id' in edit.changes;
}
