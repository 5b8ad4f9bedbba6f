// The contract between `early/record.ts`, which notes events before an element is defined, and the features that replay them.
// The two may come from different releases, so it may only grow.

/** The global under which the recorder offers its `Replay`. */
export const EARLY: unique symbol = /* @__PURE__ */ Symbol.for('lamella.early');

/** Hears a noted event at each node of its path, innermost first. If it has a command for the element, then once more with no node. */
export type Hearer = (event: Event, node?: Element) => void;

/** Has `hear` called, a task later and in order, for what happened on or for `element` before it was defined. Returns whether anything did. */
export type Replay = (element: Element, hear?: Hearer) => boolean | undefined;

/** Asks for a replay. On a page with no recorder it does nothing. */
export const replayEarly: Replay = (element, hear) =>
  (globalThis as { [EARLY]?: Replay })[EARLY]?.(element, hear);
