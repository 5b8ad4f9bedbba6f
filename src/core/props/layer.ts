import type { LitElement } from 'lit';
import { depth, invoke } from '../../shared/guard.js';
import { nameOf, report } from '../../shared/messages.js';
import { yieldMember } from '../../shared/yield-member.js';
import { describeClass } from '../declarations.js';
import type { Description } from '../description.js';
import {
  defaultOf,
  description,
  pullAttributes,
  readProp,
  setDefault,
  settle,
  setUp,
  trace,
  writeProp,
} from '../hooks.js';
import type { Host } from '../hooks.js';
import { createLayer } from '../layer.js';
import { Lifecycle } from '../lifecycle.js';
import type { ComponentOptions } from '../options.js';
import { createView } from '../view.js';
import { copyData, fromAttribute, toAttribute } from './cast.js';
import { isPropOptions } from './declare.js';
import { emptyValue, Slot, type Casts } from './slot.js';
import type { Prop } from './types.js';

// The browser reads `observedAttributes` before any constructor, so props from options need this.
let sharedObserver: MutationObserver | undefined;

function propsByAttribute({ cache, props }: Description): Map<string, Prop> {
  return (cache.attributes ??= new Map(Array.from(props.values(), (prop) => [prop.attributeName, prop])));
}

/** Keeps props and attributes in step, and calls the props' reactions. */
export const Props = createLayer<Casts>(
  (Base) =>
    class extends Base {
      #slots: Record<string, Slot> = {};
      #settled = false;
      #connectedOnce = false;
      #ready = false;
      /** How many callbacks led to the pending changes. */
      #depth = 0;
      #view?: object;

      static override get observedAttributes(): string[] {
        const own = propsByAttribute(describeClass(this as unknown as typeof LitElement));
        return [...super.observedAttributes, ...own.keys()];
      }

      constructor(...options: ComponentOptions[]) {
        super(...options);
        const { props } = this[description];
        let unobserved: string[] | undefined;
        for (const given of options) {
          for (const [name, entry] of Object.entries(given?.props ?? {})) {
            // The description is the first instance's, but each has its own defaults.
            const value = isPropOptions(entry) ? entry.defaultValue : entry;
            if (value !== undefined && props.get(name)!.fromOptions)
              this.#slot(name).fallback = copyData(value);
          }
        }
        for (const { name, attributeName, observed } of props.values()) {
          if (!observed) (unobserved ??= []).push(attributeName);
          if (Object.hasOwn(this, name)) {
            // Set before the upgrade. As in Lit, it outranks the attribute.
            const text = this.getAttribute(attributeName);
            Object.assign(this.#slot(name), { given: this[name as never], text, unreflected: true });
            delete this[name as never];
          }
        }
        if (unobserved && globalThis.MutationObserver) {
          sharedObserver ??= new MutationObserver((records) => {
            for (const { target } of records) (target as Host)[pullAttributes]();
          });
          sharedObserver.observe(this, { attributeFilter: unobserved });
        }
      }

      get props(): object {
        return (this.#view ??= createView(this[description].props, (name) => this[name as never], this));
      }

      set props(value: unknown) {
        yieldMember(this, 'props', value);
      }

      castFromAttribute(text: string, type: string): unknown {
        return fromAttribute(text, type);
      }

      castToAttribute(value: unknown, type: string): string | null {
        return toAttribute(value, type);
      }

      override [readProp](name: string): unknown {
        let slot = this.#slots[name];
        if (!slot) {
          const prop = this[description].props.get(name)!;
          if (prop.observed && prop.defaultValue === undefined) return emptyValue(prop.type);
          slot = this.#slot(name);
        }
        this.#pull(slot);
        return slot.value;
      }

      override [writeProp](name: string, value: unknown): void {
        const slot = this.#slot(name);
        const { initialisers, observed } = slot.prop;
        if (
          !this.#settled &&
          initialisers &&
          (this[description].cache.settlesAtOnce || slot.initialisers-- > 0)
        ) {
          this[setDefault](name, value);
          return;
        }
        this.#pull(slot);
        // React and Vue hand `size="5"` over as text.
        if (typeof value === 'string' && /^(number|boolean)$/.test(slot.type))
          value = slot.parse(this, value);
        if (!Object.is(value, slot.value)) {
          if (observed) slot.text = undefined;
          slot.unreflected = true;
          this.#change(slot, value);
        }
      }

      [setDefault](name: string, value: unknown): unknown {
        const prop = this[description].props.get(name);
        if (!prop) return;
        const slot = this.#slot(name);
        if (value !== undefined && !prop.hasOwnDefault) slot.fallback = value;
        return slot.value;
      }

      override [defaultOf](name: string): unknown {
        return this.#slot(name).fallback;
      }

      override [pullAttributes](): void {
        for (const { name, observed } of this[description].props.values())
          if (!observed) this.#pull(this.#slot(name));
      }

      override [settle](): void {
        if (this.#settled) return;
        this.#settled = true;
        super[settle]();
        if (!this[description].hasLegacyFields) return;
        for (const { name, legacy } of this[description].props.values()) {
          if (legacy?.get) this[setDefault](name, legacy.get.call(this));
        }
      }

      override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
        const prop = propsByAttribute(this[description]).get(name);
        if (prop) {
          this[settle]();
          this.#receive(this.#slot(prop.name), text);
        }
        if (!prop?.fromLit) super.attributeChangedCallback(name, old, text);
      }

      override connectedCallback(): void {
        if (!this.#connectedOnce) {
          this.#connectedOnce = true;
          this[settle]();
          for (const prop of this[description].props.values()) this.#start(prop);
        }
        super.connectedCallback();
      }

      protected override performUpdate(): void {
        const slots = this.#slots;
        for (const name in slots) {
          try {
            if (slots[name]!.unreflected) slots[name]!.reflect(this);
          } catch (cause) {
            report(new Error(`${nameOf(this)} ${name} cannot be an attribute: ${String(cause)}`, { cause }));
          }
        }
        const wasReady = this.#ready;
        super.performUpdate();
        if (wasReady) this.#react(false);
      }

      override [setUp](): void {
        super[setUp]();
        this.#ready = true;
        this.#react(true);
      }

      #slot(name: string): Slot {
        return (this.#slots[name] ??= new Slot(this[description].props.get(name)!));
      }

      /** What a prop holds at the first connect is where it starts: Lit hears of it, the reactions do not. */
      #start({ name, attributeName, observed, defaultValue, reactOnInit, required }: Prop): void {
        const slot =
          !observed || defaultValue !== undefined || reactOnInit ? this.#slot(name) : this.#slots[name];
        if (slot) {
          this.#pull(slot);
          slot.seen = slot.value;
          this.requestUpdate(name, undefined);
        }
        DEV: if (required && slot?.given === undefined && !this.hasAttribute(attributeName)) {
          console.warn(
            `${nameOf(this)} ${name} is required. Set the attribute "${attributeName}" or the property.`,
          );
        }
      }

      #pull(slot: Slot): void {
        if (!slot.prop.observed) this.#receive(slot, this.getAttribute(slot.prop.attributeName));
      }

      #receive(slot: Slot, text: string | null): void {
        if (text === slot.text) return;
        slot.text = text;
        slot.unreflected = false;
        this.#change(slot, text === null ? undefined : slot.parse(this, text));
      }

      #change(slot: Slot, value: unknown): void {
        const { prop, value: previous } = slot;
        slot.given = value;
        this.#depth = Math.max(this.#depth, depth);
        this[trace]?.('prop', prop.name, slot.value);
        if (this.#connectedOnce) this.requestUpdate(prop.name, previous);
      }

      #react(first: boolean): void {
        const slots = this.#slots;
        const from = this.#depth;
        this.#depth = 0;
        for (const name in slots) {
          const slot = slots[name]!;
          const { prop, value, seen } = slot;
          const initial = first && prop.reactOnInit;
          if (prop.reactions && (initial || !Object.is(value, seen))) {
            slot.seen = value;
            for (const reaction of prop.reactions)
              invoke(this, reaction, [value, initial ? undefined : seen], from);
          }
        }
      }
    },
  { requires: [Lifecycle] },
);
