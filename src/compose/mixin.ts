import { onClass } from '../classes/adapter.js';
import { bindable, methodOf } from '../classes/binding.js';
import { findDescriptor, nameOf } from '../classes/members.js';
import type { DecoratorArguments } from '../classes/protocols.js';
import type { AnyFunction } from '../classes/decorator-types.js';
import { copyToClass, rivalsOf, type Claim } from './copy.js';
import type { Copied, Member } from './sources.js';
import type { Copying } from './traits.js';
import type { AbstractConstructor } from '../classes/constructors.js';

/**
 * How methods of the same name are combined.
 *
 * - `many`: all run, the class's first. The first result that is not `undefined` counts.
 * - `merged`: all run, and their results are merged. A repeated key throws.
 * - `once`: a second member of that name throws. An inherited one does not count.
 * - `override`: the last source wins, over the class too.
 */
export type MixinRule = 'many' | 'merged' | 'once' | 'override';

/** The options of `mixin`. */
export interface MixinOptions {
  /** The rule for each member, by name. */
  rules?: Record<string | symbol, MixinRule>;
  /** The rule for all the others. The default is `'many'`. */
  defaultRule?: MixinRule;
}

// Without this, `mixin(Class, sources, options)` with a wrong option would type-check as a decorator with three sources.
type NoLists<Sources> = {
  [Index in keyof Sources]: Sources[Index] extends readonly unknown[] ? never : Sources[Index];
};

const RULES = ['many', 'merged', 'once', 'override'];

/** The methods that each combined method calls, so that one that arrives again is not called twice. */
const partsOf = new WeakMap<AnyFunction, AnyFunction[]>();

function merge(results: unknown[], place: string): object {
  const entries = new Map<PropertyKey, unknown>();
  for (const result of results.filter((result) => result !== undefined && result !== null)) {
    if (typeof result !== 'object' || Array.isArray(result)) {
      throw new TypeError(
        `${place} is merged, but one of its methods returned ${String(result)}. Return an object.`,
      );
    }
    for (const key of Reflect.ownKeys({ ...result })) {
      if (entries.has(key)) {
        throw new TypeError(
          `${place} is merged, but two of its methods returned ${String(key)}. Rename one of them.`,
        );
      }
      entries.set(key, Reflect.get(result, key));
    }
  }
  return Object.fromEntries(entries);
}

function combine(methods: AnyFunction[], rule: MixinRule, key: PropertyKey): AnyFunction {
  const parts = [...new Set(methods.flatMap((method) => partsOf.get(method) ?? method))];
  if (parts.length === 1) return parts[0]!;
  const combined: AnyFunction = function (...args) {
    const results = parts.map((part) => part.apply(this, args));
    return rule === 'merged'
      ? merge(results, nameOf(this, key))
      : results.find((result) => result !== undefined);
  };
  partsOf.set(combined, parts);
  const bound = parts.find((part) => bindable.has(part));
  if (bound) bindable.set(combined, bindable.get(bound)!);
  return combined;
}

function decide(claim: Claim, rule: MixinRule): Member | undefined {
  const { key, holder, own, earlier, incoming, refuse } = claim;
  if (rule === 'override') return incoming.at(-1);
  const rivals = rivalsOf(claim);
  const [first] = incoming as [Member];
  if (rule === 'once') {
    return rivals.length > 1 ? refuse(rivals, "Its rule is 'once', so remove one.") : first;
  }
  const methods = rivals.flatMap((member) => methodOf(member.descriptor) ?? []);
  if (methods.length < rivals.length) {
    // A standard decorator runs before static fields are set, so there the class's own wins whatever we do.
    if (own && first.isStatic) return undefined;
    return rivals.length > 1
      ? refuse(rivals, "Only methods combine: remove one, or use the rule 'override'.")
      : first;
  }
  // A method that the class inherits, such as Lit's `connectedCallback`, counts as its own.
  const inherited = own || earlier ? undefined : methodOf(findDescriptor(holder, key));
  const value = combine(inherited ? [inherited, ...methods] : methods, rule, key);
  return { ...first, descriptor: { value } };
}

function expectRule(rule: string, place: string): void {
  if (RULES.includes(rule)) return;
  throw new TypeError(`mixin on ${place}: "${rule}" is no rule. Use one of ${RULES.join(', ')}.`);
}

function copy(Class: AbstractConstructor, sources: readonly unknown[], options: MixinOptions = {}): void {
  const { rules = {}, defaultRule = 'many' } = options;
  for (const key of Reflect.ownKeys(rules)) expectRule(rules[key]!, nameOf(Class, key));
  expectRule(defaultRule, nameOf(Class));
  copyToClass('mixin', Class, sources, (claim) =>
    decide(claim, Object.hasOwn(rules, claim.key) ? rules[claim.key]! : defaultRule),
  );
}

/**
 * Copies members onto a class, and combines methods of the same name by a rule. Returns the class.
 *
 * @example
 * ```ts
 * import { mixin } from 'lamella/compose';
 *
 * class Search {
 *   query(): object {
 *     return { text: 'tea' };
 *   }
 * }
 *
 * mixin(Search, [{ query: () => ({ page: 1 }) }], { rules: { query: 'merged' } });
 * console.log(JSON.stringify(new Search().query())); // {"text":"tea","page":1}
 * ```
 */
export function mixin<Class extends AbstractConstructor, const Sources extends readonly object[]>(
  Class: Class,
  sources: Sources,
  options?: MixinOptions,
): Copied<Class, Sources>;
/** The decorator, with rules: `@mixin([a, b], { rules: { render: 'once' } })`. */
export function mixin<const Sources extends readonly object[]>(
  sources: Sources,
  options?: MixinOptions,
): Copying<Sources>;
/**
 * The decorator: `@mixin(a, b)`. Methods of the same name all run, the class's own first.
 *
 * @example
 * ```ts
 * import { mixin } from 'lamella/compose';
 *
 * const logged = {
 *   save(): void {
 *     console.log('saved'); // saved
 *   },
 * };
 *
 * @mixin(logged)
 * class Note {
 *   save(): void {}
 * }
 *
 * new Note().save();
 * ```
 */
export function mixin<const Sources extends readonly object[]>(
  ...sources: Sources & NoLists<Sources>
): Copying<Sources>;
export function mixin(...given: any[]): unknown {
  const isCalledAsFunction = Array.isArray(given[1]);
  if (isCalledAsFunction) {
    const [Class, sources, options] = given;
    copy(Class, sources, options);
    return Class;
  }
  const [sources, options] = Array.isArray(given[0]) ? given : [given];
  return (...args: DecoratorArguments) => onClass('mixin', args, (Class) => copy(Class, sources, options));
}
