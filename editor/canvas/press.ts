import { toggle } from '../commands/selection.js';
import { Transform } from '../commands/transform.js';
import { pathAt } from '../frame/hit.js';
import { scrollPage } from '../frame/scroll.js';
import { measure, offset, type Point } from '../geometry.js';
import { banding } from '../gestures/band.js';
import { drag } from '../gestures/drag.js';
import { type Gesture, moving, resizing, rotating, sorting } from '../gestures/gestures.js';
import type { ElementNode } from '../model/nodes.js';
import type { Session } from '../session.js';
import type { Viewport } from './viewport.js';

function forHandle(session: Session, handle: string, from: Point, zoom: number): Gesture | undefined {
  const [transform] = Transform.of(session);
  const box = measure(session.live(session.selected));
  if (!transform || !box) return undefined;
  return handle === 'rotate'
    ? rotating(transform, box, from)
    : resizing(session, transform, handle, from, zoom);
}

function forSelection(session: Session, from: Point, zoom: number): Gesture | undefined {
  const transforms = Transform.of(session);
  return transforms.some(({ kind }) => kind.axes)
    ? moving(session, transforms, from, zoom)
    : sorting(session);
}

/** Scrolls the page under a finger, and then the stage. */
function panning(session: Session, viewport: Viewport, from: Point): Gesture {
  let last = from;
  return {
    move(point) {
      const by = offset(last, point);
      const page = session.mirror?.document;
      if (page && scrollPage(page, from, by)) last = point;
      else viewport.scrollBy(by);
    },
  };
}

/** Works the page's scroll bars, which lie under the layer that takes the input. */
function forScrollBar(session: Session, from: Point): Gesture | undefined {
  const page = session.mirror?.document.scrollingElement;
  const view = page?.ownerDocument.defaultView;
  if (!page || !view || from.x > view.innerWidth || from.y > view.innerHeight) return undefined;
  const { clientWidth, clientHeight, scrollWidth, scrollHeight, scrollLeft, scrollTop } = page;
  if (from.x <= clientWidth && from.y <= clientHeight) return undefined;
  return {
    move(point) {
      const { x, y } = offset(point, from);
      const to =
        from.x > clientWidth
          ? { top: scrollTop + (y * scrollHeight) / clientHeight }
          : { left: scrollLeft + (x * scrollWidth) / clientWidth };
      page.scrollTo({ ...to, behavior: 'instant' });
    },
  };
}

/** What a Shift-click means on this path: a selected element, else one that is free or a sibling of one, else the innermost. */
function toggled(session: Session, path: readonly ElementNode[]): ElementNode | undefined {
  const { selection } = session;
  const parents = selection.map((node) => session.parent(node));
  const peer = path.findLast(
    (node, index) => index > 0 && (session.kind(node).axes || parents.includes(path[index - 1])),
  );
  return path.find((node) => selection.includes(node)) ?? peer ?? path.at(-1);
}

/**
 * Follows a press on the canvas. A click selects the innermost element. A drag takes the selection if it
 * starts there, and otherwise the nearest element that can be dragged. On the bare page it draws a
 * rectangle that selects, and a finger's scrolls.
 */
export async function press(
  session: Session,
  down: PointerEvent,
  viewport: Viewport,
  signal: AbortSignal,
): Promise<void> {
  const from = viewport.toPage(down);
  const options = { locate: (event: PointerEvent) => viewport.toPage(event), signal };
  const handle = (down.target as HTMLElement).dataset.handle;
  const ofHandle = handle ? forHandle(session, handle, from, viewport.scale) : forScrollBar(session, from);
  if (ofHandle) {
    await drag(session, down, ofHandle, options);
    return;
  }

  const path = pathAt(session, from);
  function start(): Gesture | undefined {
    if (path.some(({ id }) => session.state.selection.includes(id))) {
      return forSelection(session, from, viewport.scale);
    }
    if (down.pointerType === 'touch') return panning(session, viewport, from);
    if (path.length === 1) return banding(session, from, down.shiftKey ? session.selection : []);
    session.select(path.findLast((node) => session.kind(node).axes) ?? path.at(-1));
    return forSelection(session, from, viewport.scale);
  }

  let started: { gesture?: Gesture } | undefined;
  const whenMoved: Gesture = {
    move(point, keys) {
      started ??= { gesture: start() };
      started.gesture?.move(point, keys);
    },
    end: (point, keys) => started?.gesture?.end?.(point, keys),
    cancel: () => started?.gesture?.cancel?.(),
  };
  if (await drag(session, down, whenMoved, options)) return;
  if (down.shiftKey) toggle(session, toggled(session, path));
  else session.select(path.at(-1));
}
