import type { DecoratorArguments } from '../../classes/protocols.js';
import { nameOf, report } from '../../shared/messages.js';
import { warnOfUnknownKeys } from '../../shared/spelling.js';
import { tableOf } from '../kernel/blueprint.js';
import { addCheck, checkMethods } from '../kernel/checks.js';
import { Connectors } from '../kernel/connectors.js';
import { declareMember, memberFor, type FieldDecorator } from '../kernel/decorators.js';
import { addField, refuseBuiltInName, replaceField, type Field } from '../kernel/fields.js';
import type { Feature } from '../kernel/host.js';
import { find, findAll, type Query } from '../kernel/query.js';
import { addUi } from './declare.js';
import { watchPresence } from './presence.js';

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

const UI_KEYS = { required: true, added: true, removed: true } satisfies Record<keyof UiElementOptions, true>;

/** Reports a ui element that must be there at set-up, and is not. */
const RequiredUi: Feature<Query> = (queries) => ({
  setUp: (host) =>
    queries.forEach((query, name) => {
      if (findAll(host, query).length > 0) return;
      report(new Error(`${nameOf(host)} ${name} is required, but nothing matches "${query.selector}".`));
    }),
});

function uiDecorator(selector: string, one: boolean, options: UiElementOptions = {}): FieldDecorator {
  const { required, added, removed } = options;
  const query = { selector, one };
  const field: Field = {
    get() {
      return find(this, query);
    },
    set() {},
    init() {},
  };
  return (...args: DecoratorArguments) => {
    const member = memberFor('uiElement', ['field', 'accessor'], args);
    declareMember(member, (blueprint, name) => {
      DEV: warnOfUnknownKeys(`@uiElement${one ? '' : 's'} ${String(name)}`, options, UI_KEYS);
      refuseBuiltInName(blueprint, name);
      addField(blueprint, name, field, !member.seesInitialValue);
      addUi(blueprint, name, query);
      // A subclass that declares the name again does not inherit these.
      blueprint.tables.get(RequiredUi)?.delete(name);
      blueprint.tables.get(Connectors)?.delete(name);
      if (required) tableOf(blueprint, RequiredUi).set(name, query);
      if (added || removed) {
        tableOf(blueprint, Connectors).set(name, watchPresence(query, added, removed));
        addCheck(blueprint, name, (host) => checkMethods(host, [added, removed].filter(Boolean)));
      }
    });
    return replaceField(member, field);
  };
}

/**
 * Makes a field the first match of `selector`, or `null`, as the markup is at the time of reading.
 *
 * @example
 * ```html
 * <search-box><input aria-label="Search" /></search-box>
 * ```
 *
 * ```ts
 * import { Component, tag, uiElement } from 'lamella';
 *
 * @tag('search-box')
 * export class SearchBox extends Component {
 *   @uiElement('input') input!: HTMLInputElement;
 *
 *   clear(): void {
 *     this.input.value = '';
 *   }
 * }
 * ```
 */
export function uiElement(selector: string, options?: UiElementOptions): FieldDecorator {
  return uiDecorator(selector, true, options);
}

/**
 * Makes a field an array of all matches of `selector`, as the markup is at the time of reading.
 *
 * @example
 * ```html
 * <check-list><label><input type="checkbox" /> Tea</label></check-list>
 * ```
 *
 * ```ts
 * import { Component, tag, uiElements } from 'lamella';
 *
 * @tag('check-list')
 * export class CheckList extends Component {
 *   @uiElements('input') boxes!: HTMLInputElement[];
 *
 *   checkAll(): void {
 *     for (const box of this.boxes) box.checked = true;
 *   }
 * }
 * ```
 */
export function uiElements(selector: string, options?: UiElementOptions): FieldDecorator {
  return uiDecorator(selector, false, options);
}
