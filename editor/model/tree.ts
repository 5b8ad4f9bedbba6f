import { type ElementNode, isElement, type NodeId } from './nodes.js';

/** Where the element that was found last sits. A drag asks for the same one many times. */
let recent: { id: NodeId; indexes: number[] } | undefined;

function follow(root: ElementNode, indexes: readonly number[]): ElementNode[] {
  const path = [root];
  for (const index of indexes) {
    const child = path.at(-1)?.children[index];
    if (isElement(child)) path.push(child);
  }
  return path;
}

function search(node: ElementNode, id: NodeId): number[] | undefined {
  if (node.id === id) return [];
  for (const [index, child] of node.children.entries()) {
    const rest = isElement(child) ? search(child, id) : undefined;
    if (rest) return [index, ...rest];
  }
  return undefined;
}

/** The elements from `root` down to the one with this id, or none if it is not there. */
export function pathTo(root: ElementNode, id: NodeId | null): ElementNode[] {
  if (id === null) return [];
  const remembered = recent?.id === id ? follow(root, recent.indexes) : [];
  if (remembered.at(-1)?.id === id) return remembered;
  const indexes = search(root, id);
  if (!indexes) return [];
  recent = { id, indexes };
  return follow(root, indexes);
}

/** A tree in which one element is replaced. Only its ancestors are copied, and none if it is unchanged. */
export function update(
  root: ElementNode,
  id: NodeId,
  change: (node: ElementNode) => ElementNode,
): ElementNode {
  const path = pathTo(root, id);
  let old = path.pop();
  if (!old) return root;
  let next = change(old);
  if (next === old) return root;
  for (const parent of path.reverse()) {
    next = { ...parent, children: parent.children.with(parent.children.indexOf(old), next) };
    old = parent;
  }
  return next;
}

/** A tree with each element below the root replaced by what `change` returns. */
export function rewrite(root: ElementNode, change: (node: ElementNode) => ElementNode): ElementNode {
  const children = root.children.map((child) => (isElement(child) ? rewrite(change(child), change) : child));
  return { ...root, children };
}
