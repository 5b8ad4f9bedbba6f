// The attributes by which a list shows where the keyboard is.

/** Keeps one attribute on a changing set of elements, and takes it from those that leave the set. */
export class Marks {
  readonly #name: string;
  #marked = new Map<Element, string>();

  constructor(name: string) {
    this.#name = name;
  }

  /** What is right already is not touched, so that observers come to rest. */
  set(wanted: Iterable<readonly [Element, string]>): void {
    const before = this.#marked;
    this.#marked = new Map(wanted);
    for (const [element, value] of before) {
      const isDropped = !this.#marked.has(element) && element.getAttribute(this.#name) === value;
      if (isDropped) element.removeAttribute(this.#name);
    }
    for (const [element, value] of this.#marked) {
      if (element.getAttribute(this.#name) !== value) element.setAttribute(this.#name, value);
    }
  }
}

/** Names the active item in a field's `aria-activedescendant`. An id does not reach into another root, but a reference can. */
export function pointAt(field: HTMLElement, item: HTMLElement | undefined): void {
  const name = 'aria-activedescendant';
  if (!item) {
    field.removeAttribute(name);
  } else if (item.id && item.getRootNode() === field.getRootNode()) {
    if (field.getAttribute(name) !== item.id) field.setAttribute(name, item.id);
  } else if (field.ariaActiveDescendantElement !== item) {
    field.ariaActiveDescendantElement = item;
  }
}
