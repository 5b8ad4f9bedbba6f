// How a prop's attribute is named. The library and the manifest plugin both go by this file.
import { kebabCase } from './kebab-case.js';

/** The built-in properties that only mirror their attribute, so that a prop can stand in for them. */
export const REPLACEABLE =
  /^(title|hidden|id|lang|dir|role|slot|inert|auto(focus|capitalize|correct)|spellcheck|inputMode|enterKeyHint|translate|draggable|writingSuggestions)$/;

/** The attribute of a prop that names none: that of the built-in which it stands in for, or its name in kebab-case. */
export function defaultAttributeOf(name: string): string {
  return REPLACEABLE.test(name) ? name.toLowerCase() : kebabCase(name);
}
