type Side = 'bottom' | 'top' | 'right' | 'left';

/** A side of the anchor, and the edge of it that the element lines up with. */
export type Placement = Side | `${Side}-${'start' | 'end'}`;

/** The pixels between the element and its anchor. */
export const GAP = 4;

/** The pixels that an element leaves free when it is as long as the screen allows. */
export const EDGE = 8;

/** Whether the element is to the left or the right of its anchor. */
export function isBeside(placement: Placement): boolean {
  return /^(left|right)/.test(placement);
}

/** The placement as a CSS `position-area`. */
export function areaOf(placement: Placement, rtl: boolean): string {
  const [side, edge] = placement.split('-');
  if (!edge) return `${side} span-all`;
  if (isBeside(placement)) return `${side} span-${edge === 'start' ? 'bottom' : 'top'}`;
  const growsLeft = rtl ? edge === 'start' : edge === 'end';
  return `${side} span-${growsLeft ? 'left' : 'right'}`;
}

/** The `position-try-fallbacks`: the mirror images, then wherever there is room on a narrow screen. */
export function fallbacksOf(placement: Placement): string {
  const flips = 'flip-block, flip-inline, flip-block flip-inline';
  return `${flips}, ${placement.startsWith('top') ? 'top, bottom' : 'bottom, top'}`;
}
