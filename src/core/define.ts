import type { LitElement } from 'lit';
import { describeClass, descriptions } from './declarations.js';
import { propSet, setUp, type Host } from './hooks.js';
import type { ElementDecorator } from './member-decorator.js';

/**
 * Registers `Class` as the element `name`. The same class again does nothing; another class under a
 * taken name leaves the first in place, so that a script that is loaded twice does no harm.
 *
 * @example define('step-counter', StepCounter);
 */
export function define(name: string, Class: CustomElementConstructor): void {
  const taken = customElements.get(name);
  DEV: if (taken && taken !== Class) {
    console.warn(
      `<${name}> is already defined, so the first class stays. Load the script once, or use another tag.`,
    );
  }
  try {
    if (!taken) customElements.define(name, Class);
  } catch (cause) {
    const { name: kind, message } = cause as Error;
    const rule = 'is not a valid tag. Use lower case and a hyphen, and no reserved name, as in "my-element".';
    throw new Error(`<${name}> ${kind === 'SyntaxError' ? rule : message}`, { cause });
  }
}

/**
 * Registers the class as the element `name`, once its static members are set.
 *
 * @example
 * ```ts
 * @tag('step-counter')
 * class StepCounter extends Component {}
 * ```
 */
export function tag(name: string): ElementDecorator {
  return (Class, context) => {
    if (context) {
      context.addInitializer(function (this: unknown): void {
        define(name, this as CustomElementConstructor);
      });
      return;
    }
    const Defined = withSettling(name, Class as typeof LitElement);
    define(name, Defined);
    return Defined;
  };
}

/**
 * Legacy decorators cannot see a field being initialised, so only the end of the constructor tells
 * a default from a value that a script sets next. It takes a subclass to see that moment.
 */
function withSettling(name: string, Class: typeof LitElement): typeof LitElement {
  let description;
  try {
    if (setUp in Class.prototype) description = describeClass(Class);
  } catch {
    // Registering meets the same fault, and names the tag.
  }
  if (!description?.hasLegacyFields || customElements.get(name) === Class) return Class;
  class Settling extends Class {
    constructor(...args: []) {
      super(...args);
      if (new.target === Settling) (this as unknown as Host)[propSet].settle();
    }
  }
  description.cache.settlesAtOnce = true;
  descriptions.set(Settling.prototype, description);
  return Object.defineProperty(Settling, 'name', { value: Class.name });
}
