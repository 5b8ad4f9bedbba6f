// What the `reactions` of a prop and `@reaction` share: changes are noted as they are made, and judged after the update.
import { notEqual } from 'lit';
import { depth } from '../../shared/guard.js';

/** A property's change that the reactions have yet to hear of. */
export interface Pending {
  /** How many callbacks led to it, to find endless loops. With no change it is `undefined`. */
  changeDepth: number | undefined;
  /** The value before it. */
  previous: unknown;
}

/** Notes a change. Several before one update count as one, from the earliest value. */
export function noteChange(pending: Pending, previous: unknown): void {
  if (pending.changeDepth === undefined) pending.previous = previous;
  pending.changeDepth = Math.max(pending.changeDepth ?? 0, depth);
}

/** Whether a noted change still is one. The value may have been changed back since. */
export function isStillChanged(
  { changeDepth, previous }: Pending,
  value: unknown,
  hasChanged: (value: unknown, previous: unknown) => boolean = notEqual,
): boolean {
  return changeDepth !== undefined && hasChanged(value, previous);
}
