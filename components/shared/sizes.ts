import { windowOf } from './dom.js';

/** A `ResizeObserver` of the element's own window. That of another window is out of step with the element's layout. */
export function sizeObserverFor(element: Element, onResize: () => void): ResizeObserver {
  const view = windowOf(element) ?? window;
  return new view.ResizeObserver(onResize);
}
