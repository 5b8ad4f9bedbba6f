import {
  around,
  type Axis,
  between,
  type Box,
  fromRect,
  isPositioned,
  linesOf,
  measure,
  overlap,
  SIZE,
} from '../geometry.js';
import { isElement } from '../model/nodes.js';
import type { Session } from '../session.js';
import { boxesOf } from './selection.js';

/** How near a line has to come, in pixels of the window. */
const REACH = 5;

/** Places are whole pixels, so lines that are this far apart have met. */
const MET = 0.51;

/** The siblings and the parents of the selected elements, as far as they are in view. */
function neighbours(session: Session): Box[] {
  const view = session.mirror?.document.defaultView;
  if (!view) return [];
  const screen = between(
    { x: 0, y: 0 },
    { x: view.document.documentElement.clientWidth, y: view.innerHeight },
  );
  const page = { ...screen, x: screen.x - view.scrollX, y: screen.y - view.scrollY };
  const selected = new Set(session.state.selection);
  const parents = new Set(session.selection.flatMap((node) => session.parent(node) ?? []));
  const boxes = [...parents].flatMap((parent) => {
    const live = session.live(parent);
    // A body is as high as its flow, and so no frame for what is placed freely, unless it says so.
    const isPage = parent === session.body && live && getComputedStyle(live).position === 'static';
    // There may be hundreds, so each is asked once and no more.
    const rects = parent.children
      .filter(isElement)
      .flatMap((node) => (!selected.has(node.id) && session.live(node)?.getBoundingClientRect()) || []);
    const own = isPage ? page : measure(live);
    return [
      ...(own ? [around([own])] : []),
      ...rects.filter(({ width, height }) => width + height > 0).map(fromRect),
    ];
  });
  return boxes.filter((box) => overlap(box, screen));
}

/** Finds the edges and centres that the selection can line up with. It measures once, when a drag starts. */
export class Snap {
  readonly targets: readonly Box[];
  readonly #lines: Record<Axis, number[]>;
  readonly #own: Record<Axis, number[]> = { x: [], y: [] };

  /** With a resize handle, only its edges snap, and only those that follow the pointer on the screen. */
  constructor(session: Session, handle?: string) {
    this.targets = neighbours(session);
    const linesAlong = (axis: Axis): number[] => [
      ...new Set(this.targets.flatMap((box) => linesOf(box, axis))),
    ];
    this.#lines = { x: linesAlong('x'), y: linesAlong('y') };
    const nodes = session.selection.filter((node) => handle || session.kind(node).axes);
    const boxes = boxesOf(session, nodes);
    if (boxes.length === 0 || (handle && boxes.some(({ angle }) => angle % 360))) return;
    const isFree = nodes.every((node) => isPositioned(session.live(node)));
    for (const [axis, start, end] of [
      ['x', 'w', 'e'],
      ['y', 'n', 's'],
    ] as const) {
      const moves = handle
        ? [isFree && handle.includes(start), false, handle.includes(end)]
        : [true, true, true];
      this.#own[axis] = linesOf(around(boxes), axis).filter((_, index) => moves[index]);
    }
  }

  /** The distance that makes two lines meet, if one is near `distance` at this zoom, or else `distance`. */
  pull(axis: Axis, distance: number, zoom: number): number {
    return this.#nearest(axis, distance, (each) => Math.abs(each - distance) <= REACH / zoom) ?? distance;
  }

  /** The distance to the next meeting of two lines, backwards (-1) or forwards (1). */
  next(axis: Axis, direction: number): number | undefined {
    return this.#nearest(axis, 0, (each) => each * direction > MET);
  }

  #nearest(axis: Axis, wanted: number, counts: (distance: number) => boolean): number | undefined {
    const distances = this.#own[axis].flatMap((own) => this.#lines[axis].map((line) => line - own));
    return distances.filter(counts).sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted))[0];
  }
}

/** A line through each edge or centre that the boxes, taken together, share with some of the targets. */
export function guides(boxes: readonly Box[], targets: readonly Box[]): Box[] {
  if (boxes.length === 0) return [];
  const own = around(boxes);
  return (['x', 'y'] as const).flatMap((axis) =>
    linesOf(own, axis).flatMap((line) => {
      // This runs for each sibling in each frame of a drag, so it makes no lists.
      const met = targets.filter((box) => {
        const away = Math.abs((axis === 'x' ? box.x : box.y) - line);
        return away <= MET || Math.abs(away - (axis === 'x' ? box.width : box.height) / 2) <= MET;
      });
      return met.length > 0 ? { ...around([own, ...met]), [axis]: line, [SIZE[axis]]: 0 } : [];
    }),
  );
}
