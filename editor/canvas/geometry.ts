import { splitNumber } from '../catalog/values.js';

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
  const [left, right] = [Math.min(...rects.map((r) => r.left)), Math.max(...rects.map((r) => r.right))];
  const [top, bottom] = [Math.min(...rects.map((r) => r.top)), Math.max(...rects.map((r) => r.bottom))];
  const box = {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: right - left,
    height: bottom - top,
    angle: 0,
  };
  const angle = angleOf(live);
  if (!angle || !('offsetWidth' in live && 'offsetHeight' in live) || !live.offsetWidth) return box;
  return { ...box, width: Number(live.offsetWidth), height: Number(live.offsetHeight), angle };
}
