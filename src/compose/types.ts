/* eslint-disable @typescript-eslint/no-explicit-any -- TypeScript treats only `...args: any[]` as a mixin constructor. */

/** A class whose instances are `Instance`. */
export type Constructor<Instance = object> = new (...args: any[]) => Instance;

/** A class, abstract or not, whose instances are `Instance`. */
export type AbstractConstructor<Instance = object> = abstract new (...args: any[]) => Instance;

/** A mixin that gives `Instance` and `Statics` to any class whose instances are `Needs`. */
export interface Mixin<Instance = object, Needs = object, Statics = unknown> {
  <Base extends AbstractConstructor<Needs>>(Base: Base): Base & Constructor<Instance> & Statics;
  [Symbol.hasInstance](value: unknown): value is Instance & Needs;
}

/** A mixin, or a plain function from a class to a subclass. */
export type MixinFactory = (Base: any) => AbstractConstructor;

/** The class that `Mixins` make of `Base`. */
export type Mixed<Base, Mixins extends readonly unknown[]> = Mixins extends readonly [infer First, ...infer Rest]
  ? Mixed<First extends Mixin<infer Instance, any, infer Statics> ? Base & Constructor<Instance> & Statics : Base, Rest>
  : Base;
