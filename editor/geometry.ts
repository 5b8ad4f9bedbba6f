import { splitNumber } from './catalog/values.js';

/** A point or an offset, in the page's pixels. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A rectangle around its centre, turned by `angle` degrees. */
export interface Box extends Point {
  readonly width: number;
  readonly height: number;
  readonly angle: number;
}

/** A direction on the screen. */
export type Axis = 'x' | 'y';

/** The measure of a box along each axis. */
export const SIZE = { x: 'width', y: 'height' } as const;

/** The offset from `from` to `to`. */
export function offset(to: Point, from: Point): Point {
  return { x: to.x - from.x, y: to.y - from.y };
}

/** The offset, turned clockwise. */
export function turn({ x, y }: Point, degrees: number): Point {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

/** Whether the point is in the box, or at most one pixel out. */
export function contains(box: Box, point: Point): boolean {
  const { x, y } = turn(offset(point, box), -box.angle);
  return Math.abs(x) <= box.width / 2 + 1 && Math.abs(y) <= box.height / 2 + 1;
}

/** Where an upright box starts, has its centre and ends along an axis. */
export function linesOf(box: Box, axis: Axis): [start: number, centre: number, end: number] {
  const half = box[SIZE[axis]] / 2;
  return [box[axis] - half, box[axis], box[axis] + half];
}

/** The upright box with these two opposite corners. */
export function between(a: Point, b: Point): Box {
  const [width, height] = [Math.abs(a.x - b.x), Math.abs(a.y - b.y)];
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, width, height, angle: 0 };
}

/** The box of a rectangle that the browser has measured. */
export function fromRect({ left, top, right, bottom }: DOMRect): Box {
  return between({ x: left, y: top }, { x: right, y: bottom });
}

/** The smallest upright box around one or more boxes. */
export function around(boxes: readonly Box[]): Box {
  const [low, high] = [
    { x: Infinity, y: Infinity },
    { x: -Infinity, y: -Infinity },
  ];
  for (const box of boxes) {
    const [along, across] = [
      turn({ x: box.width, y: 0 }, box.angle),
      turn({ x: 0, y: box.height }, box.angle),
    ];
    for (const axis of ['x', 'y'] as const) {
      const half = (Math.abs(along[axis]) + Math.abs(across[axis])) / 2;
      low[axis] = Math.min(low[axis], box[axis] - half);
      high[axis] = Math.max(high[axis], box[axis] + half);
    }
  }
  return between(low, high);
}

/** Whether two upright boxes share some area. */
export function overlap(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;
}

/** Whether the element is out of the flow. */
export function isPositioned(live: Element | undefined): boolean {
  return !!live && /^(absolute|fixed)$/.test(getComputedStyle(live).position);
}

/** The element's `rotate`, in degrees. */
export function rotationOf(live: Element): number {
  return splitNumber(getComputedStyle(live).rotate)?.number ?? 0;
}

/** How far the element is turned on the screen, with its ancestors and their transforms. */
export function angleOf(live: Element | null): number {
  if (!live) return 0;
  const { a, b } = new DOMMatrix(getComputedStyle(live).transform || 'none');
  return rotationOf(live) + (Math.atan2(b, a) * 180) / Math.PI + angleOf(live.parentElement);
}

/** An element without a box of its own, such as the host of a dialog, is where its content is. */
function rectsOf(live: Element): DOMRect[] {
  if (getComputedStyle(live).display === 'none') return [];
  const rect = live.getBoundingClientRect();
  if (rect.width > 0 && rect.height > 0) return [rect];
  const inner = [...(live.shadowRoot?.children ?? []), ...live.children].flatMap(rectsOf);
  return inner.length === 0 && rect.width + rect.height > 0 ? [rect] : inner;
}

/** Where the element is in the frame, or `undefined` while it is not shown. */
export function measure(live: Element | undefined): Box | undefined {
  const rects = live?.isConnected ? rectsOf(live) : [];
  if (!live || rects.length === 0) return undefined;
  const box = around(rects.map(fromRect));
  const angle = angleOf(live);
  if (!angle || !('offsetWidth' in live && 'offsetHeight' in live) || !live.offsetWidth) return box;
  // The offsets are rounded, and the style has the fraction that they lack.
  const { width, height } = getComputedStyle(live);
  const exact = (rounded: number, size: string): number =>
    parseFloat(size) + Math.round(rounded - parseFloat(size)) || rounded;
  return {
    ...box,
    width: exact(Number(live.offsetWidth), width),
    height: exact(Number(live.offsetHeight), height),
    angle,
  };
}
