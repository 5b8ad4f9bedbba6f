import { declare } from './declarations.js';
import type { Description } from './description.js';
import { propSet, type Host } from './hooks.js';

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

/** The second argument of a member decorator: a name under the legacy protocol. */
export type MemberContext = string | ClassMemberDecoratorContext;

/** Records what a member decorator declares. `kinds` are the members that it can go on. */
export function declareMember(
  decorator: string,
  kinds: string,
  target: unknown,
  context: MemberContext,
  declaration: (description: Description, name: string) => void,
): void {
  const legacy = typeof context !== 'object';
  const name = legacy ? context : (context.name as string);
  if (
    legacy ? typeof target === 'function' : context.static || context.private || !kinds.includes(context.kind)
  ) {
    throw new TypeError(`@${decorator} ${String(name)}: put it on a public, non-static ${kinds}.`);
  }
  declare(legacy ? (target as object) : context.metadata, (description) => declaration(description, name));
}

/**
 * A decorator that turns a field into an accessor on the prototype, which `declaration` adds.
 * Under the legacy protocol, `legacy` is given, with the descriptor of an `accessor`.
 */
export function fieldDecorator(
  decorator: string,
  declaration: (description: Description, name: string, legacy?: PropertyDescriptor) => void,
): FieldDecorator {
  return (target: unknown, context: MemberContext, descriptor: PropertyDescriptor = {}) => {
    const legacy = typeof context !== 'object';
    declareMember(decorator, 'field or accessor', target, context, (description, name) => {
      description.hasLegacyFields ||= legacy;
      declaration(description, name, legacy ? descriptor : undefined);
    });
    if (legacy) return;

    const name = context.name as string;
    function init(this: Host, value: unknown): unknown {
      // A compiler that assigns fields passes the result to the setter, where it must change nothing.
      return this[propSet].initialise(name, value);
    }
    if (context.kind === 'accessor') {
      // For decorators further out, such as Lit's `@consume`, which call these rather than the prototype's.
      return {
        init,
        get(this: object): unknown {
          return Reflect.get(this, name);
        },
        set(this: object, value: unknown): void {
          Reflect.set(this, name, value);
        },
      };
    }
    context.addInitializer(function (this: unknown): void {
      delete (this as Record<string, unknown>)[name];
    });
    return init;
  };
}
