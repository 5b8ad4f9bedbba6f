import type { AbstractConstructor } from '../compose/types.js';
import { checked, isUse, type Use } from './adapter.js';
import { methodOf } from './binding.js';
import { chainOf } from './members.js';
import type { ForClass, ForMethod, ForParameter, ForProperty } from './types.js';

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

/** Standard uses that wait for their class. Each takes a class if it can tell that it is its own. */
const waiting = new Set<(Class: AbstractConstructor, metadata: unknown) => boolean>();

function classOf(owner: object): AbstractConstructor {
  return (typeof owner === 'function' ? owner : owner.constructor) as AbstractConstructor;
}

function metadataOf(Class: object): unknown {
  // Without `Symbol.metadata`, esbuild and Babel fall back on this key, and tsc has no metadata at all.
  return Object.getOwnPropertyDescriptor(Class, Symbol.metadata ?? Symbol.for('Symbol.metadata'))?.value;
}

function findClass([value, context]: Use, found: (Class: AbstractConstructor) => void): void {
  const declares = ({ prototype }: AbstractConstructor): PropertyDescriptor | undefined =>
    prototype && Object.getOwnPropertyDescriptor(prototype, context.name);
  const claim = (Class: AbstractConstructor, metadata: unknown): boolean => {
    const isOwn = context.metadata
      ? context.metadata === metadata
      : !!value && methodOf(declares(Class)) === value;
    if (isOwn && waiting.delete(claim)) found(Class);
    return isOwn;
  };
  waiting.add(claim);
  context.addInitializer(function (this: object) {
    if (!waiting.has(claim)) return;
    const classes = chainOf(classOf(this)) as AbstractConstructor[];
    if (!context.static && classes.some((Class) => claim(Class, metadataOf(Class)))) return;
    waiting.delete(claim);
    found((!context.static && classes.find(declares)) || classOf(this));
  });
}

function create<Args extends unknown[]>(kinds: string[], callback?: Callback<Args>): never {
  const uses: DecoratorUse<Args, AbstractConstructor | undefined>[] = [];
  const record = (use: Use, args: Args): void => {
    const [target, context, index] = use;
    const member = checked(callback?.name || 'decorator', kinds, use, (member) => member);
    if (!member) return;
    const isClass = member.kind === 'class';
    const entry: (typeof uses)[number] = { target: undefined, name: isClass ? undefined : member.name, args };
    if (member.kind === 'parameter') entry.index = index;
    uses.push(entry);
    const found = (Class: AbstractConstructor): void => {
      entry.target = Class;
      callback?.(entry as DecoratorUse<Args>);
    };
    if (isClass) for (const claim of waiting) claim(target, context?.metadata);
    if (context?.addInitializer && !isClass) findClass(use, found);
    else found(classOf(target));
  };
  const decorator = (...args: Use): unknown => {
    const isBare =
      isUse(args) ||
      (kinds[0] === 'parameter' && typeof args[2] === 'number' && isUse([args[0], args[1], undefined]));
    return isBare ? record(args, [] as unknown[] as Args) : (...use: Use) => record(use, args as Args);
  };
  return Object.assign(decorator, { [Symbol.iterator]: () => uses.values() }) as never;
}

/** Makes a class decorator that records its uses. Always call it, `@entity()`: a class may be its argument. */
export function createClassDecorator<Args extends unknown[] = []>(
  callback?: Callback<Args>,
): ((...args: Args) => (...use: Parameters<ForClass>) => void) & Iterable<DecoratorUse<Args>> {
  return create(['class'], callback);
}

/** Makes a method decorator that records its uses. The callback gets each one when its class is known. */
export function createMethodDecorator<Args extends unknown[] = []>(
  callback?: Callback<Args>,
): AlsoBare<ForMethod, Args> & CustomDecorator<ForMethod, Args> {
  return create(['method'], callback);
}

/** Makes a decorator for fields and accessors that records its uses. */
export function createPropertyDecorator<Args extends unknown[] = []>(
  callback?: Callback<Args>,
): AlsoBare<ForProperty, Args> & CustomDecorator<ForProperty, Args> {
  return create(['field', 'accessor', 'getter', 'setter'], callback);
}

/** Makes a parameter decorator that records its uses. It needs `experimentalDecorators`. */
export function createParameterDecorator<Args extends unknown[] = []>(
  callback?: Callback<Args>,
): AlsoBare<ForParameter, Args> & ((...args: Args) => ForParameter) & Iterable<DecoratorUse<Args>> {
  return create(['parameter'], callback);
}
