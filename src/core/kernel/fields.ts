// A decorated field becomes an accessor on the prototype. The compiler still defines the field on each
// instance, where it would hide the accessor, so it is taken away again.
import { LitElement } from 'lit';
import { entryOf, tableOf } from './blueprint.js';
import type { Member } from './decorators.js';
import type { Blueprint, Feature, Host, Table } from './host.js';
import { attach } from './life.js';

/** What stands in for a field. */
export interface Field {
  get(this: Host): unknown;
  set(this: Host, value: unknown): void;
  /** Takes the field's initial value, and returns a value that `set` would change nothing for. */
  init(this: Host, value: unknown): unknown;
}

/** A field of one class. */
export interface ClassField extends Field {
  /** The class that declared it last. */
  Class: Blueprint['Class'];
  /** Whether its initial value comes without a call of `init`, as under legacy decorators. */
  hasUnseenInitializer?: boolean;
}

/** Takes away the class fields that still hide an accessor when the constructors have ended. */
export const Fields: Feature<ClassField> = (fields) => {
  let hidden: string[] | undefined;
  return {
    constructed(host): void {
      // Every instance has the same class fields, so the first shows which there are.
      hidden ??= [...fields.keys()].filter((name) => Object.hasOwn(host, name));
      for (const name of hidden) {
        if (!Object.hasOwn(host, name)) continue;
        fields.get(name)?.init.call(host, Reflect.get(host, name));
        Reflect.deleteProperty(host, name);
      }
    },
  };
};

/** The names that a base class keeps for itself. */
export const ReservedNames: Table<true> = {};

/** Throws if a field with the name would break the element. */
export function refuseBuiltInName(blueprint: Blueprint, name: string): void {
  const isBuiltIn =
    name in LitElement.prototype || name === 'renderRoot' || entryOf(blueprint, ReservedNames, name);
  if (!isBuiltIn) return;
  let message = `"${name}" is a built-in member of the element.`;
  DEV: message += ' Choose another name.';
  throw new TypeError(message);
}

/** Puts the accessor on the class. */
export function addField(
  blueprint: Blueprint,
  name: string,
  field: Field,
  hasUnseenInitializer = false,
): void {
  const { Class } = blueprint;
  const fields = tableOf(blueprint, Fields);
  const inherited = fields.get(name);
  fields.set(name, {
    ...field,
    Class,
    hasUnseenInitializer: hasUnseenInitializer || inherited?.hasUnseenInitializer,
  });
  Object.defineProperty(Class.prototype, name, { ...field, configurable: true, enumerable: true });
}

/** What a decorator that calls `addField` has to return. */
export function replaceField(member: Member, field: Field): unknown {
  if (!member.seesInitialValue) return undefined;
  const { name, kind } = member;
  function init(this: Host, value: unknown): unknown {
    attach(this);
    // A parent class may have a plain field of the name.
    if (Object.hasOwn(this, name)) Reflect.deleteProperty(this, name);
    return field.init.call(this, value);
  }
  // Decorators further out, such as Lit's `@consume`, call these rather than the prototype's.
  if (kind === 'accessor') return { ...field, init };
  if (kind !== 'field') return undefined;
  member.withInstance((instance) => Reflect.deleteProperty(instance, name));
  return init;
}
