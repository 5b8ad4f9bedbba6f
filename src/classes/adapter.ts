// Makes decorators that work under both protocols, bare or called, and that say where they stand when they fail.
import { toText } from '../shared/messages.js';
import { bindable, installBinding, methodDescriptor } from './binding.js';
import { isClass, nameOf, perOwner } from './members.js';
import {
  describeDecorated,
  isWrittenBare,
  type Decorated,
  type DecoratorArguments,
  type Kind,
} from './protocols.js';
import type { AnyFunction, Callable } from './decorator-types.js';

/** Makes a member's replacement from the member and the decorator's arguments. */
export type Wrapper = (original: AnyFunction, member: Decorated, ...args: any[]) => AnyFunction;

/** Where a decorator may stand and how it is read. */
export interface Placement {
  /** A legacy decorator sees a getter and a setter as one member, and then takes the setter if it may. */
  kinds?: Kind[];
  /** Whether `this.method` is bound to the instance. */
  binds?: boolean;
  /** Whether a class may be its only argument. That looks just like a legacy decorator on a class. */
  takesClass?: boolean;
}

/** Throws if an argument of a decorator is wrong. The adapter adds where the decorator stands. */
export function want(isRight: unknown, wanted: string, value: unknown): void {
  if (!isRight) throw new TypeError(`needs ${wanted}, but got ${toText(value)}.`);
}

/**
 * Runs `work` if the decorator stands on one of `kinds`, and names the place in any error. A standard
 * decorator on an instance member does not see its class, so there the first `new` throws.
 */
export function checked<Result>(
  label: string,
  kinds: Kind[],
  args: DecoratorArguments,
  work: (decorated: Decorated) => Result,
): Result | undefined {
  const decorated = describeDecorated(args, kinds.includes('setter'));
  try {
    if (kinds.includes(decorated.kind)) return work(decorated);
    throw new TypeError(`is for a ${kinds.join(' or ')}, not this ${decorated.kind}. Move it to one.`);
  } catch (cause) {
    decorated.withOwner((owner) => {
      const place = nameOf(owner, decorated.kind === 'class' ? undefined : decorated.name);
      throw new TypeError(`@${label} on ${place} ${(cause as Error).message}`);
    });
    return undefined;
  }
}

/** What a decorator returns to put `replacement` in place of a method, getter or setter. */
function replace(
  member: Decorated,
  replacement: AnyFunction,
  binds: boolean,
): AnyFunction | PropertyDescriptor {
  const { descriptor, kind, name } = member;
  if (descriptor) {
    if (kind === 'getter') return { ...descriptor, get: replacement };
    if (kind === 'setter') return { ...descriptor, set: replacement };
    return methodDescriptor(replacement, name);
  }
  // Binding needs a getter, and a standard decorator can return only a function. So the getter is installed once the
  // class is known.
  if (binds && kind === 'method') {
    const installOnce = perOwner((holder) => installBinding(holder, name));
    member.withOwner((owner) => installOnce(member.isStatic ? owner : owner.constructor.prototype));
  }
  return replacement;
}

/** Makes a decorator that replaces a member, under both protocols, bare or called. */
export function decorator(label: string, wrap: Wrapper, placement: Placement = {}): any {
  const { kinds = ['method'], binds = false, takesClass = false } = placement;

  function decorate(args: DecoratorArguments, ownArguments: readonly unknown[]): unknown {
    return checked(label, kinds, args, (member) => {
      const original = member.value!;
      const wrapped = wrap(original, member, ...ownArguments);
      // `curry` and `rest` count parameters, and must be able to when they stand above another decorator.
      Object.defineProperty(wrapped, 'length', { value: original.length });
      const isBound = member.kind === 'method' && (binds || bindable.has(original));
      if (isBound) bindable.set(wrapped, member.name);
      return replace(member, wrapped, binds);
    });
  }

  return (...first: DecoratorArguments) => {
    const isBare = isWrittenBare(first) || (!takesClass && isClass(first[0]));
    return isBare ? decorate(first, []) : (...args: DecoratorArguments) => decorate(args, first);
  };
}

/** Runs `work` on the class that a decorator stands on, and returns the class to use. */
export function onClass(
  label: string,
  args: DecoratorArguments,
  work: (Class: any, decorated: Decorated) => unknown,
): any {
  const decorated = checked(label, ['class'], args, (found) => found);
  if (!decorated) return undefined;
  return work(decorated.value, decorated) ?? decorated.value;
}

/** Makes a class decorator that works bare or called. */
export function classDecorator(label: string, work: (Class: any, ...args: any[]) => unknown): any {
  return (...first: DecoratorArguments) => {
    const isBare = typeof first[0] === 'function' || isWrittenBare(first);
    if (isBare) return onClass(label, first, (Class) => work(Class));
    return (...args: DecoratorArguments) => onClass(label, args, (Class) => work(Class, ...first));
  };
}

/** The function that a decorator's argument stands for. A name is looked up on each call, so overrides count. */
export function toFunction(callable: Callable, { name }: Decorated): AnyFunction {
  if (typeof callable === 'function') return callable;
  const isName = typeof callable === 'string' || typeof callable === 'symbol';
  want(isName, "a function or a method's name", callable);
  return function (...args) {
    if (typeof this?.[callable] === 'function') return this[callable](...args);
    throw new TypeError(
      `A decorator on ${nameOf(this, name)} names ${String(callable)}, which is not a method. Add it, or correct the name.`,
    );
  };
}
