import type { ReactiveElement } from 'lit';
import {
  describeDecorated,
  type Decorated,
  type DecoratorArguments,
  type Kind,
} from '../../classes/protocols.js';
import { declare } from './classes.js';
import type { Blueprint } from './host.js';
import { attach, RUNS_HOOKS } from './life.js';

/** A decorator for a field or an `accessor`, under either decorator protocol. */
export interface FieldDecorator {
  (prototype: object, name: string, descriptor?: PropertyDescriptor): void;
  (target: unknown, context: ClassFieldDecoratorContext<never> | ClassAccessorDecoratorContext<never>): void;
}

/** A decorator for a method, or a field that holds a function, under either decorator protocol. */
export interface HandlerDecorator {
  (prototype: object, name: string, descriptor?: PropertyDescriptor): void;
  (target: unknown, context: ClassMethodDecoratorContext<never> | ClassFieldDecoratorContext<never>): void;
}

/** A decorator for an element's class, under either decorator protocol. */
export type ElementDecorator = (
  Class: abstract new (...args: never) => HTMLElement,
  context?: ClassDecoratorContext,
) => void;

/** A public member of an element. */
export interface Member extends Decorated {
  name: string;
}

/** The member that a decorator stands on. Throws if that is not a public instance member of one of the `kinds`. */
export function memberFor(decorator: string, kinds: Kind[], args: DecoratorArguments): Member {
  const member = describeDecorated(args);
  // A kind that was read from a descriptor proves nothing, since another decorator may have replaced that.
  const isRightKind = !!member.holder || kinds.includes(member.kind);
  if (member.isStatic || member.isPrivate || !isRightKind) {
    const wanted = kinds.join(', ').replace(/, (\w+)$/, ' or $1');
    throw new TypeError(`@${decorator} ${String(member.name)}: put it on a public, non-static ${wanted}.`);
  }
  DEV: if (!isOnBaseClass(member)) {
    member.withOwner((owner) => {
      if ('addController' in owner) return;
      console.warn(
        `@${decorator} ${String(member.name)} does nothing here. It needs a class that extends a Lit element.`,
      );
    });
  }
  return member as Member;
}

/** Whether the member's class extends a base class of Lamella, and not only `LitElement`. */
export function isOnBaseClass(member: Decorated): boolean {
  return !!member.metadata?.[RUNS_HOOKS];
}

/** What stands for the member's class until that is complete. */
export function classKeyOf(member: Decorated): object {
  return member.holder ?? member.metadata!;
}

/** Records what a member decorator declares, and makes sure that the class's instances run it. */
export function declareMember(
  member: Member,
  declaration: (blueprint: Blueprint, name: string) => void,
): void {
  declare(classKeyOf(member), (blueprint) => declaration(blueprint, member.name));
  if (!isOnBaseClass(member)) member.withInstance((instance) => attach(instance as ReactiveElement));
}
