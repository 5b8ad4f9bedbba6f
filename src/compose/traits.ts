import { decorator, onClass, want } from '../classes/adapter.js';
import { nameOf } from '../classes/members.js';
import type { DecoratorArguments } from '../classes/protocols.js';
import type { ForGetter, ForMethod, ForSetter } from '../classes/decorator-types.js';
import { copyToClass, copyToObject, rivalsOf, type Rule } from './copy.js';
import { adapted, isForbidden, membersOf } from './sources.js';
import type { Combine, Copied, MembersOf, StaticsOf, Trait } from './sources.js';
import type { AbstractConstructor } from '../classes/constructors.js';

/** A class decorator that copies `Sources`. Called as a function, it returns the class with their types. */
export type Copying<Sources> = <Class extends AbstractConstructor>(
  Class: Class,
  context?: ClassDecoratorContext,
) => Copied<Class, Sources>;

type Name<Source> = keyof MembersOf<Source> | keyof StaticsOf<Source>;
type Aliases<Source> = { readonly [Key in Name<Source>]?: string | symbol };
type Adapt<Members, Renamed, Excluded> = {
  [
    Key in keyof Members as Key extends keyof Renamed ? Renamed[Key] & PropertyKey : Exclude<Key, Excluded>
  ]: Members[Key];
};
type Adapted<Source, Renamed, Excluded> = [Source] extends [unknown]
  ? Trait<Adapt<MembersOf<Source>, Renamed, Excluded>, Adapt<StaticsOf<Source>, Renamed, Excluded>>
  : never;

const ownWins: Rule = (claim) => {
  if (claim.own) return undefined;
  const rivals = rivalsOf(claim);
  if (rivals.length > 1) {
    claim.refuse(rivals, 'Leave one out with excludes(), rename it with alias(), or write your own.');
  }
  return claim.incoming[0];
};

/**
 * Copies the members of traits onto a class. The class's own member wins, and two traits with one name throw.
 *
 * @example
 * ```ts
 * import { traits, type Combine } from 'lamella/compose';
 *
 * const Greeting = { greet: () => 'Hello' };
 *
 * // A decorator cannot change a class's type. An interface of the same name can.
 * interface Host extends Combine<[typeof Greeting]> {}
 *
 * @traits(Greeting)
 * class Host {}
 *
 * console.log(new Host().greet()); // Hello
 * ```
 */
export function traits<const Sources extends readonly object[]>(...sources: Sources): Copying<Sources> {
  return (...args: DecoratorArguments) =>
    onClass('traits', args, (Class) => copyToClass('@traits', Class, sources, ownWins));
}

/**
 * Gives traits to one object, and returns it.
 *
 * @example
 * ```ts
 * import { talents } from 'lamella/compose';
 *
 * const Greeting = { greet: () => 'Hello' };
 *
 * const ada = talents({ name: 'Ada' }, Greeting);
 * console.log(ada.greet(), ada.name); // Hello Ada
 * ```
 */
export function talents<Target extends object, const Sources extends readonly object[]>(
  target: Target,
  ...sources: Sources
): Target & Combine<Sources> {
  copyToObject('talents', target, sources, ownWins);
  return target as Target & Combine<Sources>;
}

/**
 * A trait with some members renamed and some left out. A renamed member has its new name only.
 *
 * @example
 * ```ts
 * import { as, talents } from 'lamella/compose';
 *
 * const Storing = { save: () => 'saved', load: () => 'loaded' };
 *
 * const note = talents({}, as(Storing, { alias: { save: 'saveDraft' }, excludes: ['load'] }));
 * console.log(note.saveDraft(), 'load' in note); // saved false
 * ```
 */
export function as<
  Source extends object,
  const Renamed extends Aliases<Source> = Record<never, never>,
  Excluded extends Name<Source> = never,
>(
  source: Source,
  { alias, excludes = [] }: { alias?: Renamed; excludes?: readonly Excluded[] },
): Adapted<Source, Renamed, Excluded> {
  const members = membersOf(source, '', 'alias or excludes');
  const renamed = (alias ?? {}) as Record<PropertyKey, string | symbol>;
  const trait = typeof source === 'function' ? nameOf(source) : 'the trait';
  for (const key of [...Reflect.ownKeys(renamed), ...excludes]) {
    if (!members.some((member) => member.key === key)) {
      throw new TypeError(
        `Cannot alias or exclude ${String(key)}: ${trait} has no such member. Correct the name.`,
      );
    }
  }
  const result = members.flatMap((member) => {
    if (!Object.hasOwn(renamed, member.key)) return excludes.includes(member.key as Excluded) ? [] : [member];
    const key = renamed[member.key]!;
    if (!['string', 'symbol'].includes(typeof key) || isForbidden(key)) {
      throw new TypeError(
        `Cannot alias ${String(member.key)} of ${trait} as ${String(key)}. Choose another name.`,
      );
    }
    return [{ ...member, key, holder: undefined }];
  });
  const handle = Object.freeze({});
  adapted.set(handle, result);
  return handle as Adapted<Source, Renamed, Excluded>;
}

/**
 * A trait without some of its members.
 *
 * @example
 * ```ts
 * import { excludes, talents } from 'lamella/compose';
 *
 * const Storing = { save: () => 'saved', load: () => 'loaded' };
 *
 * const note = talents({}, excludes(Storing, 'save'));
 * console.log(note.load(), 'save' in note); // loaded false
 * ```
 */
export function excludes<Source extends object, Excluded extends Name<Source>>(
  source: Source,
  ...names: Excluded[]
): Adapted<Source, Record<never, never>, Excluded> {
  return as(source, { excludes: names });
}

/**
 * A trait with some members renamed: `alias(Saving, { save: 'saveDraft' })`.
 *
 * @example
 * ```ts
 * import { alias, talents } from 'lamella/compose';
 *
 * const Storing = { save: () => 'saved' };
 *
 * const note = talents({}, alias(Storing, { save: 'saveDraft' }));
 * console.log(note.saveDraft()); // saved
 * ```
 */
export function alias<Source extends object, const Renamed extends Aliases<Source>>(
  source: Source,
  names: Renamed,
): Adapted<Source, Renamed, never> {
  return as(source, { alias: names });
}

/**
 * Says which members a trait's method needs. Calling it on an object that lacks one throws and names it.
 *
 * @example
 * ```ts
 * import { requires, talents } from 'lamella/compose';
 *
 * class Counting {
 *   declare items: unknown[];
 *
 *   @requires('items')
 *   count(): number {
 *     return this.items.length;
 *   }
 * }
 *
 * console.log(talents({ items: ['tea'] }, Counting).count()); // 1
 * ```
 */
export const requires: (...names: (string | symbol)[]) => ForMethod & ForGetter & ForSetter =
  /* @__PURE__ */ decorator(
    'requires',
    (original, { name }, ...names: (string | symbol)[]) => {
      want(names.length, "a member's name", 'none');
      return function (...args) {
        const missing = names.find((required) => !(required in Object(this)));
        if (missing === undefined) return original.apply(this, args);
        throw new TypeError(
          `${nameOf(this, name)} requires ${String(missing)}. Add it to ${nameOf(this)}, or add a trait that has it.`,
        );
      };
    },
    { kinds: ['method', 'getter', 'setter'] },
  );
