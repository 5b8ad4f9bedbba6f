import { addField, checkMethods } from '../description.js';
import { fieldDecorator, type FieldDecorator } from '../member-decorator.js';
import { assertFreeName } from '../props/declare.js';
import { watchPresence } from './presence.js';
import { addUi, find } from './query.js';

/** A method's name, or a function, to call with the element that came or went. */
export type UiCallback = string | { call(element: Element): void }['call'];

/** The options of `@uiElement` and `@uiElements`. */
export interface UiElementOptions {
  /** Report it when nothing matches at set-up. */
  required?: boolean;
  /** Called for each match that appears, those that are there at the start included. */
  added?: UiCallback;
  /** Called for each match that goes, and for all of them when the element leaves the page. */
  removed?: UiCallback;
}

function uiDecorator(
  selector: string,
  one: boolean,
  { required, added, removed }: UiElementOptions = {},
): FieldDecorator {
  return fieldDecorator('uiElement', (description, name) => {
    const query = { selector, one, required };
    assertFreeName(name);
    addUi(description, name, query);
    addField(
      description,
      name,
      function () {
        return find(this, query);
      },
      () => {},
    );
    description.connectors.delete(name);
    if (added || removed) {
      description.connectors.set(name, watchPresence(query, added, removed));
      description.checks.set(name, (host) => checkMethods(host, [added, removed].filter(Boolean)));
    }
  });
}

/**
 * Makes a field the first match of `selector`, or `null`, as the markup is at the time of reading.
 *
 * @example `@uiElement('output') output!: HTMLOutputElement;`
 */
export function uiElement(selector: string, options?: UiElementOptions): FieldDecorator {
  return uiDecorator(selector, true, options);
}

/**
 * Makes a field an array of all matches of `selector`, as the markup is at the time of reading.
 *
 * @example `@uiElements('li') items!: HTMLLIElement[];`
 */
export function uiElements(selector: string, options?: UiElementOptions): FieldDecorator {
  return uiDecorator(selector, false, options);
}
