import type { LitElement } from 'lit';
import { describeDecorated, type DecoratorArguments } from '../../classes/protocols.js';
import { blueprintOf, blueprints, isLitClass } from '../kernel/classes.js';
import type { ElementDecorator } from '../kernel/decorators.js';
import { Fields, type ClassField } from '../kernel/fields.js';
import type { Host } from '../kernel/host.js';
import { markConstructed } from '../kernel/life.js';
import { warnOfExtends } from './extends.js';

/**
 * Registers `Class` as the element `name`. The same class again does nothing; another class under a
 * taken name leaves the first in place, so that a script that is loaded twice does no harm.
 *
 * @example
 * ```js
 * import { Component, define, html } from 'lamella';
 *
 * class NameBadge extends Component {
 *   render() {
 *     return html`Hello, <slot></slot>`;
 *   }
 * }
 *
 * define('name-badge', NameBadge);
 * ```
 */
export function define(name: string, Class: CustomElementConstructor): void {
  // eslint-disable-next-line prefer-rest-params -- A parameter would be part of the public type.
  DEV: warnOfExtends(name, arguments[2]);
  const taken = customElements.get(name);
  DEV: if (taken && taken !== Class) {
    console.warn(
      `<${name}> is already defined, so the first class stays. Load the script once, or use another tag.`,
    );
  }
  if (taken) return;
  try {
    // Completing the class here lets the message of a faulty declaration name the tag.
    if (isLitClass(Class)) blueprintOf(Class);
    customElements.define(name, Class);
  } catch (cause) {
    let { message } = cause as Error;
    if ((cause as Error).name === 'SyntaxError') {
      message = 'is not a valid tag.';
      DEV: message += ' Use lower case and a hyphen, and no reserved name, as in "my-element".';
    }
    throw new Error(`<${name}> ${message}`, { cause });
  }
}

/**
 * Registers the class as the element `name`, once its static members are set.
 *
 * @example
 * ```ts
 * import { Component, html, tag } from 'lamella';
 *
 * @tag('name-badge')
 * export class NameBadge extends Component {
 *   render() {
 *     return html`Hello, <slot></slot>`;
 *   }
 * }
 * ```
 */
export function tag(name: string): ElementDecorator {
  // eslint-disable-next-line prefer-rest-params -- A parameter would be part of the public type.
  DEV: warnOfExtends(name, arguments[1]);
  return (...args: DecoratorArguments) => {
    const decorated = describeDecorated(args);
    // Where decorators see the fields' initial values, the class needs no subclass and is defined as it is.
    if (decorated.seesInitialValue) {
      decorated.withOwner((Class) => define(name, Class as CustomElementConstructor));
      return undefined;
    }
    const Defined = reportingConstructed(name, decorated.holder as typeof LitElement);
    define(name, Defined);
    return Defined;
  };
}

/**
 * Legacy decorators cannot see a field being initialised, so only the end of the constructor tells
 * a default from a value that a script sets next. It takes a subclass to see that moment.
 */
function reportingConstructed(name: string, Class: typeof LitElement): typeof LitElement {
  try {
    const blueprint = blueprintOf(Class);
    const fields = [...(blueprint.tables.get(Fields)?.values() ?? [])] as ClassField[];
    const isNeeded = fields.some((field) => field.hasUnseenInitializer);
    if (!isNeeded || customElements.get(name) === Class) return Class;
    class Reporting extends Class {
      constructor(...args: []) {
        super(...args);
        if (new.target === Reporting) markConstructed(this as unknown as Host);
      }
    }
    blueprint.reportsConstructed = true;
    blueprints.set(Reporting.prototype, blueprint);
    return Object.defineProperty(Reporting, 'name', { value: Class.name });
  } catch {
    // Registering meets the same fault, and names the tag.
    return Class;
  }
}
