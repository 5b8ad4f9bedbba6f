import { dataNode, type ElementNode, hasText, isBlank, type NodeId, type PageNode } from './nodes.js';

const lineBreak = (indent: string): PageNode => dataNode('text', `\n${indent}`);

/** The white space before `children[index]`, if that starts a line of the source. */
function indentAt(children: readonly PageNode[], index: number): string | undefined {
  const before = children[index - 1];
  if (before?.kind !== 'text' || !isBlank(before) || !before.data.includes('\n')) return undefined;
  return before.data.slice(before.data.lastIndexOf('\n') + 1);
}

/**
 * The children of the last element of `path` with one more, on a line of its own so that the saved
 * page stays readable. Where there is running text, white space has meaning and none is added.
 */
export function insertChild(path: readonly ElementNode[], node: PageNode, before: NodeId | null): PageNode[] {
  const parent = path.at(-1);
  if (!parent) return [];
  const { children } = parent;
  const index = children.findIndex((child) => child.id === before);
  if (hasText(parent)) {
    return children.toSpliced(index < 0 ? children.length : index, 0, node);
  }

  const siblings = path.at(-2)?.children ?? [];
  const outer = indentAt(siblings, siblings.indexOf(parent)) ?? '';
  const first = children.findIndex((child) => !isBlank(child));
  const inner = indentAt(children, first) ?? (parent.tag === 'body' ? outer : `${outer}  `);
  if (index >= 0) return children.toSpliced(index, 0, node, lineBreak(inner));
  if (first < 0) {
    return parent.tag === 'body' ? [node, lineBreak('')] : [lineBreak(inner), node, lineBreak(outer)];
  }
  return children.toSpliced(children.length - Number(isBlank(children.at(-1))), 0, lineBreak(inner), node);
}

/** The children without this one, and without the line that it leaves empty. */
export function removeChild(children: readonly PageNode[], id: NodeId): PageNode[] {
  const index = children.findIndex((child) => child.id === id);
  const [before, after] = [children[index - 1], children[index + 1]];
  const leavesGap = isBlank(before) && (!after || isBlank(after));
  const rest = leavesGap ? children.toSpliced(index - 1, 2) : children.toSpliced(index, 1);
  return rest.every(isBlank) ? [] : rest;
}

/** The lines among the nodes, indented by one level more or less. */
function reindent(nodes: readonly PageNode[], deeper: boolean): PageNode[] {
  return nodes.map((node) =>
    node.kind === 'text' && isBlank(node)
      ? dataNode('text', node.data.replace(deeper ? /\n(?= *$)/ : /\n {2}(?= *$)/, deeper ? '\n  ' : '\n'))
      : node,
  );
}

/** The children with those from `first` to `last` inside a wrapper. No white space is added where there was none. */
export function wrapChildren(
  children: readonly PageNode[],
  first: NodeId,
  last: NodeId,
  wrapper: ElementNode,
): PageNode[] {
  const [from, to] = [first, last].map((wanted) => children.findIndex(({ id }) => id === wanted)) as [
    number,
    number,
  ];
  // The first child of a body has no line break before it, so the second tells.
  const indent = from === 0 ? indentAt(children, 2) : indentAt(children, from);
  const isOnLines = indent !== undefined && (to === children.length - 1 || isBlank(children[to + 1]));
  const inner = reindent(children.slice(from, to + 1), true);
  const content = isOnLines ? [lineBreak(`${indent}  `), ...inner, lineBreak(indent)] : inner;
  return children.toSpliced(from, to - from + 1, { ...wrapper, children: content });
}

/** The children with one of them replaced by its content. */
export function unwrapChild(children: readonly PageNode[], wrapper: ElementNode): PageNode[] {
  const content = wrapper.children.filter((node, i, all) => !isBlank(node) || (i > 0 && i < all.length - 1));
  if (content.length === 0) return removeChild(children, wrapper.id);
  return children.flatMap((child) => (child.id === wrapper.id ? reindent(content, false) : child));
}
