/** How a message names an element: `<tag>`, or `<tag#id>`. */
export function nameOf(element: Element): string {
  const id = element.getAttribute('id');
  return `<${element.localName}${id ? `#${id}` : ''}>`;
}

/** A value for a message. `String` alone throws for an object with no prototype, such as a module from `import * as`. */
export function toText(value: unknown): string {
  try {
    return String(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

/** Users' text for a message: quoted, and cut so that a huge value cannot flood the console. */
export function quote(text: unknown): string {
  return `"${toText(text).slice(0, 200)}"`;
}

/** Reports an error as an uncaught one would be. Node has no `reportError`. */
export function report(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}

/** Reports a value that was set aside for the default. Bad input is no fault of the program, so it never throws. */
export function reportBadValue(
  element: Element,
  attribute: string,
  text: unknown,
  wanted: string,
  outcome = 'Using the default.',
): void {
  console.error(`${nameOf(element)} ${attribute}=${quote(text)}: wanted ${wanted}. ${outcome}`);
}
