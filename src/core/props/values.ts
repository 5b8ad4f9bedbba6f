// The ways in which a prop's value changes, and what follows from a change.
import { notEqual } from 'lit';
import { depth, invoke } from '../../shared/guard.js';
import { BLUEPRINT, STAGE, STARTED, TRACE, type Host } from '../kernel/host.js';
import { isAttributeText, parse } from './attribute.js';
import { SLOTS, store, takeDefault, valueOf, type PropHost } from './prop-state.js';
import type { Slot } from './types.js';

/** Gives the prop a value, or with `undefined` its default. Returns whether that counts as a change. */
function change(host: Host, slot: Slot, given: unknown, previous: unknown): boolean {
  const { name, get, set, hasChanged = notEqual } = slot.prop;
  const started = host[STAGE] >= STARTED;
  store(slot, given);
  if (set && (get || (started && notEqual(slot.value, previous)))) set.call(host, slot.value);
  const value = valueOf(host, slot);
  if (!hasChanged(value, previous)) return false;
  host[TRACE]?.('prop', name, value);
  if (started) {
    if (!slot.changed) slot.seen = previous;
    slot.changed = Math.max(slot.changed, depth + 1);
    host.requestUpdate(name, previous, DECIDED, true, value);
  }
  return true;
}

/** Tells Lit that a change is one, and keeps a parent class's Lit property of the same name out of it. */
const DECIDED = { hasChanged: (): boolean => true };

/** Takes what is assigned to the property. */
export function write(host: Host, slot: Slot, value: unknown): void {
  const { initialisers, pull, get, hasChanged } = slot.prop;
  // A legacy compiler may assign a field its initial value. Without the constructor's end to go by, count.
  if (
    !host[STAGE] &&
    initialisers &&
    (host[BLUEPRINT].settles || (slot.writes = (slot.writes ?? 0) + 1) <= initialisers)
  ) {
    return takeDefault(slot, value);
  }
  pull?.(host, slot, true);
  const previous = valueOf(host, slot);
  if (typeof value === 'string' && value !== previous && isAttributeText(slot, value))
    value = parse(host, slot, value);
  if (!get && !hasChanged && Object.is(value, previous)) return;
  if (change(host, slot, value, previous) || value === undefined) {
    slot.unreflected = true;
    // The attribute wins if it is set after this, even to the text that it has.
    if (!pull) slot.text = undefined;
  }
}

/** Takes a new text of the attribute. */
export function receive(host: Host, slot: Slot, text: string | null): void {
  if (text === slot.text) return;
  const previous = valueOf(host, slot);
  slot.text = text;
  slot.unreflected = false;
  change(host, slot, parse(host, slot, text), previous);
}

/** Calls the reactions of the props that have changed, and at `first` those with `reactOnInit`. */
export function react(host: PropHost, first?: boolean): void {
  for (let slot = host[SLOTS]; slot; slot = slot.next) {
    const { prop, changed, seen } = slot;
    const initial = first && prop.reactOnInit;
    slot.changed = 0;
    slot.seen = undefined;
    if (!prop.reactions || !(initial || changed)) continue;
    const value = valueOf(host, slot);
    if (!initial && !(prop.hasChanged ?? notEqual)(value, seen)) continue;
    for (let index = 0; index < prop.reactions.length; index++) {
      invoke(host, prop.reactions[index]!, [value, initial ? undefined : seen], changed && changed - 1);
    }
  }
}
