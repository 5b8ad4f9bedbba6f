/** A class whose instances are `Instance`. */
export type Constructor<Instance = object> = new (...args: any[]) => Instance;

/** A class, abstract or not, whose instances are `Instance`. */
export type AbstractConstructor<Instance = object> = abstract new (...args: any[]) => Instance;

/** A mixin that gives `Instance` and `Statics` to any class whose instances are `Needs`. */
export interface Mixin<Instance = object, Needs = object, Statics = unknown> {
  <Base extends AbstractConstructor<Needs>>(Base: Base): Extended<Base, Instance, Statics>;
  /** Makes `value instanceof TheMixin` tell whether the value's class has the mixin. */
  [Symbol.hasInstance](value: unknown): value is Instance & Needs;
}

/** A mixin, or a plain function from a class to a subclass. */
export interface MixinFactory {
  (Base: any): AbstractConstructor;
  // Without a member, TypeScript would infer `requires` only after it had typed the factory's base.
  /** The number of its parameters, as for any function. */
  readonly length: number;
}

/** The type of an object that has the mixin: `MixinInstance<typeof Closable>`. */
export type MixinInstance<Factory extends MixinFactory> = Parts<Factory>['gives'] & Parts<Factory>['needs'];

/** The class that `Mixins` make of `Base`. */
export type Mixed<Base, Mixins> = Mixins extends readonly []
  ? Base
  : Extended<Base, Given<Mixins>, GivenStatics<Mixins>>;

/** The instance members that a list of mixins adds. */
export type Given<Mixins> = Mixins extends readonly [infer First, ...infer Rest]
  ? Parts<First>['gives'] & Given<Rest>
  : unknown;

/** The static members that a list of mixins adds. */
export type GivenStatics<Mixins> = Mixins extends readonly [infer First, ...infer Rest]
  ? Parts<First>['statics'] & GivenStatics<Rest>
  : unknown;

/** What a list of mixins asks of its base, less what an earlier mixin gives to a later one. */
export type Needed<Mixins, Before = unknown> = Mixins extends readonly [infer First, ...infer Rest]
  ? Unmet<Parts<First>['needs'], Before> & Needed<Rest, Before & Parts<First>['gives']>
  : unknown;

/** The class that a factory receives: it meets `Needs` and has the mixins in `Requires`. */
export type Host<Needs, Requires> = Constructor<Needs & Needed<Requires> & Given<Requires>> &
  GivenStatics<Requires>;

/** The mixin whose factory makes `Result` of `Base`, on top of `Requires`. */
export type MixinOf<Result, Base, Requires> = [Result] extends [unknown]
  ? Mixin<
      Given<Requires> & Nameable<InstanceOf<Result>, InstanceOf<Base>>,
      Needed<Requires> & Unmet<InstanceOf<Base>, Needed<Requires> & Given<Requires>, Given<Requires>>,
      GivenStatics<Requires> & Added<Result, Base & { prototype: unknown }>
    >
  : never;

/**
 * Infers `Actual` but checks as `Wanted`. A class that is checked against its own type cannot have a static
 * field such as `static properties = {…}`: the field's type would depend on itself.
 */
export type Inferred<Actual, Wanted> = [Actual] extends [unknown] ? Wanted : Actual;

/** The instances of a class, or a plain object itself. */
export type InstanceOf<Source> = Source extends AbstractConstructor<infer Instance> ? Instance : Source;

/** The public members of `Whole` that `Base` lacks. It resolves to a literal, so it never mentions `Whole`. */
export type Added<Whole, Base> = [Exclude<keyof Whole, keyof Base>] extends [never]
  ? unknown
  : { [Key in keyof Whole as Key extends keyof Base ? never : UnlessProtected<Key, Base>]: Whole[Key] };

// Even an optional public member is at odds with a protected one of the same name.
type UnlessProtected<Key extends PropertyKey, Base> = Base extends object & { [_ in Key]?: unknown }
  ? Key
  : never;

// A declaration file cannot spell an anonymous class with non-public members, so those are cut down to
// what they add. The rest stay exact, because only then are their methods still methods.
type Nameable<Instance, Base> =
  Pick<Instance, keyof Instance> extends Instance ? Instance : Added<Instance, Base>;

// A static that the base has keeps the base's type, so that a subclass may give it another value.
type Extended<Base, Instance, Statics> = Base &
  Constructor<Instance> &
  ([keyof Statics & keyof Base] extends [never] ? Statics : Added<Statics, Base>);

type Parts<Factory> =
  Factory extends Mixin<infer Instance, infer Needs, infer Statics>
    ? { gives: Instance; needs: Needs; statics: Statics }
    : Factory extends (Base: infer Base) => infer Result
      ? {
          gives: InstanceOf<Result>;
          needs: unknown extends Base ? object : InstanceOf<Base>;
          statics: Added<Result, Base & { prototype: unknown }>;
        }
      : never;

type Unmet<Needs, Present, Provided = Present> = [Present] extends [Needs]
  ? unknown
  : [keyof Needs & keyof Provided] extends [never]
    ? Needs
    : Needs extends Provided & infer Rest
      ? Rest
      : Omit<Needs, keyof Provided>;
