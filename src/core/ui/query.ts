import type { Description } from '../description.js';
import type { Host } from '../hooks.js';

/** What a ui element, or the target of an event, looks for. */
export interface UiQuery {
  selector: string;
  /** Only the first match counts. */
  one?: boolean;
  required?: boolean;
}

/** The element's shadow root, even a closed one that it renders into. */
export function shadowOf(host: Host): ShadowRoot | null {
  const root = host.renderRoot as ShadowRoot | undefined;
  return root?.host === host ? root : host.shadowRoot;
}

/** `parentNode`, even of a form that has a field of that name, which would lead back into the form. */
export function parentOf(node: Node): Node | null {
  return Reflect.get(Node.prototype, 'parentNode', node);
}

/** Whether `node` is inside `root`, and not inside a nested element with the host's tag. */
export function owns(host: Element, root: Node, node: Node): boolean {
  if (node.parentNode === root) return true;
  for (let parent = parentOf(node); parent !== root; parent = parentOf(parent)) {
    if (!parent || (parent as Element).localName === host.localName) return false;
  }
  return true;
}

function allIn(host: Host, root: ParentNode | null, selector: string): Element[] {
  return root ? [...root.querySelectorAll(selector)].filter((node) => owns(host, root, node)) : [];
}

function firstIn(host: Host, root: ParentNode | null, selector: string): Element | null {
  const first = root && root.querySelector(selector);
  return !first || owns(host, root, first) ? first : (allIn(host, root, selector)[0] ?? null);
}

/** The matches as they are now, those in the shadow root first. */
export function find(host: Host, { selector, one }: UiQuery): Element | Element[] | null {
  const shadow = shadowOf(host);
  return one
    ? (firstIn(host, shadow, selector) ?? firstIn(host, host, selector))
    : [...allIn(host, shadow, selector), ...allIn(host, host, selector)];
}

/** `find`, always as an array. */
export function findAll(host: Host, query: UiQuery): Element[] {
  return [find(host, query) ?? []].flat();
}

/** A check of the query's selector. An invalid one then matches nothing, so that the rest of the element works. */
export function selectorCheck(query: UiQuery): (host: Host) => string | undefined {
  const { selector } = query;
  return (host) => {
    try {
      host.matches(selector);
    } catch {
      query.selector = ':not(*)';
      return `"${selector}" is not a valid CSS selector.`;
    }
  };
}

/** Adds a named query to a description. */
export function addUi(description: Description, name: string, query: UiQuery): void {
  description.ui.set(name, query);
  description.checks.set(`ui.${name}`, selectorCheck(query));
}
