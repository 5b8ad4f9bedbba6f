import { type Gesture, moving, resizing, rotating, sorting } from '../commands/gestures.js';
import { pathAt } from '../commands/hit.js';
import { Transform } from '../commands/transform.js';
import type { ElementNode } from '../model/nodes.js';
import type { Session } from '../session.js';
import { drag } from './drag.js';
import { measure, offset, type Point } from './geometry.js';
import { scrollPage } from './scroll.js';

/** Finds a pointer in the page, also beyond its edges. */
export type ToPage = (event: MouseEvent) => Point;

function forHandle(session: Session, handle: string, from: Point): Gesture | undefined {
  const transform = Transform.ofSelection(session);
  const box = measure(session.live(session.selected));
  if (!transform || !box) return undefined;
  return handle === 'rotate' ? rotating(transform, box, from) : resizing(transform, handle, from);
}

function forSelection(session: Session, from: Point): Gesture | undefined {
  const transform = Transform.ofSelection(session);
  return transform?.kind.axes ? moving(session, transform, from) : sorting(session);
}

/** Scrolls the page under a finger, and then the stage. */
function panning(session: Session, stage: Element, from: Point): Gesture {
  let last = from;
  return {
    move(point) {
      const by = offset(last, point);
      const page = session.mirror?.document;
      const zoom = session.ui.getState().zoom ?? 1;
      if (page && scrollPage(page, from, by)) last = point;
      else stage.scrollBy(by.x * zoom, by.y * zoom);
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

/**
 * Follows a press on the canvas. A click selects the innermost element. A drag takes the selection if
 * it starts there, and otherwise the nearest element that can be dragged, or scrolls if it is a finger's.
 */
export async function press(
  session: Session,
  down: PointerEvent,
  toPage: ToPage,
  stage: Element,
  signal: AbortSignal,
): Promise<void> {
  const from = toPage(down);
  const options = { locate: toPage, signal };
  const handle = (down.target as HTMLElement).dataset.handle;
  const ofHandle = handle ? forHandle(session, handle, from) : forScrollBar(session, from);
  if (ofHandle) return void (await drag(session, down, ofHandle, options));

  const path = pathAt(session, from);
  const isDraggable = (node: ElementNode): boolean => session.kind(node).axes !== '';
  const onSelection = path.some(({ id }) => id === session.state.selected);
  const grabbed = onSelection ? session.selected : (path.findLast(isDraggable) ?? path.at(-1));
  let gesture = !onSelection && down.pointerType === 'touch' ? panning(session, stage, from) : undefined;
  let started = !!gesture;
  const whenMoved: Gesture = {
    move(point, keys) {
      if (!started) session.select(grabbed);
      if (!started) gesture = forSelection(session, from);
      started = true;
      gesture?.move(point, keys);
    },
    end: (point, keys) => gesture?.end?.(point, keys),
  };
  if (!(await drag(session, down, whenMoved, options))) session.select(path.at(-1));
}
