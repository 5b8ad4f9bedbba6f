import type { ReactiveController, ReactiveElement } from 'lit';
import { isServer } from './environment.js';
import { hasHydrationSupport } from './lit-internals.js';

/** Whether Lit's hydration support holds the element's connect back until its parent has given it its data. */
export function awaitsHydration(element: Element): boolean {
  // In this order, because looking for a missing global searches the page's named elements, which is slow.
  return element.hasAttribute('defer-hydration') && hasHydrationSupport();
}

/** Calls `connect` when Lit connects such an element, unless it leaves the page first. */
export function onHydration(element: ReactiveElement, connect: () => void): void {
  const hostDisconnected = (): void => element.removeController(controller);
  const controller: ReactiveController = {
    hostDisconnected,
    hostConnected(): void {
      hostDisconnected();
      connect();
    },
  };
  // An element that has been connected before gets the call at once.
  element.addController(controller);
}

/** Calls `connect` once a connected element has its render root: now, or when it is hydrated. On a server, never. */
export function withRenderRoot(element: ReactiveElement, connect: () => void): void {
  if (isServer) return;
  if (awaitsHydration(element)) onHydration(element, connect);
  else connect();
}
