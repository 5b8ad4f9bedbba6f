export { AnchorController, type AnchorOptions } from './anchor/anchor-controller.js';
export type { Placement } from './anchor/placement.js';
export { RovingController, type RovingOptions } from './roving/roving-controller.js';
export { SlotController } from './slot/slot-controller.js';
