import type { AbstractConstructor } from '../classes/constructors.js';
import { checked } from '../classes/adapter.js';
import { methodOf } from '../classes/binding.js';
import { chainOf } from '../classes/members.js';
import { isWrittenBare, type Decorated, type DecoratorArguments, type Kind } from '../classes/protocols.js';
import type { ForClass, ForMethod, ForParameter, ForProperty } from '../classes/decorator-types.js';

/** One place where a decorator stands. */
export interface DecoratorUse<Args, Target = AbstractConstructor> {
  /** The class. */
  target: Target;
  /** The member. It is `undefined` for a class and for a constructor's parameter. */
  name: string | symbol | undefined;
  /** What the decorator was called with. */
  args: Args;
  /** The position of a parameter. */
  index?: number;
}

/**
 * A decorator of your own, and the list of its uses. Under the standard protocol an instance member does not
 * see its class, so `target` is `undefined` until the first instance, or until a decorator from
 * `createClassDecorator` stands on the class.
 */
export type CustomDecorator<Decorator, Args extends unknown[]> = ((...args: Args) => Decorator) &
  Iterable<DecoratorUse<Args, AbstractConstructor | undefined>>;

type Callback<Args> = (use: DecoratorUse<Args>) => void;
type AlsoBare<Decorator, Args> = [] extends Args ? Decorator : unknown;

/** Standard uses that wait for their class. Each is offered every class, and takes the one that is its own. */
const waiting = new Set<(Class: AbstractConstructor, metadata: unknown) => void>();

function classOf(owner: object): AbstractConstructor {
  return (typeof owner === 'function' ? owner : owner.constructor) as AbstractConstructor;
}

function metadataOf(Class: object): unknown {
  // Without `Symbol.metadata`, esbuild and Babel fall back on this key, and tsc has no metadata at all.
  return Object.getOwnPropertyDescriptor(Class, Symbol.metadata ?? Symbol.for('Symbol.metadata'))?.value;
}

/** Calls `found` with the class of a member whose decorator is not shown it, as soon as that can be told. */
function findClass(member: Decorated, found: (Class: AbstractConstructor) => void): void {
  const descriptorIn = ({ prototype }: AbstractConstructor): PropertyDescriptor | undefined =>
    prototype && Object.getOwnPropertyDescriptor(prototype, member.name);

  function isOwnClass(Class: AbstractConstructor, metadata: unknown): boolean {
    if (member.metadata) return member.metadata === metadata;
    return !!member.value && methodOf(descriptorIn(Class)) === member.value;
  }

  function offer(Class: AbstractConstructor, metadata: unknown): void {
    if (isOwnClass(Class, metadata) && waiting.delete(offer)) found(Class);
  }

  waiting.add(offer);
  member.withOwner((owner) => {
    if (!waiting.delete(offer)) return;
    if (member.isStatic) return found(classOf(owner));
    const classes = chainOf(classOf(owner)) as AbstractConstructor[];
    const own = classes.find((Class) => isOwnClass(Class, metadataOf(Class)));
    found(own ?? classes.find(descriptorIn) ?? classOf(owner));
  });
}

function create<Args extends unknown[]>(kinds: Kind[], callback?: Callback<Args>): any {
  const uses: DecoratorUse<Args, AbstractConstructor | undefined>[] = [];

  function record(decoratorArguments: DecoratorArguments, args: Args): void {
    const decorated = checked(callback?.name || 'decorator', kinds, decoratorArguments, (place) => place);
    if (!decorated) return;
    const isClass = decorated.kind === 'class';
    const use: (typeof uses)[number] = {
      target: undefined,
      name: isClass ? undefined : decorated.name,
      args,
    };
    if (decorated.kind === 'parameter') use.index = decorated.index;
    uses.push(use);

    function found(Class: AbstractConstructor): void {
      use.target = Class;
      callback?.(use as DecoratorUse<Args>);
    }
    if (isClass) {
      const Class = classOf(decorated.value!);
      for (const offer of waiting) offer(Class, decorated.metadata);
      found(Class);
    } else if (decorated.holder) {
      found(classOf(decorated.holder));
    } else {
      findClass(decorated, found);
    }
  }

  function decorator(...first: unknown[]): unknown {
    if (isWrittenBare(first, kinds.includes('parameter'))) return record(first, [] as unknown[] as Args);
    return (...second: DecoratorArguments) => record(second, first as Args);
  }
  return Object.assign(decorator, { [Symbol.iterator]: () => uses.values() });
}

/**
 * Makes a class decorator that records its uses. Always call it, `@entity()`: a class may be its argument.
 *
 * @example
 * ```ts
 * import { createClassDecorator } from 'lamella/decorators';
 *
 * const entity = createClassDecorator<[table: string]>();
 *
 * @entity('users')
 * export class User {}
 *
 * for (const { target, args } of entity) {
 *   console.log(target === User, args[0]); // true users
 * }
 * ```
 */
export function createClassDecorator<Args extends unknown[] = []>(
  callback?: Callback<Args>,
): ((...args: Args) => (...use: Parameters<ForClass>) => void) & Iterable<DecoratorUse<Args>> {
  return create(['class'], callback);
}

/**
 * Makes a method decorator that records its uses. The callback gets each one when its class is known.
 *
 * @example
 * ```ts
 * import { createMethodDecorator } from 'lamella/decorators';
 *
 * const route = createMethodDecorator<[path: string]>();
 *
 * export class Pages {
 *   @route('/about')
 *   about(): void {}
 * }
 *
 * for (const { name, args } of route) {
 *   console.log(name, args[0]); // about /about
 * }
 * ```
 */
export function createMethodDecorator<Args extends unknown[] = []>(
  callback?: Callback<Args>,
): AlsoBare<ForMethod, Args> & CustomDecorator<ForMethod, Args> {
  return create(['method'], callback);
}

/**
 * Makes a decorator for fields and accessors that records its uses.
 *
 * @example
 * ```ts
 * import { createPropertyDecorator } from 'lamella/decorators';
 *
 * const column = createPropertyDecorator<[type: string]>();
 *
 * export class User {
 *   @column('text') email = '';
 * }
 *
 * for (const { name, args } of column) {
 *   console.log(name, args[0]); // email text
 * }
 * ```
 */
export function createPropertyDecorator<Args extends unknown[] = []>(
  callback?: Callback<Args>,
): AlsoBare<ForProperty, Args> & CustomDecorator<ForProperty, Args> {
  return create(['field', 'accessor', 'getter', 'setter'], callback);
}

/**
 * Makes a parameter decorator that records its uses. It needs `experimentalDecorators`.
 *
 * @example
 * ```ts
 * import { createParameterDecorator } from 'lamella/decorators';
 *
 * // Compile this with experimentalDecorators.
 * const inject = createParameterDecorator<[service: string]>();
 *
 * export class Mailer {
 *   send(@inject('smtp') server: unknown): unknown {
 *     return server;
 *   }
 * }
 *
 * for (const { name, index, args } of inject) {
 *   console.log(name, index, args[0]); // send 0 smtp
 * }
 * ```
 */
export function createParameterDecorator<Args extends unknown[] = []>(
  callback?: Callback<Args>,
): AlsoBare<ForParameter, Args> & ((...args: Args) => ForParameter) & Iterable<DecoratorUse<Args>> {
  return create(['parameter'], callback);
}
