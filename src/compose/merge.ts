import { findDescriptor, nameOf } from '../classes/members.js';
import { toText } from '../shared/messages.js';
import { copyToClass } from './copy.js';
import type { Combine, CombineStatics } from './sources.js';
import type { AbstractConstructor, Constructor } from '../classes/constructors.js';

type Classes = readonly [AbstractConstructor, ...AbstractConstructor[]];
type ArgumentsOf<Class> = Class extends AbstractConstructor ? ConstructorParameters<Class> : never;
// Every constructor gets the same arguments, so they must suit the one that takes the most.
type SharedArguments<List> = List extends readonly [infer First, ...infer Rest]
  ? Longer<ArgumentsOf<First>, SharedArguments<Rest>>
  : [];
type Longer<A, B> = A extends [] ? B : keyof B extends keyof A ? A : B;

/** The other ways to run the constructors of a merged class. */
export interface MergeOptions<List extends Classes> {
  /** A class whose constructors each get their own, fixed arguments. */
  withArguments(...lists: { [Index in keyof List]: ArgumentsOf<List[Index]> }): Merged<List, []>;
  /** A class that runs only the constructor at `index`. */
  withConstructorAt<Index extends number>(index: Index): Merged<List, ArgumentsOf<List[Index]>>;
}

/** A class with the members of all the classes in `List`. */
export type Merged<List extends Classes, Args> = (new (...args: Extract<Args, unknown[]>) => Combine<List>) &
  CombineStatics<List> &
  MergeOptions<List>;

/** The arguments for the constructor at `index`, or nothing to skip it. */
type Plan = (index: number, args: unknown[]) => unknown[] | undefined;

const isElement = (Class: AbstractConstructor): boolean => 'attachShadow' in Class.prototype;

/**
 * Runs the constructor of a class that is not `instance`'s parent. JavaScript makes a new object for it, so that
 * one becomes a stand-in: it hands over its fields and passes all else on, also for the arrow functions that keep it.
 */
function constructOn(
  instance: object,
  Class: AbstractConstructor,
  args: unknown[],
  Parent: AbstractConstructor,
): void {
  const handOver = (standIn: object): void => {
    if (standIn === forwarder) return;
    Object.defineProperties(instance, Object.getOwnPropertyDescriptors(standIn));
    for (const key of Reflect.ownKeys(standIn)) Reflect.deleteProperty(standIn, key);
  };
  const forwarder: object = new Proxy(instance, {
    get(_, key, standIn): unknown {
      handOver(standIn);
      const value: unknown = Reflect.get(instance, key);
      // The parent's methods may be native or use `#private` members, and then need the real object.
      const isParents = key !== 'constructor' && value === findDescriptor(Parent.prototype, key)?.value;
      return isParents && typeof value === 'function' ? value.bind(instance) : value;
    },
    set(_, key, value, standIn): boolean {
      handOver(standIn);
      return Reflect.set(instance, key, value);
    },
  });
  const Target = Object.setPrototypeOf(function () {}, instance.constructor);
  Object.defineProperty(Target, 'name', { value: instance.constructor.name });
  Target.prototype = forwarder;
  handOver(Reflect.construct(Class, args, Target));
}

function build(classes: Classes, plan: Plan): AbstractConstructor {
  const [Parent, ...others] = classes;
  class Result extends (Parent as Constructor) {
    // @ts-expect-error -- A constructor that returns an object need not call `super`, and the plan may skip it.
    constructor(...args: unknown[]) {
      const parentArgs = plan(0, args);
      const instance = parentArgs
        ? Reflect.construct(Parent, parentArgs, new.target)
        : Object.create(new.target.prototype);
      others.forEach((Class, index) => {
        const ownArgs = plan(index + 1, args);
        if (ownArgs) constructOn(instance, Class, ownArgs, Parent);
      });
      return instance;
    }

    static withArguments(...lists: unknown[][]): AbstractConstructor {
      if (lists.length !== classes.length || !lists.every(Array.isArray)) {
        throw new TypeError(
          `${Result.name}.withArguments needs ${classes.length} arrays, one for each class.`,
        );
      }
      return build(classes, (index) => lists[index]);
    }

    static withConstructorAt(chosen: number): AbstractConstructor {
      if (!classes[chosen]) {
        throw new RangeError(
          `${Result.name}.withConstructorAt needs 0 to ${others.length}, but got ${chosen}.`,
        );
      }
      if (chosen > 0 && isElement(Parent)) {
        throw new TypeError(
          `${Result.name}.withConstructorAt cannot skip an element's constructor. Use 0, or withArguments.`,
        );
      }
      return build(classes, (index, args) => (index === chosen ? args : undefined));
    }
  }
  Object.defineProperty(Result, 'name', { value: classes.map((Class) => nameOf(Class)).join('+') });
  copyToClass('mergeClasses', Result, others, ({ own, incoming }) => (own ? undefined : incoming.at(-1)));
  return Result;
}

/**
 * Makes a class that inherits from several. The first is the real parent; the members of the others are copied,
 * a later one over an earlier one. Each constructor runs, in order, with the same arguments.
 *
 * @example
 * ```ts
 * import { mergeClasses } from 'lamella/compose';
 *
 * class Named {
 *   name = 'Ada';
 * }
 * class Aged {
 *   age = 36;
 * }
 * class Person extends mergeClasses(Named, Aged) {}
 *
 * const { name, age } = new Person();
 * console.log(name, age); // Ada 36
 * ```
 */
export function mergeClasses<const List extends Classes>(
  ...classes: List
): Merged<List, SharedArguments<List>> {
  for (const [index, Class] of (classes.length ? classes : [undefined]).entries()) {
    if (typeof Class !== 'function' || !Class.prototype) {
      throw new TypeError(
        `mergeClasses: argument ${index + 1} is ${toText(Class)}, not a class. Check its import.`,
      );
    }
    if (index > 0 && isElement(Class)) {
      throw new TypeError(
        `mergeClasses: ${nameOf(Class)} is an element, and only the real parent can be. Put it first.`,
      );
    }
  }
  return build(classes, (_, args) => args) as Merged<List, SharedArguments<List>>;
}
