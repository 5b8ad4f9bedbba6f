// Lit builds a template that has changed from scratch, so the node that had the focus is replaced by a similar one.
import type { LitElement } from 'lit';

type Field = HTMLInputElement | HTMLTextAreaElement;

/** Finds a node again, given the root that it was in or the one that has taken that root's place. */
type Finder = (root: ParentNode) => Element | undefined;

/** The attributes that a new node must share with the old one, from the strictest match to the loosest. */
const MATCHES = [['id', 'name', 'type', 'class'], ['id'], ['name'], []];

function finderOf(node: Element): Finder {
  const ancestors: ParentNode[] = [];
  for (let parent = node.parentNode; parent; parent = parent.parentNode) ancestors.push(parent);
  const similarIn = (scope: ParentNode, attributes: string[]): Element[] =>
    [...scope.querySelectorAll(CSS.escape(node.localName))].filter((other) =>
      attributes.every((name) => other.getAttribute(name) === node.getAttribute(name)),
    );
  // For each ancestor and each way to match, the node's position among the similar ones.
  const places = ancestors.map((scope) =>
    MATCHES.map((attributes) => similarIn(scope, attributes).indexOf(node)),
  );

  return (root) => {
    if (node.isConnected) return node;
    const depth = ancestors.findIndex((ancestor) => ancestor.isConnected);
    return MATCHES.map(
      (attributes, index) => similarIn(ancestors[depth] ?? root, attributes)[places.at(depth)![index]!],
    ).find(Boolean);
  };
}

/** Carries over what the person was typing. */
function carryText(from: Field, to: Field): void {
  const holdsText = from.matches('textarea, input:not([type=file], [type=checkbox], [type=radio])');
  if (!holdsText || from.type !== to.type) return;
  if (from.value !== from.defaultValue) to.value = from.value;
  if (from.selectionStart !== null) {
    to.setSelectionRange(from.selectionStart, from.selectionEnd, from.selectionDirection!);
  }
}

/** Notes where the focus is, and returns what puts it back once `hosts` have rendered. */
export function holdFocus(hosts: LitElement[]): () => Promise<void> {
  const rootOf = (node: Element): ShadowRoot | null => {
    const root = (node as LitElement).renderRoot;
    return root instanceof ShadowRoot ? root : node.shadowRoot;
  };
  const path: Element[] = [];
  for (let node = document.activeElement; node; node = rootOf(node)?.activeElement ?? null) path.push(node);
  const focused = path.at(-1);
  const isInside = path.some((node) => hosts.some((host) => host.contains(node)));
  const finders = isInside ? path.map(finderOf) : [];

  return async () => {
    if (!isInside || focused!.isConnected) return;
    let found: Element | undefined;
    for (const find of finders) {
      const root = found ? rootOf(found) : document;
      found = root ? find(root) : undefined;
      if (!found) return;
      // A new element in the template has yet to render what is in it.
      await Promise.allSettled([(found as LitElement).updateComplete]);
    }
    carryText(focused as Field, found as Field);
    (found as HTMLElement).focus({ preventScroll: true });
  };
}
