// A form's fields hide its members: with `<input name="parentNode">`, `form.parentNode` is that input.
// A document's forms and images do the same to it. So such a node is asked through the prototype.

/** A property of a node, whatever fields it has. Unlike `pageMember`, it also skips a custom element's props, such as `matches`. */
export function memberOf<Name extends keyof Element>(node: Node, name: Name): Element[Name] {
  return Reflect.get(Element.prototype, name, node);
}

/** A member of a document, or of a node that may be one, whatever is named in it. A method comes bound. */
export function pageMember<Page extends Node, Name extends keyof Page>(page: Page, name: Name): Page[Name] {
  const member: unknown = Reflect.get(Object.getPrototypeOf(page) as object, name, page);
  return (typeof member === 'function' ? member.bind(page) : member) as Page[Name];
}

/** The window that a node is in. */
export function windowOf(node: Node): (Window & typeof globalThis) | null {
  const page = node.ownerDocument ?? node;
  // A test runner's simulated page has its stand-ins on the global object, and not on its own window.
  return page === globalThis.document ? window : Reflect.get(Document.prototype, 'defaultView', page);
}

/** The element that this one is rendered in, through slots and shadow roots. */
export function parentOf(element: Element): Element | undefined {
  return (
    memberOf(element, 'assignedSlot') ??
    memberOf(element, 'parentElement') ??
    (memberOf(element, 'parentNode') as ShadowRoot | null)?.host
  );
}

/** A form's `elements`, whatever fields it has. */
export function elementsOf(form: HTMLFormElement): Element[] {
  const elements = Reflect.get(HTMLFormElement.prototype, 'elements', form);
  // By index, because the collection of the scoped registry polyfill cannot be iterated.
  return Array.prototype.slice.call(elements) as Element[];
}
