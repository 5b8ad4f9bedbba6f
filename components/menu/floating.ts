// Loaded on demand, and only where CSS anchor positioning cannot place a menu.
import { autoUpdate, computePosition, flip, offset, type RootBoundary, shift } from '@floating-ui/dom';
import { zoomOf } from '../shared/zoom.js';
import { GAP, isBeside, type Placement } from './placement.js';

/** The screen, in the pixels that the menu is measured in. The library allows for zoom only by `currentCSSZoom`. */
function screenAround(menu: Element): RootBoundary {
  const zoom = 'currentCSSZoom' in Element.prototype ? 1 : zoomOf(menu);
  const view = menu.ownerDocument.defaultView?.visualViewport;
  if (zoom === 1 || !view) return 'viewport';
  return { x: 0, y: 0, width: view.width / zoom, height: view.height / zoom };
}

/** Tells `move` where the menu belongs, now and whenever that changes. Returns the function that stops it. */
export function follow(
  button: Element,
  menu: HTMLElement,
  placement: Placement,
  move: (x: number, y: number) => void,
): () => void {
  const fallbackAxisSideDirection = isBeside(placement) ? 'end' : 'none';
  // The library walks up from a real element, and never ends in a form with a field named `parentNode`. So it
  // gets the button's box alone, and looks at that in each frame.
  const box = { getBoundingClientRect: (): DOMRect => button.getBoundingClientRect() };
  const view = menu.ownerDocument.defaultView;
  let isStopped = false;
  const update = async (): Promise<void> => {
    const rootBoundary = screenAround(menu);
    const middleware = [
      offset(GAP),
      flip({ fallbackAxisSideDirection, rootBoundary }),
      shift({ rootBoundary }),
    ];
    const { x, y } = await computePosition(box, menu, { placement, middleware, strategy: 'fixed' });
    if (!isStopped) move(x, y);
  };
  const stop = autoUpdate(box, menu, update, {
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
