import { around, type Axis, type Box, linesOf, measure, SIZE } from '../geometry.js';
import type { Session } from '../session.js';
import { Transform } from './transform.js';

interface Item {
  readonly transform: Transform;
  readonly box: Box;
}

/** The selected elements that show, with the upright box of each. If too few can move, it says so and gives none. */
function movable(session: Session, axis: Axis, fewest: number): Item[] {
  const items = Transform.of(session).flatMap((transform) => {
    const box = measure(session.live(transform.node));
    return box ? { transform, box: around([box]) } : [];
  });
  const stuck = items.find(({ transform }) => !transform.kind.axes.includes(axis))?.transform.kind.name;
  if (!stuck && items.length >= fewest) return items;
  const way = axis === 'x' ? 'sideways' : 'up or down';
  session.refuse(
    stuck
      ? `${stuck} cannot move ${way}. Only freely placed elements can be lined up.`
      : `Select ${fewest} or more elements that are not hidden.`,
  );
  return [];
}

function shift(session: Session, items: readonly Item[], axis: Axis, distance: (box: Box) => number): void {
  session.commit();
  for (const { transform, box } of items) {
    const by = distance(box);
    if (Math.abs(by) >= 0.5) transform.step({ x: 0, y: 0, [axis]: by });
  }
  session.commit();
}

/** Lines up the starts (0), centres (1) or ends (2) of the selected elements, within the box around them. */
export function align(session: Session, axis: Axis, line: 0 | 1 | 2): void {
  const items = movable(session, axis, 2);
  if (items.length === 0) return;
  const target = linesOf(around(items.map(({ box }) => box)), axis)[line];
  shift(session, items, axis, (box) => target - linesOf(box, axis)[line]);
  session.announce(`Aligned ${items.length} elements.`);
}

/** Makes the gaps between the selected elements equal, within the box around them. */
export function distribute(session: Session, axis: Axis): void {
  const items = movable(session, axis, 3).sort((a, b) => a.box[axis] - b.box[axis]);
  if (items.length === 0) return;
  const [start, , end] = linesOf(around(items.map(({ box }) => box)), axis);
  const gap = items.reduce((room, { box }) => room - box[SIZE[axis]], end - start) / (items.length - 1);
  let next = start;
  shift(session, items, axis, (box) => {
    const by = next - linesOf(box, axis)[0];
    next += box[SIZE[axis]] + gap;
    return by;
  });
  session.announce(`Distributed ${items.length} elements.`);
}
