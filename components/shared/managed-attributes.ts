/** Attributes by name. `null` takes one away, and `undefined` leaves it to the author. */
export type Attributes = Record<string, string | null | undefined>;

/** The attributes that one element keeps on itself and on others. It takes back those that it no longer wants. */
export class ManagedAttributes {
  #written = new Map<Element, Attributes>();

  /** Writes these, and removes those of the last call that are not among them. An attribute that is right already is not touched, so observers come to rest. */
  set(wanted: Iterable<readonly [Element, Attributes]>): void {
    const before = this.#written;
    this.#written = new Map(wanted);
    for (const [element, attributes] of before) {
      for (const [name, value] of Object.entries(attributes)) {
        const isDropped = this.#written.get(element)?.[name] === undefined;
        if (isDropped && element.getAttribute(name) === value) element.removeAttribute(name);
      }
    }
    for (const [element, attributes] of this.#written) {
      for (const [name, value] of Object.entries(attributes)) {
        if (value === null) {
          element.removeAttribute(name);
        } else if (value !== undefined && element.getAttribute(name) !== value) {
          element.setAttribute(name, value);
        }
      }
    }
  }
}
