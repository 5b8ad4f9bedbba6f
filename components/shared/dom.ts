/** Reads a member of a node that may be a form or a document, where named fields, forms and images hide members. */
export function memberOf<T extends Node, K extends keyof T>(node: T, key: K): T[K] {
  const value: unknown = Reflect.get(Object.getPrototypeOf(node) as object, key, node);
  return (typeof value === 'function' ? value.bind(node) : value) as T[K];
}

/** The window that a node is in. */
export function windowOf(node: Node): (Window & typeof globalThis) | null {
  const page = memberOf(node, 'ownerDocument') ?? (node as Document);
  // A test runner's simulated page has its stand-ins on the global object, and not on its own window.
  return page === document ? window : memberOf(page, 'defaultView');
}

/** The element that this one is rendered in, through slots and shadow roots. */
export function parentOf(element: Element): Element | undefined {
  return (
    memberOf(element, 'assignedSlot') ??
    memberOf(element, 'parentElement') ??
    (memberOf(element, 'parentNode') as ShadowRoot | null)?.host
  );
}

/** The children, with what a wrapper passes on in place of each `<slot>`. */
export function childrenOf(parent: Element): Element[] {
  return [...memberOf(parent, 'children')].flatMap((child) =>
    child.localName === 'slot' ? (child as HTMLSlotElement).assignedElements({ flatten: true }) : child,
  );
}

/** Like `contains`, but through slots and shadow roots. */
export function encloses(outer: Node, inner: Element): boolean {
  let node: Element | undefined = inner;
  while (node && node !== outer) node = parentOf(node);
  return node === outer;
}

/** Whether the element is wholly above or below what its window shows. */
export function isOffScreen(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom < 0 || top > (windowOf(element)?.innerHeight ?? Infinity);
}

/** The element that has the focus, however deep in shadow roots. */
export function focusedIn(page: Document): HTMLElement | undefined {
  let element = memberOf(page, 'activeElement');
  while (element) {
    const inner = memberOf(element, 'shadowRoot')?.activeElement;
    if (!inner) break;
    element = inner;
  }
  return element && element !== memberOf(page, 'body') ? (element as HTMLElement) : undefined;
}

/** Like `querySelectorAll`, but also within open shadow roots. */
export function findAll(root: Document | ShadowRoot, selector: string): Element[] {
  const find = memberOf(root as ParentNode, 'querySelectorAll');
  const found = [...find(selector)];
  for (const element of find('*')) {
    const shadow = memberOf(element, 'shadowRoot');
    if (shadow) found.push(...findAll(shadow, selector));
  }
  return found;
}
