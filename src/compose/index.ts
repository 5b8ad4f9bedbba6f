export { composeMixins } from './compose-mixins.js';
export { applyMixins, createMixin, extendable, type Extendable } from './stack.js';
export type { AbstractConstructor, Constructor, Mixin, MixinFactory, MixinInstance } from './types.js';
