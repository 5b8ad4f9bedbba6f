// A form's fields hide its members: with `<input name="parentNode">`, `form.parentNode` is that input.
// So a node that may be a form is asked through the prototype.

/** A property of a node, whatever fields it has. */
export function memberOf<Name extends keyof Element>(node: Node, name: Name): Element[Name] {
  return Reflect.get(Element.prototype, name, node);
}

/** A form's `elements`, whatever fields it has. */
export function elementsOf(form: HTMLFormElement): Element[] {
  const elements = Reflect.get(HTMLFormElement.prototype, 'elements', form);
  // By index, because the collection of the scoped registry polyfill cannot be iterated.
  return Array.prototype.slice.call(elements) as Element[];
}
