export type { StyleObject } from './css-object.js';
export { eventHandler, initialState, style, template } from './decorators.js';
export { ReactiveStyles, type ReactiveStyleMap, type ReactiveStylesApi } from './reactive-styles.js';
