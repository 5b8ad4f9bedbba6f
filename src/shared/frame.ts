import { windowOf } from './dom.js';
import { isServer } from './environment.js';

/**
 * Calls `leave` if the element is in another window's document, and that window is removed, closed or
 * navigated. The browser tells the element nothing then. Returns the function that stops watching.
 */
export function watchFrame(element: Element, leave: () => void): (() => void) | undefined {
  if (isServer || element.ownerDocument === document) return undefined;
  const frame = windowOf(element);
  const onPageHide = (event: PageTransitionEvent): void => {
    // A page in the back/forward cache may come back.
    if (!event.persisted) leave();
  };
  frame?.addEventListener('pagehide', onPageHide);
  return () => frame?.removeEventListener('pagehide', onPageHide);
}
