import { copyData } from '../../shared/copy-data.js';
import type { Host } from '../kernel/host.js';
import type { Prop, Slot } from './types.js';

/** An element's first slot. They are a linked list: each update walks them, and few elements have more than a handful. */
export const SLOTS: unique symbol = Symbol();

/** An element that may have props. */
export interface PropHost extends Host {
  [SLOTS]?: Slot;
}

/** The prop's slot. A new one goes last, so that reactions run in the order of the class's fields. */
export function slotFor(host: PropHost, prop: Prop): Slot {
  let last: Slot | undefined;
  for (let slot = host[SLOTS]; slot; slot = slot.next) {
    if (slot.prop.name === prop.name) return slot;
    last = slot;
  }
  const slot: Slot = {
    prop,
    value: undefined,
    fallback: copyData(prop.defaultValue),
    given: false,
    seen: undefined,
    text: null,
    unreflected: false,
    changed: 0,
    next: undefined,
  };
  store(slot);
  return last ? (last.next = slot) : (host[SLOTS] = slot);
}

/** Gives the prop a value, or else its default, or else the empty value of its type. */
export function store(slot: Slot, value?: unknown): void {
  const { kind } = slot.prop;
  if (!(slot.given = value !== undefined)) value = slot.fallback;
  slot.value = value !== undefined ? value : kind === 'number' ? NaN : kind === 'boolean' ? false : value;
}

/** Gives one element's prop its own default. */
export function setDefault(slot: Slot, value: unknown): void {
  if (value === undefined) return;
  slot.fallback = copyData(value);
  if (!slot.given) slot.value = slot.fallback;
}

/** Takes a field's initial value for the default, unless the declaration gives one. */
export function takeDefault(slot: Slot, value: unknown): void {
  if (!slot.prop.hasOwnDefault) setDefault(slot, value);
}

/** The prop's value. A class's own getter has the last word, and what it gives at first is the default. */
export function valueOf(host: Host, slot: Slot): unknown {
  const { get, set } = slot.prop;
  if (!get) return slot.value;
  if (!slot.asked) {
    slot.asked = true;
    const initial = get.call(host);
    takeDefault(slot, initial);
    if (slot.value !== initial) set?.call(host, slot.value);
  }
  return get.call(host);
}

/** The name of the prop's type. */
export function kindOf({ prop, fallback }: Pick<Slot, 'prop' | 'fallback'>): string {
  return prop.kind ?? typeof (fallback ?? '');
}
