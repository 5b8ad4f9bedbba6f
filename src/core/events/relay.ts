// A listener that is put on a node just in time, while the event is on its way down to it. The
// handler then sees the right `currentTarget`, phase and order, though only the root listens.

/** The root listener that has an event on its way down. */
export interface Capture {
  event: Event;
  type: string;
  root: Node;
  /** Tells apart the listeners on one root. */
  source: unknown;
}

/** The relays that have not fired, each as the function that removes it. */
const waiting = new Map<() => void, Capture>();

/**
 * Removes the relays that their event never reached because it was stopped. A root listener passes
 * what it has now, because its event may be one that is being dispatched for a second time.
 */
export function sweepRelays(now?: Capture): void {
  if (!waiting.size) return;
  for (const [remove, { event, root, source }] of waiting) {
    if (!event.eventPhase || (event === now?.event && root === now.root && source === now.source)) remove();
  }
}

/** Sweeps once the current event is over, so that no relay keeps a removed element alive. */
export function sweepRelaysSoon(): void {
  if (waiting.size) setTimeout(sweepRelays);
}

/** Has `run` called when the captured event reaches `node`. */
export function relay(
  captured: Capture,
  node: EventTarget,
  { capture = false, passive }: AddEventListenerOptions,
  run: () => void,
): void {
  const { event, type } = captured;

  function remove(): void {
    waiting.delete(remove);
    node.removeEventListener(type, listener, capture);
  }

  function listener(arriving: Event): void {
    // Another event of the type can reach the node first, from inside a listener.
    if (arriving !== event) return;
    remove();
    run();
  }

  if (!capture && !event.bubbles && node !== event.target) return;
  waiting.set(remove, captured);
  node.addEventListener(type, listener, passive ? { capture, passive } : capture);
}
