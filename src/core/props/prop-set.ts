import { depth, invoke } from '../../shared/guard.js';
import { nameOf } from '../../shared/messages.js';
import { description, propSet, trace, type Host } from '../hooks.js';
import { emptyValue, Slot, type Casts } from './slot.js';

// The browser reads `observedAttributes` before any constructor, so props from options need this.
let sharedObserver: MutationObserver | undefined;

/** The props of one element. */
export class PropSet {
  readonly slots: Record<string, Slot> = {};
  /** Whether the reactions may run. */
  ready = false;
  #settled = false;
  #started = false;
  /** How many callbacks led to the pending changes. */
  #depth = 0;
  readonly #host: Host & Casts;

  constructor(host: Host & Casts) {
    this.#host = host;
    let unobserved: string[] | undefined;
    for (const { name, attributeName, observed } of host[description].props.values()) {
      if (!observed) (unobserved ??= []).push(attributeName);
      if (Object.hasOwn(host, name)) {
        // Set before the upgrade. As in Lit, it outranks the attribute.
        const text = host.getAttribute(attributeName);
        Object.assign(this.slot(name), { given: host[name as never], text, unreflected: true });
        delete host[name as never];
      }
    }
    if (unobserved && globalThis.MutationObserver) {
      sharedObserver ??= new MutationObserver((records) => {
        for (const { target } of records)
          Object.values((target as Host)[propSet].slots).forEach((slot) =>
            (target as Host)[propSet].#pull(slot),
          );
      });
      sharedObserver.observe(host, { attributeFilter: unobserved });
    }
  }

  slot(name: string): Slot {
    return (this.slots[name] ??= new Slot(this.#host[description].props.get(name)!));
  }

  read(name: string): unknown {
    let slot = this.slots[name];
    if (!slot) {
      const prop = this.#host[description].props.get(name)!;
      if (prop.observed && prop.defaultValue === undefined) return emptyValue(prop.type);
      slot = this.slot(name);
    }
    this.#pull(slot);
    return slot.value;
  }

  write(name: string, value: unknown): void {
    const slot = this.slot(name);
    const { initialisers, observed } = slot.prop;
    if (
      !this.#settled &&
      initialisers &&
      (this.#host[description].cache.settlesAtOnce || slot.initialisers-- > 0)
    ) {
      return slot.initialise(value);
    }
    this.#pull(slot);
    // React and Vue hand `size="5"` over as text.
    if (typeof value === 'string' && (slot.type === 'number' || slot.type === 'boolean'))
      value = slot.parse(this.#host, value);
    if (!Object.is(value, slot.value)) {
      if (observed) slot.text = undefined;
      slot.unreflected = true;
      this.#change(slot, value);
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
    this.#change(slot, text === null ? undefined : slot.parse(this.#host, text));
  }

  /** Once the constructors are known to have ended, takes away the class fields that hide accessors. */
  settle(): void {
    if (this.#settled) return;
    this.#settled = true;
    const host = this.#host;
    const { fields, props } = host[description];
    for (const name of fields.keys()) {
      if (Object.hasOwn(host, name)) {
        this.initialise(name, host[name as never]);
        delete host[name as never];
      }
    }
    for (const { name, legacy } of props.values())
      if (legacy?.get) this.initialise(name, legacy.get.call(host));
  }

  /** What the props hold at the first connect is where they start: Lit hears of it, the reactions do not. */
  start(): void {
    if (this.#started) return;
    this.settle();
    const host = this.#host;
    for (const prop of host[description].props.values()) {
      const { name } = prop;
      const slot =
        !prop.observed || prop.defaultValue !== undefined || prop.reactOnInit
          ? this.slot(name)
          : this.slots[name];
      if (slot) {
        this.#pull(slot);
        slot.seen = slot.value;
        host.requestUpdate(name);
      }
      DEV: if (prop.required && slot?.given === undefined && !host.hasAttribute(prop.attributeName)) {
        console.warn(
          `${nameOf(host)} ${name} is required. Set the attribute "${prop.attributeName}" or the property.`,
        );
      }
    }
    this.#started = true;
  }

  /** Calls the reactions of the props that have changed, and at `first` those with `reactOnInit`. */
  react(first?: boolean): void {
    const from = this.#depth;
    this.#depth = 0;
    for (const name in this.slots) {
      const slot = this.slots[name]!;
      const { prop, value, seen } = slot;
      const initial = first && prop.reactOnInit;
      if (prop.reactions && (initial || !Object.is(value, seen))) {
        slot.seen = value;
        for (const reaction of prop.reactions)
          invoke(this.#host, reaction, [value, initial ? undefined : seen], from);
      }
    }
  }

  /** Reads an attribute that the browser does not report through `attributeChangedCallback`. */
  #pull(slot: Slot): void {
    if (!slot.prop.observed) this.receive(slot, this.#host.getAttribute(slot.prop.attributeName));
  }

  #change(slot: Slot, value: unknown): void {
    const { prop, value: previous } = slot;
    slot.given = value;
    this.#depth = Math.max(this.#depth, depth);
    this.#host[trace]?.('prop', prop.name, slot.value);
    if (this.#started) this.#host.requestUpdate(prop.name, previous);
  }
}
