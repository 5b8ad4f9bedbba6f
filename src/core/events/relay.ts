// A relay is a listener that is put on a node just in time, while the event is on its way down to it.
// The handler then sees the right `currentTarget`, phase and order, though only the root listens.

/** Has one handler called with `detail` when the event reaches `node`. */
export type Relay<Detail> = (event: Event, node: Node, detail: Detail) => void;

/** One relay's listener, and how it is added. */
interface Listening {
  type: string;
  listener: (event: Event) => void;
  options: AddEventListenerOptions | boolean | undefined;
}

/** An event that is on its way to a node with a relay. */
interface Visit {
  event: Event;
  node: Node;
  detail: unknown;
  listening: Listening;
}

/** It is empty between events, unless one was stopped before it reached its relay. */
const visits: Visit[] = [];

/** Ends the visit of `event` to `node`, and returns it if there was one. */
function endVisit(listening: Listening, node: Node, event: Event): Visit | undefined {
  let ended: Visit | undefined;
  let isStillNeeded = false;
  for (const visit of visits) {
    if (visit.listening !== listening || visit.node !== node) continue;
    if (visit.event === event) ended = visit;
    // A listener can fire another event of the type, which overtakes the first. That one still needs the relay.
    else isStillNeeded = true;
  }
  if (!ended) return undefined;
  // In the benchmark, one loop and `pop` in place of `findIndex` and `splice` save a twentieth of a click.
  if (ended === visits.at(-1)) visits.pop();
  else visits.splice(visits.indexOf(ended), 1);
  const { type, listener, options } = listening;
  // Through the prototype, because a form's fields hide its members.
  if (!isStillNeeded) EventTarget.prototype.removeEventListener.call(node, type, listener, options);
  return ended;
}

/** Removes the relays that their event never reached because it was stopped. */
export function sweepRelays(): void {
  if (visits.length === 0) return;
  const stopped = visits.filter(({ event }) => event.eventPhase === Event.NONE);
  for (const { listening, node, event } of stopped) endVisit(listening, node, event);
}

/** Sweeps once the current event is over, so that no relay keeps a removed element alive. */
export function sweepRelaysSoon(): void {
  if (visits.length > 0) setTimeout(sweepRelays);
}

/** A relay for one handler of events of one type. */
export function createRelay<Detail>(
  { type, capture, passive }: AddEventListenerOptions & { type: string },
  run: (detail: Detail, event: Event) => void,
): Relay<Detail> {
  // All events share this function: in the benchmark, a new one for each costs a fifth of a click.
  function listener(this: Node, event: Event): void {
    const visit = endVisit(listening, this, event);
    if (visit) run(visit.detail as Detail, event);
  }
  // A boolean where it will do: reading an options object is much of the cost of adding a listener.
  const options = passive ? { capture, passive } : capture;
  const listening: Listening = { type, listener, options };

  return (event, node, detail) => {
    // An event that was stopped may be dispatched again.
    if (visits.length > 0) endVisit(listening, node, event);
    const willArrive = capture || event.bubbles || node === event.target;
    if (!willArrive) return;
    visits.push({ event, node, detail, listening });
    EventTarget.prototype.addEventListener.call(node, type, listener, options);
  };
}
