import type { DecoratorArguments } from '../../classes/protocols.js';
import { tableOf } from '../kernel/blueprint.js';
import { addCheck, checkMethods } from '../kernel/checks.js';
import { declareMember, memberFor } from '../kernel/decorators.js';
import { Reactions } from './feature.js';

/**
 * Those of `Names` that are no member of `Self`. `keyof` lists only public ones. A private member makes an intersection
 * with its name impossible, and a protected one gives that its type.
 */
type Missing<Self, Names extends string> = {
  [Name in Names]: Name extends keyof Self
    ? never
    : [Self & Record<Name, unknown>] extends [never]
      ? never
      : unknown extends (Self & Record<Name, unknown>)[Name]
        ? Name
        : never;
}[Names];

/** Anything if the class has all the names, and otherwise a type that says which it lacks. */
type Checked<Self, Names extends string> = [Missing<Self, Names>] extends [never]
  ? unknown
  : { 'the class has no such property': Missing<Self, Names> };

/** A decorator for a method, or a field that holds a function, of a class with the properties `Names`. */
export interface ReactionDecorator<Names extends string> {
  <Self extends object>(
    prototype: Self,
    name: string & NoInfer<Checked<Self, Names>>,
    descriptor?: PropertyDescriptor,
  ): void;
  <Self>(
    target: unknown,
    context: (ClassMethodDecoratorContext<Self> | ClassFieldDecoratorContext<Self>) &
      NoInfer<Checked<Self, Names>>,
  ): void;
}

/**
 * Calls the method at set-up, and once after each update in which any of the named properties changed. They are props,
 * or Lit's reactive properties. The method gets their values, and then the values that they had before.
 *
 * @example
 * ```ts
 * import { Component, prop, reaction, tag } from 'lamella';
 *
 * @tag('unread-count')
 * export class UnreadCount extends Component {
 *   @prop count = 0;
 *
 *   @reaction('count')
 *   showInTitle(count: number): void {
 *     document.title = `Inbox (${count})`;
 *   }
 * }
 * ```
 */
export function reaction<const Names extends string>(
  ...names: [Names, ...Names[]]
): ReactionDecorator<Names> {
  if (names.length === 0 || names.some((name) => typeof name !== 'string')) {
    throw new TypeError("@reaction: wanted the names of the properties to follow, as in @reaction('count').");
  }
  return (...args: DecoratorArguments) => {
    declareMember(memberFor('reaction', ['method', 'field'], args), (blueprint, method) => {
      const reactions = tableOf(blueprint, Reactions);
      // An override that is decorated again follows its parent's properties too.
      const all = [...new Set([...names, ...(reactions.get(method) ?? [])])];
      reactions.set(method, all);
      addCheck(blueprint, `@reaction ${method}`, (host) => {
        const missing = all.find((name) => !(name in host));
        return missing ? `there is no property "${missing}".` : checkMethods(host, [method]);
      });
    });
  };
}
