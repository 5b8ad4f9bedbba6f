import type { AbstractConstructor } from '../classes/constructors.js';
import { toText } from '../shared/messages.js';
import { warnOfUnknownKeys } from '../shared/spelling.js';
import { onClass } from '../classes/adapter.js';
import { methodOf } from '../classes/binding.js';
import { findDescriptor, nameOf } from '../classes/members.js';
import type { DecoratorArguments } from '../classes/protocols.js';
import type { ForClass } from '../classes/decorator-types.js';

/** Any decorator of a member that takes the legacy call. All of Lamella's do. */
export type MemberDecorator = (target: any, name: any, descriptor: any) => unknown;

/** Names, and patterns for names. */
export type NameFilter = string | symbol | RegExp | readonly (string | symbol | RegExp)[];

/** Which methods a class decorator reaches. The default is all that the class itself declares. */
export interface MethodFilter {
  /** The methods to take: a name, a regular expression, or a list of those. By default all. */
  include?: NameFilter;
  /** The methods to leave out, even if `include` has them. By default none. */
  exclude?: NameFilter;
}

const FILTER_KEYS = { include: true, exclude: true } satisfies Record<keyof MethodFilter, true>;

type Job = [holder: object, name: string | symbol, decorators: readonly MemberDecorator[]];

/** Decorates members, and puts them all back if a decorator throws. */
export function decorateAll(jobs: Job[]): void {
  const before = jobs.map(([holder, name]) => Object.getOwnPropertyDescriptor(holder, name));
  try {
    for (const job of jobs) decorate(...job);
  } catch (error) {
    jobs.forEach(([holder, name], index) => {
      if (before[index]) Reflect.defineProperty(holder, name, before[index]);
      else Reflect.deleteProperty(holder, name);
    });
    throw error;
  }
}

function decorate(...[holder, name, decorators]: Job): void {
  // An inherited accessor, such as an element's `title`, is a field to whoever declares it again.
  const found = findDescriptor(holder, name);
  const original = Object.hasOwn(holder, name) || methodOf(found) ? found : undefined;
  let descriptor = original;
  for (const decorator of decorators.toReversed()) {
    if (typeof decorator !== 'function') {
      throw new TypeError(
        `${nameOf(holder, name)} was given ${toText(decorator)}, not a decorator. Check its import.`,
      );
    }
    descriptor = (decorator(holder, name, descriptor) as PropertyDescriptor | undefined) ?? descriptor;
  }
  // A decorator may have changed the descriptor in place, or, on a field, have defined the member itself.
  if (descriptor && (descriptor !== original || Object.hasOwn(holder, name))) {
    Object.defineProperty(holder, name, descriptor);
  }
}

/** The prototype, or the class when only it has such a method. */
export function holderOf(Class: AbstractConstructor, name: PropertyKey): object {
  return !(name in Class.prototype) && methodOf(findDescriptor(Class, name)) ? Class : Class.prototype;
}

/**
 * Applies decorators with no compiler, and returns the class. Each list is in the order you would write it
 * above the member or the class, so the last is applied first.
 *
 * @example
 * ```js
 * import { Component, prop, tag, uiEvent } from 'lamella';
 * import { applyDecorators, debounce } from 'lamella/decorators';
 *
 * class LiveSearch extends Component {
 *   minLength = 2;
 *
 *   search() {
 *     this.emit('search');
 *   }
 * }
 *
 * const members = { minLength: [prop], search: [uiEvent('input', 'input'), debounce(200)] };
 * applyDecorators(LiveSearch, members, [tag('live-search')]);
 * ```
 */
export function applyDecorators<Class extends AbstractConstructor>(
  Class: Class,
  members: Record<string | symbol, MemberDecorator | readonly MemberDecorator[]>,
  classDecorators: readonly ((Class: any, context?: any) => unknown)[] = [],
): Class {
  decorateAll(Reflect.ownKeys(members).map((name) => [holderOf(Class, name), name, [members[name]!].flat()]));
  return classDecorators.reduceRight(
    (Result: Class, decorator) => (decorator(Result) as Class) ?? Result,
    Class,
  );
}

/** Applies a decorator to the methods of a class that pass the filter. */
export function decorateMethods(
  { prototype }: AbstractConstructor,
  decorator: MemberDecorator,
  filter: MethodFilter = {},
): void {
  const { include, exclude = [] } = filter;
  DEV: warnOfUnknownKeys(`A decorator on ${nameOf(prototype)}`, filter, FILTER_KEYS);
  const methods = Reflect.ownKeys(prototype).filter(
    (name) => name !== 'constructor' && methodOf(Object.getOwnPropertyDescriptor(prototype, name)),
  );
  const unknown = [include ?? []].flat().find((name) => typeof name !== 'object' && !methods.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(
      `${nameOf(prototype, unknown as string)} is in \`include\`, but the class declares no such method. Correct the name.`,
    );
  }
  const chosen = methods.filter((name) => (!include || matches(include, name)) && !matches(exclude, name));
  decorateAll(chosen.map((name) => [prototype, name, [decorator]]));
}

function matches(filter: NameFilter, name: string | symbol): boolean {
  // `search`, unlike `test`, keeps no position in a global pattern.
  return [filter].flat().some((entry) => {
    if (typeof entry !== 'object') return entry === name;
    return typeof name === 'string' && name.search(entry) >= 0;
  });
}

/**
 * Turns a method decorator into a class decorator that applies it to every method.
 *
 * @example
 * ```ts
 * import { classify, memoize } from 'lamella/decorators';
 *
 * const cached = classify(memoize, { include: /^find/ });
 *
 * @cached
 * class Shop {
 *   findItem(id: number): object {
 *     return { id };
 *   }
 * }
 *
 * const shop = new Shop();
 * console.log(shop.findItem(1) === shop.findItem(1)); // true
 * ```
 */
export function classify(decorator: MemberDecorator, filter?: MethodFilter): ForClass {
  return (...args: DecoratorArguments) =>
    onClass('classify', args, (Class) => decorateMethods(Class, decorator, filter));
}
