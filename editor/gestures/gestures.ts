import { nearestHolder, objection } from '../catalog/rules.js';
import type { Kind } from '../catalog/types.js';
import { moveTo } from '../commands/arrange.js';
import { add, create, goesFree } from '../commands/place.js';
import { boxesOf } from '../commands/selection.js';
import { Snap } from '../commands/snap.js';
import { ROTATION_STEP, type Transform } from '../commands/transform.js';
import { drawn } from '../frame/drawn.js';
import { gapAt, pathAt } from '../frame/hit.js';
import { around, contains, isPositioned, measure, offset, type Point } from '../geometry.js';
import type { Place } from '../model/edits.js';
import type { ElementNode } from '../model/nodes.js';
import type { Session } from '../session.js';

type Keys = Pick<PointerEvent, 'shiftKey' | 'altKey' | 'ctrlKey' | 'metaKey'>;

/** What a drag does, in the page's pixels. All its moves are drafts of one step. */
export interface Gesture {
  move(point: Point, keys: Keys): void;
  end?(point: Point, keys: Keys): void | Promise<void>;
  /** Takes back what is not a draft. */
  cancel?(): void;
}

/** Ctrl or ⌘ turns snapping off. */
const snaps = ({ ctrlKey, metaKey }: Keys): boolean => !ctrlKey && !metaKey;

function snapped(snap: Snap, { x, y }: Point, keys: Keys, zoom: number): Point {
  return snaps(keys) ? { x: snap.pull('x', x, zoom), y: snap.pull('y', y, zoom) } : { x, y };
}

/** Drags a resize handle. Shift keeps the proportions. */
export function resizing(
  session: Session,
  transform: Transform,
  handle: string,
  from: Point,
  zoom: number,
): Gesture {
  const snap = new Snap(session, handle);
  return {
    move(point, keys) {
      session.show({ hint: snaps(keys) ? { targets: snap.targets } : undefined });
      transform.resize(handle, snapped(snap, offset(point, from), keys, zoom), keys.shiftKey);
    },
  };
}

/** Drags the rotation handle around the element's centre. */
export function rotating(transform: Transform, centre: Point, from: Point): Gesture {
  const bearing = ({ x, y }: Point): number => (Math.atan2(y - centre.y, x - centre.x) * 180) / Math.PI;
  return {
    move(point, { shiftKey }) {
      const angle = transform.start.rotate + bearing(point) - bearing(from);
      transform.rotate(shiftKey ? Math.round(angle / ROTATION_STEP) * ROTATION_STEP : angle);
    },
  };
}

/** The container that dragged elements would be nested in: it has to be under the pointer, and larger. */
function newParent(session: Session, point: Point): ElementNode | undefined {
  const nodes = session.selection;
  const boxes = boxesOf(session, nodes);
  const own = boxes.length > 1 ? around(boxes) : boxes[0];
  const parent = session.parent(nodes[0]);
  const path = pathAt(session, point, nodes);
  if (!own) return undefined;
  for (let holder = path.at(-1); holder && holder !== parent; holder = path.at(-1)) {
    const box = measure(session.live(holder));
    const isRoomy =
      path.length === 1 || (box && box.width > own.width && box.height > own.height && contains(box, own));
    if (isRoomy && !objection(path, nodes)) return holder;
    path.pop();
  }
  return undefined;
}

/** Moves the selected elements that are `draggable`. Shift keeps to one axis, and Alt keeps them in their parent. */
export function moving(
  session: Session,
  transforms: readonly Transform[],
  from: Point,
  zoom: number,
): Gesture {
  const snap = new Snap(session);
  const parents = new Set(transforms.map(({ node }) => session.parent(node)));
  const canNest =
    parents.size === 1 &&
    transforms.every(({ kind, node }) => kind.axes === 'xy' && isPositioned(session.live(node)));
  const target = (point: Point, { altKey }: Keys): ElementNode | undefined =>
    canNest && !altKey ? newParent(session, point) : undefined;
  return {
    move(point, keys) {
      // Measured before the move, while the layout is still fresh from the last frame.
      const parent = target(point, keys);
      const targets = snaps(keys) ? snap.targets : undefined;
      session.show({ hint: { container: measure(session.live(parent)), targets } });
      const wanted = offset(point, from);
      const locked = Math.abs(wanted.x) > Math.abs(wanted.y) ? { y: 0 } : { x: 0 };
      const by = { ...snapped(snap, wanted, keys, zoom), ...(keys.shiftKey && locked) };
      for (const transform of transforms) transform.move(by);
    },
    async end(point, keys) {
      await drawn(session, session.selection);
      const parent = target(point, keys);
      if (parent) await moveTo(session, { parent: parent.id, before: null });
    },
  };
}

/** Shows where elements in the flow would land, and returns that place. */
function aim(
  session: Session,
  nodes: readonly ElementNode[],
  point: Point,
  free?: (parent: ElementNode) => boolean,
): Place | undefined {
  const parent = nearestHolder(pathAt(session, point, nodes), nodes).at(-1);
  const gap = parent && !free?.(parent) ? gapAt(session, parent, point) : undefined;
  session.show({ hint: parent && { container: measure(session.live(parent)), gap: gap?.line } });
  return gap?.place;
}

/** Drags the selected elements to another place, if they are in the flow of a `sortable` parent. */
export function sorting(session: Session): Gesture | undefined {
  const nodes = session.selection;
  const isSortable = (node: ElementNode): boolean =>
    !isPositioned(session.live(node)) && session.kind(session.parent(node) ?? session.body).sortable;
  if (nodes.length === 0 || !nodes.every(isSortable)) return undefined;
  return {
    move: (point) => aim(session, nodes, point),
    async end(point) {
      const place = aim(session, nodes, point);
      if (place) await moveTo(session, place);
    },
  };
}

/** Drags a new element in from the palette. */
export function placing(session: Session, kind: Kind): Gesture {
  const nodes = [create(kind)];
  return {
    move: (point) => aim(session, nodes, point, (parent) => goesFree(session, parent, kind)),
    end: (point) => add(session, kind, point),
  };
}
