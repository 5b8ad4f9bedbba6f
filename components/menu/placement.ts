/** The values of `placement`, the default first. */
export const PLACEMENTS = [
  'bottom-start',
  'bottom',
  'bottom-end',
  'top-start',
  'top',
  'top-end',
  'right-start',
  'right',
  'right-end',
  'left-start',
  'left',
  'left-end',
] as const;

/** A side of the button, and the edge of it that the menu lines up with. */
export type Placement = (typeof PLACEMENTS)[number];

/** The pixels between the menu and its button. */
export const GAP = 4;

/** The pixels that a menu leaves free when it is as long as the screen allows. */
export const EDGE = 8;

/** Whether the menu is to the left or the right of its button. */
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
