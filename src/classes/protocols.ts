// A standard decorator is called with `(value, context)`, and a legacy one with `(target, name, descriptor)`.
// This is the only file that tells the two apart. All other code works with the description that it makes.
import { methodOf } from './binding.js';
import type { AnyFunction } from './decorator-types.js';

/** What a decorator is called with, under either protocol. */
export type DecoratorArguments = readonly unknown[];

export type Kind = 'class' | 'method' | 'getter' | 'setter' | 'field' | 'accessor' | 'parameter';

/** What a decorator stands on. */
export interface Decorated {
  kind: Kind;
  /** The name of a member. A class and a constructor's parameter have none. */
  name: string | symbol;
  isStatic: boolean;
  isPrivate: boolean;
  /** The class, or the function of a method, getter or setter. */
  value?: AnyFunction;
  /** The position of a parameter. */
  index?: number;
  metadata?: DecoratorMetadataObject | null;
  /** The prototype or class that has the member. A standard decorator on a member is not shown it. */
  holder?: object;
  /** The member as earlier decorators have left it. Where there is one, the decorator returns a new descriptor. */
  descriptor?: PropertyDescriptor;
  /** Whether the decorator can return a function that gets a field's initial value. */
  seesInitialValue: boolean;
  /** Calls back with the `holder` now. If that is unknown, with each instance, or with the class once it is complete. */
  withOwner(callback: (owner: object) => void): void;
  /** Calls back with each instance as it is made. Under the legacy protocol, that takes a Lit element. */
  withInstance(callback: (instance: object) => void): void;
}

interface LegacyClass {
  [Symbol.metadata]?: DecoratorMetadataObject | null;
  addInitializer?(initializer: (instance: object) => void): void;
}

function isContext(value: unknown): value is DecoratorContext {
  return typeof value === 'object' && value !== null && 'addInitializer' in value;
}

function describeStandard(value: unknown, context: DecoratorContext): Decorated {
  function withOwner(callback: (owner: object) => void): void {
    context.addInitializer(function (this: unknown) {
      callback(this as object);
    });
  }
  const isMember = context.kind !== 'class';
  return {
    kind: context.kind,
    name: context.name as string | symbol,
    isStatic: isMember && context.static,
    isPrivate: isMember && context.private,
    value: typeof value === 'function' ? (value as AnyFunction) : undefined,
    metadata: context.metadata,
    seesInitialValue: true,
    withOwner,
    withInstance: withOwner,
  };
}

/** A getter and a setter share one descriptor, so the caller says which of the two it wants. */
function describeDescriptor(
  descriptor: PropertyDescriptor | undefined,
  prefersSetter: boolean,
): [Kind, AnyFunction?] {
  const method = methodOf(descriptor);
  if (method) return ['method', method];
  if (descriptor?.set && (prefersSetter || !descriptor.get)) return ['setter', descriptor.set];
  return descriptor?.get ? ['getter', descriptor.get] : ['field'];
}

function describeLegacy([target, name, third]: DecoratorArguments, prefersSetter: boolean): Decorated {
  const isStatic = typeof target === 'function';
  const Class = (isStatic ? target : target?.constructor) as LegacyClass | undefined;
  const common = {
    name: name as string | symbol,
    isStatic,
    isPrivate: false,
    metadata: Class?.[Symbol.metadata],
    holder: target as object,
    seesInitialValue: false,
    withOwner: (callback: (owner: object) => void) => callback(target as object),
    withInstance: (callback: (instance: object) => void) => Class?.addInitializer?.(callback),
  };
  if (typeof third === 'number') return { ...common, kind: 'parameter', index: third };
  if (name === undefined) return { ...common, kind: 'class', value: target as AnyFunction };
  const descriptor = third as PropertyDescriptor | undefined;
  const [kind, value] = describeDescriptor(descriptor, prefersSetter);
  return { ...common, kind, value, descriptor };
}

/** Turns the arguments of either protocol into one description. */
export function describeDecorated(args: DecoratorArguments, prefersSetter = false): Decorated {
  const [value, context] = args;
  return isContext(context) ? describeStandard(value, context) : describeLegacy(args, prefersSetter);
}

function isClassOrPrototype(value: unknown): boolean {
  const object = value as { prototype?: unknown } | undefined;
  return !!object && (!!object.prototype || object.constructor?.prototype === object);
}

/** Whether a decorator was written bare, as `@once`. Otherwise these are its own arguments, as in `@once(options)`. */
export function isWrittenBare(args: DecoratorArguments, mayBeOnParameter = false): boolean {
  const [target, second, third] = args;
  if (typeof second === 'object') return isContext(second);
  if (args.length !== 3 || !isClassOrPrototype(target)) return false;
  if (typeof third === 'number' && mayBeOnParameter) return true;
  return !third || !!(third as PropertyDescriptor).configurable;
}
