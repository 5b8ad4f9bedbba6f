export { applyMixins, createMixin, extendable } from './stack.js';
export type { AbstractConstructor, Constructor, Mixin } from './types.js';
