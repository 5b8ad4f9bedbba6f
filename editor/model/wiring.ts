// How the markup ties buttons to states, and states to each other.
import { type ElementNode, elementsIn, hasTag, isElement } from './nodes.js';

/** The tag of the panels that the editor makes. */
export const PANEL_TAG = 'lm-state-container';

/** The element's `state-group`, if it has one. */
export function groupOf(node: ElementNode | undefined): string | undefined {
  return node?.attributes.get('state-group') || undefined;
}

/** The states of a group, in and below `root`. */
export function membersOf(root: ElementNode, group: string | undefined): ElementNode[] {
  return group ? elementsIn(root).filter((node) => groupOf(node) === group) : [];
}

/** The names of the groups in and below `root`. */
export function groupsIn(root: ElementNode): Set<string> {
  return new Set(elementsIn(root).flatMap((node) => groupOf(node) ?? []));
}

/** Whether the page opens with this state entered. */
export function startsEntered({ attributes }: ElementNode): boolean {
  return attributes.has('entered');
}

/** The id of the element that a button acts on, or that a link leads to. */
export function targetIdOf({ tag, attributes }: ElementNode): string | undefined {
  const fragment = tag === 'a' ? /^#(.+)/.exec(attributes.get('href') ?? '')?.[1] : undefined;
  return attributes.get('commandfor') || attributes.get('popovertarget') || fragment;
}

/** The buttons and links that point to any of the targets. */
export function pointersTo(root: ElementNode, targets: readonly ElementNode[]): ElementNode[] {
  const ids = new Set<string | undefined>(targets.flatMap(({ attributes }) => attributes.get('id') ?? []));
  return elementsIn(root).filter((node) => ids.has(targetIdOf(node)));
}

/** The tabs of an `lm-tabs`, with the buttons that have no target and so can become tabs. Other elements have none. */
export function tabsOf(list: ElementNode | undefined): ElementNode[] {
  if (list?.tag !== 'lm-tabs') return [];
  const buttons = list.children.filter(isElement).filter((child) => hasTag(child, 'button'));
  return buttons.filter((button) => !targetIdOf(button) || button.attributes.get('command') === '--enter');
}

/** All the tabs in and below `root`. */
export function tabsIn(root: ElementNode): ElementNode[] {
  return elementsIn(root).flatMap(tabsOf);
}

/** The element among these that a button or a link points to. */
export function targetOf(pointer: ElementNode, among: readonly ElementNode[]): ElementNode | undefined {
  const id = targetIdOf(pointer);
  return id ? among.find(({ attributes }) => attributes.get('id') === id) : undefined;
}

/** Whether the element can be a tab's panel. A popup that a tab opens is not one. */
export function isPanel(node: ElementNode | undefined): node is ElementNode {
  return node?.tag === PANEL_TAG || !!groupOf(node);
}

/** The question and the answer of an accordion, if the node is either: a toggle, and its container right after it. */
export function foldOf(parent: ElementNode | undefined, node: ElementNode): ElementNode[] {
  const siblings = parent?.children.filter(isElement) ?? [];
  const start = siblings.findIndex(({ id }) => id === node.id) - Number(node.tag === PANEL_TAG);
  const [question, answer] = [siblings[start], siblings[start + 1]];
  if (question?.attributes.get('command') !== '--toggle' || answer?.tag !== PANEL_TAG) return [];
  return targetOf(question, [answer]) ? [question, answer] : [];
}
