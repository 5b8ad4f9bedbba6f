/**
 * Builds classes from parts: mixins, traits, partial classes and merged classes. It needs neither Lit nor the DOM.
 *
 * @module
 */

export { composeMixins } from './compose-mixins.js';
export { Configurable, type ConfigurableApi, type ConfigurableMixin } from './configurable.js';
export { mergeClasses, type Merged, type MergeOptions } from './merge.js';
export { Middleware, type MiddlewareApi } from './middleware.js';
export { mixin, type MixinOptions, type MixinRule } from './mixin.js';
export { Settings, type SettingsApi } from './settings.js';
export type { Combine, Copied, Trait } from './sources.js';
export { applyMixins, createMixin, extendable, type Extendable } from '../classes/stack.js';
export { supplement, supplementAll } from './supplement.js';
export { alias, as, excludes, requires, talents, traits, type Copying } from './traits.js';
export type {
  AbstractConstructor,
  Added,
  Constructor,
  Mixin,
  MixinFactory,
  MixinInstance,
} from '../classes/constructors.js';
