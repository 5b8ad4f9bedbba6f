/**
 * Reactive controllers for building widgets: anchored popovers, keyboard movement in a list, command buttons and slots.
 * They work on any Lit element.
 *
 * @module
 */

export { AnchorController, type AnchorOptions } from './anchor/anchor-controller.js';
export type { Placement } from './anchor/placement.js';
export { InvokerController } from './invoker/invoker-controller.js';
export { RovingController, type RovingOptions } from './roving/roving-controller.js';
export { SlotController } from './slot/slot-controller.js';
