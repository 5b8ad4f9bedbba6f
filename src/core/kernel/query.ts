// Which nodes are an element's own: those in its shadow root and among its children, but not those
// inside a nested element with the same tag.
import { memberOf } from '../../shared/dom.js';
import { isServer } from '../../shared/environment.js';
import type { Check } from './checks.js';
import type { Host, Table } from './host.js';

/** What a ui element, or the target of an event, looks for. */
export interface Query {
  selector: string;
  /** Only the first match counts. */
  one?: boolean;
}

/** The queries that a class has given a name. */
export const NamedQueries: Table<Query> = {};

/** The element's shadow root, even a closed one that it renders into. */
export function shadowOf(host: Host): ShadowRoot | null {
  const root = host.renderRoot as ShadowRoot | undefined;
  return root?.host === host ? root : host.shadowRoot;
}

/** Whether `node` is inside `root`, and not inside a nested element with the host's tag. */
export function owns(host: Element, root: Node, node: Node): boolean {
  // The common case comes first, since asking through the prototype is slow.
  if (node.parentNode === root) return true;
  const parent = memberOf(node, 'parentNode') as Element | null;
  if (parent === root) return true;
  return parent !== null && parent.localName !== host.localName && owns(host, root, parent);
}

function allIn(host: Host, root: ParentNode | null, selector: string): Element[] {
  return root ? [...root.querySelectorAll(selector)].filter((node) => owns(host, root, node)) : [];
}

function firstIn(host: Host, root: ParentNode | null, selector: string): Element | null {
  if (!root) return null;
  const first = root.querySelector(selector);
  if (!first || owns(host, root, first)) return first;
  return allIn(host, root, selector)[0] ?? null;
}

/** The matches as they are now, those in the shadow root first. */
export function find(host: Host, { selector, one }: Query): Element | Element[] | null {
  // A server renders text, and has no nodes to find.
  if (isServer) return one ? null : [];
  const shadow = shadowOf(host);
  if (one) return firstIn(host, shadow, selector) ?? firstIn(host, host, selector);
  return [...allIn(host, shadow, selector), ...allIn(host, host, selector)];
}

/** `find`, always as an array. */
export function findAll(host: Host, query: Query): Element[] {
  const found = find(host, query);
  if (Array.isArray(found)) return found;
  return found ? [found] : [];
}

/** A check of the query's selector. An invalid one then matches nothing, so that the rest of the element works. */
export function selectorCheck(query: Query): Check {
  const { selector } = query;
  return (host) => {
    try {
      host.matches(selector);
      return undefined;
    } catch {
      query.selector = ':not(*)';
      return `"${selector}" is not a valid CSS selector.`;
    }
  };
}
