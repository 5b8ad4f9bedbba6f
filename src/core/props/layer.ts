import type { LitElement } from 'lit';
import { yieldMember } from '../../shared/yield-member.js';
import { describeClass } from '../declarations.js';
import { description, propSet, setUp } from '../hooks.js';
import { createLayer } from '../layer.js';
import { Lifecycle } from '../lifecycle.js';
import type { ComponentOptions } from '../options.js';
import { viewer } from '../view.js';
import { copyData, fromAttribute, toAttribute } from './cast.js';
import { defaultOf, toPropOptions } from './declare.js';
import { planOf } from './plan.js';
import { PropSet, READY } from './prop-set.js';
import type { Casts } from './slot.js';

const viewOf = viewer('props', (host, name) => host[name as never], Reflect.set);

/** Keeps props and attributes in step, and calls the props' reactions. */
export const Props = createLayer<Casts>(
  (Base) =>
    class extends Base {
      declare [propSet]: PropSet;

      static override get observedAttributes(): string[] {
        const own = planOf(describeClass(this as unknown as typeof LitElement)).byAttribute;
        return [...super.observedAttributes, ...own.keys()];
      }

      constructor(...options: (ComponentOptions | undefined)[]) {
        super(...options);
        const props = (this[propSet] = new PropSet(this));
        if (!options.length) return;
        // The description is the first instance's, but each has its own defaults.
        for (const given of options) {
          for (const [name, entry] of Object.entries(given?.props ?? {})) {
            const value = defaultOf(toPropOptions(entry));
            const slot = props.slot(name);
            if (value !== undefined && slot.prop.fromOptions) slot.fallback = copyData(value);
          }
        }
      }

      get props(): object {
        return viewOf(this);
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

      override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
        const prop = planOf(this[description]).byAttribute.get(name);
        if (prop) {
          this[propSet].settle();
          this[propSet].receive(this[propSet].slot(prop.name), text);
        }
        if (!prop?.fromLit) super.attributeChangedCallback(name, old, text);
      }

      override connectedCallback(): void {
        this[propSet].start();
        super.connectedCallback();
      }

      protected override performUpdate(): void {
        const props = this[propSet];
        const { stage } = props;
        for (let slot = props.first; slot; slot = slot.next) if (slot.unreflected) slot.reflect(this);
        super.performUpdate();
        if (stage === READY) props.react();
      }

      override [setUp](): void {
        super[setUp]();
        this[propSet].react(true);
      }
    },
  { requires: [Lifecycle] },
);
