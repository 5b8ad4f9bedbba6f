import { isObject } from '../shared/is-object.js';
import { toText } from '../shared/messages.js';
import { exportsOf } from './modules.js';
import { applyMixins, createMixin } from '../classes/stack.js';
import type {
  AbstractConstructor,
  Given,
  GivenStatics,
  Mixin,
  MixinFactory,
  Needed,
} from '../classes/constructors.js';

type Composed<Mixins> = [Mixins] extends [unknown]
  ? Mixin<Given<Mixins>, Needed<Mixins>, GivenStatics<Mixins>>
  : never;

const isMixin = (value: unknown): value is Mixin =>
  typeof value === 'function' && Object.hasOwn(value, Symbol.hasInstance);

/**
 * Makes one mixin of many, applied in order. An object is an instance of it when it has them all.
 *
 * @example
 * ```ts
 * import { BackgroundImageArea, Component, composeMixins, ElementsAligner, tag } from 'lamella';
 *
 * const Boxed = composeMixins(ElementsAligner, BackgroundImageArea);
 *
 * @tag('hero-banner')
 * class HeroBanner extends Component.with(Boxed) {}
 *
 * console.log(new HeroBanner() instanceof Boxed); // true
 * ```
 */
export function composeMixins<const Mixins extends readonly MixinFactory[]>(
  ...mixins: Mixins
): Composed<Mixins>;
/** Makes one mixin of a list. */
export function composeMixins<const Mixins extends readonly MixinFactory[]>(mixins: Mixins): Composed<Mixins>;
/** Makes one mixin of a folder, from an eager `import.meta.glob`. `Instance` says what the folder adds. */
export function composeMixins<Instance = object>(modules: Record<string, unknown>): Mixin<Instance>;
export function composeMixins(...sources: unknown[]): unknown {
  const mixins = sources.flat().flatMap((source, index) => {
    const isGlob = typeof source === 'object' && source !== null;
    return isGlob ? Object.entries(source).flatMap(fromModule) : toMixin(source, `argument ${index + 1}`);
  });
  const composed = (Base: AbstractConstructor): AbstractConstructor => applyMixins(Base, mixins);
  return Object.defineProperty(composed, Symbol.hasInstance, {
    value: (value: unknown) => isObject(value) && mixins.every((mixin) => value instanceof mixin),
  });
}

function fromModule([path, module]: [string, unknown]): Mixin[] {
  const found = exportsOf(module, isMixin);
  // A lazy glob holds loaders, which take no argument; a factory takes its base.
  if (!found.length || (typeof module === 'function' && !module.length)) {
    throw new TypeError(
      `composeMixins: ${path} gives no mixin. Export one from it, and pass { eager: true } to the glob.`,
    );
  }
  return found.map((value) => toMixin(value, path));
}

function toMixin(value: unknown, place: string): Mixin {
  if (typeof value !== 'function') {
    throw new TypeError(`composeMixins: ${place} is ${toText(value)}, not a mixin. Check its import.`);
  }
  return isMixin(value) ? value : (createMixin(value as MixinFactory) as Mixin);
}
