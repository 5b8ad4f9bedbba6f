// A listener that is put on a node just in time, while the event is on its way down to it. The
// handler then sees the right `currentTarget`, phase and order, though only the root listens.

const waiting = new Set<Relay>();

class Relay implements EventListenerObject {
  constructor(
    readonly event: Event,
    readonly root: unknown,
    readonly source: unknown,
    readonly node: EventTarget,
    readonly capture: boolean,
    readonly run: () => void,
  ) {}

  handleEvent(event: Event): void {
    // Another event of the type can reach the node first, from inside a listener.
    if (event !== this.event) return;
    this.remove();
    this.run();
  }

  remove(): void {
    waiting.delete(this);
    this.node.removeEventListener(this.event.type, this, this.capture);
  }
}

/**
 * Removes the relays that their event never reached because it was stopped. A capturing listener
 * passes itself as `source`, and its event, which may be one that is being dispatched for a second time.
 */
export function sweepRelays(event?: Event, source?: unknown): void {
  if (!waiting.size) return;
  for (const relay of waiting) {
    const again = relay.event === event && relay.source === source && relay.root === event.currentTarget;
    if (again || !relay.event.eventPhase) relay.remove();
  }
}

/** Sweeps once the current event is over, so that no relay keeps a removed element alive. */
export function sweepRelaysSoon(): void {
  if (waiting.size) setTimeout(sweepRelays);
}

/** From a capturing listener further up, has `run` called when `event` reaches `node`. */
export function relay(
  event: Event,
  source: unknown,
  node: EventTarget,
  { capture = false, passive }: AddEventListenerOptions,
  run: () => void,
): void {
  if (!event.bubbles && !capture && node !== event.target) return;
  const listener = new Relay(event, event.currentTarget, source, node, capture, run);
  waiting.add(listener);
  node.addEventListener(event.type, listener, passive ? { capture, passive } : capture);
}
