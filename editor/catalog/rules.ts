import { MAX_DEPTH } from '../model/limits.js';
import { type ElementNode, isElement } from '../model/nodes.js';
import { parseNodes } from '../model/parse.js';
import { serializeNodes } from '../model/serialize.js';
import { accepts, kindOf } from './catalog.js';

function depthOf(node: ElementNode): number {
  return (
    1 + node.children.reduce((most, child) => (isElement(child) ? Math.max(most, depthOf(child)) : most), 0)
  );
}

function skeleton(node: ElementNode): ElementNode {
  return { ...node, attributes: new Map(), children: node.children.filter(isElement).map(skeleton) };
}

/** HTML cannot express every tree: a heading inside a paragraph, say, is read back as its sibling. */
function survivesSaving(ancestors: readonly ElementNode[], node: ElementNode): boolean {
  const tree = ancestors.reduceRight((child, parent) => ({ ...parent, children: [child] }), node);
  const html = serializeNodes([skeleton(tree)]);
  return serializeNodes(parseNodes(html)) === html;
}

function objectionTo(path: readonly ElementNode[], node: ElementNode): string | undefined {
  const parent = kindOf(path.at(-1)?.tag ?? 'body');
  const refusal = `${parent.name} cannot hold ${kindOf(node.tag).name}`;
  if (!accepts(parent, node.tag) || path.some(({ id }) => id === node.id)) return refusal;
  if (path.length - 1 + depthOf(node) > MAX_DEPTH) {
    return `Elements cannot be nested more than ${MAX_DEPTH} deep`;
  }
  return survivesSaving(path.slice(1), node) ? undefined : refusal;
}

/** Why the last element of `path`, which starts at the body, cannot hold the nodes; `undefined` if it can. */
export function objection(path: readonly ElementNode[], nodes: readonly ElementNode[]): string | undefined {
  const refused = nodes.find((node) => objectionTo(path, node));
  return refused && objectionTo(path, refused);
}

/** The longest start of `path` whose last element can hold the nodes. It is empty if none can. */
export function nearestHolder(path: readonly ElementNode[], nodes: readonly ElementNode[]): ElementNode[] {
  const holder = [...path];
  while (holder.length > 0 && objection(holder, nodes)) holder.pop();
  return holder;
}
