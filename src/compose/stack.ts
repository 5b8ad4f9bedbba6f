import type { AbstractConstructor, Constructor, Mixed, Mixin, MixinFactory } from './types.js';

type Instances<Mixins extends readonly unknown[]> = Mixed<Constructor, Mixins>;

export function createMixin<
  Result extends AbstractConstructor,
  const Requires extends readonly MixinFactory[] = [],
  Needs = object,
>(
  factory: (Base: Constructor<Needs> & Instances<Requires>) => Result,
  { requires }: { requires?: Requires } = {},
): Mixin<InstanceType<Result>, Needs> {
  const results = new WeakMap<object, AbstractConstructor>();
  const prototypes = new WeakSet<object>();
  const has = (value: unknown): boolean =>
    Object(value) === value && (prototypes.has(value as object) || has(Object.getPrototypeOf(value)));
  const mixin = (Base: AbstractConstructor): AbstractConstructor => {
    if (has(Base.prototype)) return Base;
    if (!results.has(Base)) {
      const Result = factory(applyMixins(Base, requires ?? []) as never);
      prototypes.add(Result.prototype);
      results.set(Base, Result);
    }
    return results.get(Base)!;
  };
  return Object.defineProperty(mixin, Symbol.hasInstance, { value: has }) as never;
}

export function applyMixins<Base extends AbstractConstructor, const Mixins extends readonly MixinFactory[]>(
  Base: Base,
  mixins: Mixins,
): Mixed<Base, Mixins> {
  return mixins.reduce<AbstractConstructor>((Class, mixin) => mixin(Class), Base) as never;
}

export interface Extendable {
  with<Base extends AbstractConstructor, const Mixins extends readonly MixinFactory[]>(
    this: Base,
    ...mixins: Mixins
  ): Mixed<Base, Mixins>;
}

export function extendable<Base extends AbstractConstructor>(Base: Base): Base & Extendable {
  return class extends (Base as unknown as Constructor) {
    static with(...mixins: MixinFactory[]): unknown {
      return applyMixins(this, mixins);
    }
  } as never;
}
