// Loaded on demand, and only where CSS anchor positioning cannot place an element.
import { autoUpdate, computePosition, flip, offset, type RootBoundary, shift } from '@floating-ui/dom';
import { windowOf } from '../../shared/dom.js';
import { GAP, isBeside, type Placement } from './placement.js';
import { zoomOf } from './zoom.js';

/** The screen, in the pixels that the element is measured in. The library allows for zoom only by `currentCSSZoom`. */
function screenAround(element: Element): RootBoundary {
  const zoom = 'currentCSSZoom' in Element.prototype ? 1 : zoomOf(element);
  const view = windowOf(element)?.visualViewport;
  if (zoom === 1 || !view) return 'viewport';
  return { x: 0, y: 0, width: view.width / zoom, height: view.height / zoom };
}

/** Tells `move` where the element belongs, now and whenever that changes. Returns the function that stops it. */
export function follow(
  anchor: Element,
  element: HTMLElement,
  placement: Placement,
  move: (x: number, y: number) => void,
): () => void {
  const fallbackAxisSideDirection = isBeside(placement) ? 'end' : 'none';
  // The library walks up from a real element, and never ends in a form with a field named `parentNode`. So it
  // gets the anchor's box alone, and looks at that in each frame.
  const box = { getBoundingClientRect: (): DOMRect => anchor.getBoundingClientRect() };
  const view = windowOf(element);
  let isStopped = false;
  const update = async (): Promise<void> => {
    const rootBoundary = screenAround(element);
    const middleware = [
      offset(GAP),
      flip({ fallbackAxisSideDirection, rootBoundary }),
      shift({ rootBoundary }),
    ];
    const { x, y } = await computePosition(box, element, { placement, middleware, strategy: 'fixed' });
    if (!isStopped) move(x, y);
  };
  const stop = autoUpdate(box, element, update, {
    animationFrame: true,
    ancestorScroll: false,
    ancestorResize: false,
  });
  view?.addEventListener('resize', update);
  return () => {
    isStopped = true;
    stop();
    view?.removeEventListener('resize', update);
  };
}
