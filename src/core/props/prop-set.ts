import { depth, invoke, MAX_DEPTH } from '../../shared/guard.js';
import { nameOf } from '../../shared/messages.js';
import { description, propSet, trace, type Host } from '../hooks.js';
import { planOf } from './plan.js';
import { emptyValue, Slot, type Casts } from './slot.js';

// How far an element has come: in its constructors, past them, connected once, set up.
const CONSTRUCTING = 0;
const SETTLED = 1;
const STARTED = 2;
export const READY = 3;

// The browser reads `observedAttributes` before any constructor, so props from options need this.
let sharedObserver: MutationObserver | undefined;

function pullAttributes(records: MutationRecord[]): void {
  for (const { target } of records) {
    const props = (target as Host)[propSet];
    for (let slot = props.first; slot; slot = slot.next) props.pull(slot);
  }
}

/** The props of one element. */
export class PropSet {
  /** The slots, as a linked list: each update walks them, and few elements have more than a handful. */
  first?: Slot;
  stage = CONSTRUCTING;
  /** How many callbacks led to the pending changes. */
  #depth = 0;
  readonly #host: Host & Casts;

  constructor(host: Host & Casts) {
    this.#host = host;
    const { all, unobserved } = planOf(host[description]);
    all.forEach(({ name, attributeName }) => {
      if (Object.hasOwn(host, name)) {
        // Set before the upgrade. As in Lit, it outranks the attribute.
        const text = host.getAttribute(attributeName);
        Object.assign(this.slot(name), { given: host[name as never], text, unreflected: true });
        delete host[name as never];
      }
    });
    if (unobserved.length && globalThis.MutationObserver) {
      (sharedObserver ??= new MutationObserver(pullAttributes)).observe(host, {
        attributeFilter: unobserved,
      });
    }
  }

  /** The prop's slot, if it has one yet. */
  find(name: string): Slot | undefined {
    let slot = this.first;
    while (slot && slot.prop.name !== name) slot = slot.next;
    return slot;
  }

  /** The prop's slot. A new one goes last, so that reactions run in the order of the class's fields. */
  slot(name: string): Slot {
    let slot = this.find(name);
    if (!slot) {
      slot = new Slot(this.#host[description].props.get(name)!);
      let last = this.first;
      while (last?.next) last = last.next;
      if (last) last.next = slot;
      else this.first = slot;
    }
    return slot;
  }

  read(name: string): unknown {
    let slot = this.find(name);
    if (!slot) {
      const prop = this.#host[description].props.get(name)!;
      if (prop.observed && prop.defaultValue === undefined) return emptyValue(prop.type);
      slot = this.slot(name);
    }
    this.pull(slot);
    return slot.value;
  }

  write(name: string, value: unknown): void {
    const host = this.#host;
    const slot = this.slot(name);
    const { initialisers, observed } = slot.prop;
    const early = this.stage === CONSTRUCTING;
    if (
      early &&
      initialisers &&
      (host[description].cache.settlesAtOnce || (slot.writes = (slot.writes ?? 0) + 1) <= initialisers)
    ) {
      return slot.initialise(value);
    }
    // In an upgrade the attribute is there before the constructor, but counts as coming after it.
    if (!observed && !(early && host.matches?.(':not(:defined)'))) this.pull(slot);
    if (typeof value === 'string' && value !== slot.value && slot.isAttributeText(value))
      value = slot.parse(host, value);
    if (!Object.is(value, slot.value)) {
      if (observed) slot.text = undefined;
      slot.unreflected = true;
      this.change(slot, value);
    }
  }

  /** Takes a field's initial value for the default, if the field is a prop, and returns the prop's value. */
  initialise(name: string, value: unknown): unknown {
    if (!this.#host[description].props.has(name)) return;
    const slot = this.slot(name);
    slot.initialise(value);
    return slot.value;
  }

  /** Takes a new text of the slot's attribute. */
  receive(slot: Slot, text: string | null): void {
    if (text === slot.text) return;
    slot.text = text;
    slot.unreflected = false;
    this.change(slot, text === null ? undefined : slot.parse(this.#host, text));
  }

  /** Once the constructors are known to have ended, takes away the class fields that hide accessors. */
  settle(): void {
    if (this.stage !== CONSTRUCTING) return;
    this.stage = SETTLED;
    const host = this.#host;
    const plan = planOf(host[description]);
    // Every instance has the same class fields, so the first shows which there are.
    plan.hidden ??= [...host[description].fields.keys()].filter((name) => Object.hasOwn(host, name));
    plan.hidden.forEach((name) => {
      if (!Object.hasOwn(host, name)) return;
      this.initialise(name, host[name as never]);
      delete host[name as never];
    });
    plan.stored.forEach(({ name, legacy }) => this.initialise(name, legacy!.get!.call(host)));
  }

  /** What the props hold at the first connect is where they start: Lit hears of it, the reactions do not. */
  start(): void {
    if (this.stage >= STARTED) return;
    this.settle();
    const host = this.#host;
    planOf(host[description]).eager.forEach(({ name }) => this.pull(this.slot(name)));
    for (let slot = this.first; slot; slot = slot.next) {
      const { name } = slot.prop;
      slot.seen = slot.value;
      host.requestUpdate(name);
      slot.prop.replaced?.call(host, slot.value);
      DEV: if (
        slot.prop.required &&
        slot.given === undefined &&
        !host.hasAttribute(slot.prop.attributeName)
      ) {
        console.warn(
          `${nameOf(host)} ${name} is required. Set the attribute "${slot.prop.attributeName}" or the property.`,
        );
      }
    }
    this.stage = STARTED;
  }

  /** Calls the reactions of the props that have changed, and at `first` those with `reactOnInit`. */
  react(first?: boolean): void {
    const from = this.#depth;
    this.#depth = 0;
    this.stage = READY;
    for (let slot = this.first; slot; slot = slot.next) {
      if (!slot.prop.reactions) continue;
      const { prop, value, seen } = slot;
      const initial = first && prop.reactOnInit;
      if (initial || !Object.is(value, seen)) {
        slot.seen = value;
        for (const reaction of prop.reactions!)
          invoke(this.#host, reaction, [value, initial ? undefined : seen], from);
        // What the reactions did to unobserved attributes is their doing, which a later callback could not tell.
        const records = sharedObserver?.takeRecords();
        if (records?.length) invoke(this.#host, pullAttributes, [records], Math.min(from, MAX_DEPTH - 1));
      }
    }
  }

  /** Reads an attribute that the browser does not report through `attributeChangedCallback`. */
  pull(slot: Slot): void {
    if (!slot.prop.observed) this.receive(slot, this.#host.getAttribute(slot.prop.attributeName));
  }

  private change(slot: Slot, value: unknown): void {
    const { prop, value: previous } = slot;
    slot.given = value;
    this.#depth = Math.max(this.#depth, depth);
    this.#host[trace]?.('prop', prop.name, slot.value);
    if (this.stage < STARTED) return;
    this.#host.requestUpdate(prop.name, previous);
    prop.replaced?.call(this.#host, slot.value);
  }
}
