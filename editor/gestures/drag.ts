import type { Point } from '../geometry.js';
import type { Session } from '../session.js';
import type { Gesture } from './gestures.js';

/** A press becomes a drag after this many pixels, so that a shaky click moves nothing. */
const THRESHOLD = 4;

/** Options of `drag`. */
export interface DragOptions {
  /** Finds the pointer in the page. Where it gives nothing, a release does nothing. */
  locate(event: PointerEvent): Point | undefined;
  /** Cancels the drag when it aborts. */
  signal: AbortSignal;
}

/** Follows a press as one undoable step, which Escape cancels. Resolves to whether it became a drag. */
export function drag(
  session: Session,
  down: PointerEvent,
  gesture: Gesture,
  options: DragOptions,
): Promise<boolean> {
  const view = down.view ?? window;
  const finished = new AbortController();
  const listening = { signal: finished.signal, capture: true };
  let moved = false;

  return new Promise((resolve) => {
    async function finish(up?: PointerEvent): Promise<void> {
      finished.abort();
      const point = up && options.locate(up);
      if (moved && up && point) await gesture.end?.(point, up);
      if (moved && !point) gesture.cancel?.();
      if (moved) session.store.dispatch({ type: point ? 'commit' : 'cancel' });
      session.show({ hint: undefined });
      resolve(moved);
    }

    function move(event: PointerEvent): void {
      moved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) >= THRESHOLD;
      const point = moved ? options.locate(event) : undefined;
      if (point) gesture.move(point, event);
      else session.show({ hint: undefined });
    }

    // Other keys would edit the page under the drag.
    function key(event: KeyboardEvent): void {
      if (!moved) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.key === 'Escape') void finish();
    }

    const own = (handle: (event: PointerEvent) => unknown) => (event: PointerEvent) => {
      if (event.pointerId === down.pointerId) handle(event);
    };
    view.addEventListener('pointermove', own(move), listening);
    view.addEventListener('pointerup', own(finish), listening);
    view.addEventListener(
      'pointercancel',
      own(() => finish()),
      listening,
    );
    view.addEventListener('keydown', key, listening);
    options.signal.addEventListener('abort', () => finish(), listening);
  });
}

/** Keeps a press's events coming when the pointer passes over a frame. */
export function capture(target: Element, { pointerId, isTrusted }: PointerEvent): void {
  // A pointer that a script made up cannot be captured.
  if (isTrusted) target.setPointerCapture(pointerId);
}
