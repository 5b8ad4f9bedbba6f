import { isObject } from '../shared/is-object.js';
import { toText } from '../shared/messages.js';
import type {
  AbstractConstructor,
  Constructor,
  Host,
  Inferred,
  Mixed,
  MixinFactory,
  MixinOf,
  Needed,
} from './constructors.js';

/**
 * Makes a mixin from a function that extends a class. The mixin is skipped when the class already has it,
 * gives the same result for the same class, and works with `instanceof`.
 *
 * @example
 * ```ts
 * import { Component, createMixin, Stateful, tag, uiEvent } from 'lamella';
 *
 * const Closable = createMixin(
 *   (Base) =>
 *     class extends Base {
 *       @uiEvent('.close', 'click')
 *       close(): void {
 *         this.exitState();
 *       }
 *     },
 *   { requires: [Stateful] },
 * );
 *
 * @tag('save-toast')
 * export class SaveToast extends Component.with(Closable) {}
 * ```
 */
export function createMixin<
  Result extends AbstractConstructor,
  const Requires extends readonly MixinFactory[] = [],
  Needs = object,
>(
  factory: (Base: Constructor<Needs> & Host<unknown, Requires>) => Inferred<Result, AbstractConstructor>,
  options?: { requires?: Requires },
): MixinOf<Result, Host<Needs, Requires>, Requires>;
/** Makes a mixin from a factory that is generic in its base, or that asks for statics. */
export function createMixin<
  Factory extends MixinFactory,
  const Requires extends readonly MixinFactory[] = [],
>(
  factory: Inferred<Factory, MixinFactory>,
  options?: { requires?: Requires },
): MixinOf<ReturnType<Factory>, Parameters<Factory>[0], Requires>;
export function createMixin(
  factory: MixinFactory,
  { requires = [] }: { requires?: readonly MixinFactory[] } = {},
): unknown {
  const results = new WeakMap<object, AbstractConstructor>();
  const prototypes = new WeakSet<object>();
  const hasMixin = (value: unknown): boolean =>
    isObject(value) && (prototypes.has(value) || hasMixin(Object.getPrototypeOf(value)));
  const mixin = (Base: AbstractConstructor): AbstractConstructor => {
    if (hasMixin(Base.prototype)) return Base;
    if (!results.has(Base)) {
      const Result = applyMixins(Base, [...requires, factory] as MixinFactory[]);
      prototypes.add(Result.prototype);
      results.set(Base, Result);
    }
    return results.get(Base)!;
  };
  return Object.defineProperty(mixin, Symbol.hasInstance, { value: hasMixin });
}

/**
 * Stacks mixins on a class: `applyMixins(Base, [A, B])` is `B(A(Base))`.
 *
 * @example
 * ```ts
 * import { applyMixins, createMixin } from 'lamella/compose';
 *
 * const Counted = createMixin(
 *   (Base) =>
 *     class extends Base {
 *       count = 0;
 *     },
 * );
 *
 * class Basket extends applyMixins(EventTarget, [Counted]) {}
 *
 * console.log(new Basket().count); // 0
 * ```
 */
export function applyMixins<
  Base extends AbstractConstructor<Needed<Mixins>>,
  const Mixins extends readonly MixinFactory[],
>(Base: Base, mixins: Mixins): Mixed<Base, Mixins> {
  const Stacked = mixins.reduce<unknown>((Class, mixin, index) => {
    const Result = typeof mixin === 'function' ? mixin(Class) : mixin;
    if (typeof Result === 'function') return Result;
    throw new TypeError(
      `Mixin ${index + 1} on ${Base.name} gave ${toText(Result)}, not a class. Check its import and its return.`,
    );
  }, Base);
  return Stacked as Mixed<Base, Mixins>;
}

/** The static side that `extendable` adds. */
export interface Extendable {
  /** Stacks mixins on this class: `Base.with(A, B)` is `applyMixins(Base, [A, B])`. */
  with<Base extends AbstractConstructor<Needed<Mixins>>, const Mixins extends readonly MixinFactory[]>(
    this: Base,
    ...mixins: Mixins
  ): Mixed<Base, Mixins>;
}

/**
 * Returns a subclass that has `.with(…)`. The class itself is left alone, so it may be a built-in.
 *
 * @example
 * ```ts
 * import { createMixin, extendable } from 'lamella/compose';
 *
 * const Counted = createMixin(
 *   (Base) =>
 *     class extends Base {
 *       count = 0;
 *     },
 * );
 * const Model = extendable(EventTarget);
 *
 * class Basket extends Model.with(Counted) {}
 *
 * console.log(new Basket().count); // 0
 * ```
 */
export function extendable<Base extends AbstractConstructor>(Base: Base): Base & Extendable {
  return class extends (Base as unknown as Constructor) {
    static with(...mixins: MixinFactory[]): unknown {
      return applyMixins(this, mixins);
    }
  } as unknown as Base & Extendable;
}
