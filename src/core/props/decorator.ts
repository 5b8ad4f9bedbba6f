import type { DecoratorArguments } from '../../classes/protocols.js';
import { PROP_KEYS } from '../../shared/prop-keys.js';
import { defaultAttributeOf } from '../../shared/prop-names.js';
import { warnOfUnknownKeys } from '../../shared/spelling.js';
import { entryOf } from '../kernel/blueprint.js';
import {
  declareMember,
  isOnBaseClass,
  memberFor,
  type FieldDecorator,
  type Member,
} from '../kernel/decorators.js';
import { Fields, replaceField, type Field } from '../kernel/fields.js';
import type { Blueprint } from '../kernel/host.js';
import { addProp, attributeOf, propField } from './declare.js';
import { observeThroughLit } from './through-lit.js';
import type { PropOptions, PropOrigin } from './types.js';

/** A decorator for a field, an `accessor`, or either half of a getter and setter. */
export interface PropMemberDecorator extends FieldDecorator {
  (
    target: unknown,
    context: ClassGetterDecoratorContext<never> | ClassSetterDecoratorContext<never, never>,
  ): void;
}

/** `@prop`: bare, called, or called with options. */
export interface PropDecorator extends PropMemberDecorator {
  (prototype: object, name: string, descriptor?: PropertyDescriptor): void;
  (target: unknown, context: ClassFieldDecoratorContext<never> | ClassAccessorDecoratorContext<never>): void;
  (options?: PropOptions): PropMemberDecorator;
}

/** The prototype that has the member. A class decorator may have put a subclass in the place of the class that declares it. */
function holderOf(prototype: object, name: string): object {
  const parent: object | null = Object.getPrototypeOf(prototype);
  return Object.hasOwn(prototype, name) || !parent ? prototype : holderOf(parent, name);
}

/** The getter and setter that the class itself, or another decorator, has put under the prop's name. */
function ownAccessors(blueprint: Blueprint, member: Member, field: Field): PropOrigin {
  const { Class } = blueprint;
  const isReplacedAlready = entryOf(blueprint, Fields, member.name)?.Class === Class;
  const isWrittenAsAccessors = member.kind === 'getter' || member.kind === 'setter';
  const holder = isWrittenAsAccessors ? holderOf(Class.prototype, member.name) : Class.prototype;
  const own = isReplacedAlready ? member.descriptor : Object.getOwnPropertyDescriptor(holder, member.name);
  const accessors: PropOrigin = {};
  if (isWrittenAsAccessors) accessors.get = own?.get;
  if (own?.set && own.set !== field.set) accessors.set = own.set;
  return accessors;
}

function decorate(options: PropOptions, args: DecoratorArguments): unknown {
  const member = memberFor('prop', ['field', 'accessor', 'getter', 'setter'], args);
  const { name } = member;
  const field = propField(name);

  DEV: warnOfUnknownKeys(`@prop ${String(name)}`, options, PROP_KEYS);
  declareMember(member, (blueprint) => {
    const origin = { fromOptions: false, hasUnseenInitializer: !member.seesInitialValue };
    addProp(blueprint, name, options, { ...origin, ...ownAccessors(blueprint, member, field) });
  });
  if (!isOnBaseClass(member) && options.attribute !== false) {
    observeThroughLit(member, attributeOf(options) ?? defaultAttributeOf(name));
  }
  return replaceField(member, field);
}

/**
 * Makes a field a prop: a reactive property that follows its attribute and writes it back.
 *
 * @example
 * ```ts
 * import { Component, html, prop, tag } from 'lamella';
 *
 * @tag('step-counter')
 * export class StepCounter extends Component {
 *   @prop stepSize = 1; // The attribute is step-size.
 *   @prop({ reflect: false }) count = 0;
 *
 *   render() {
 *     return html`<button @click=${() => (this.count += this.stepSize)}>${this.count}</button>`;
 *   }
 * }
 * ```
 */
export const prop = ((...first: DecoratorArguments) => {
  const isBare = first.length > 1;
  if (isBare) return decorate({}, first);
  return (...args: DecoratorArguments) => decorate(first[0] ?? {}, args);
}) as PropDecorator;
