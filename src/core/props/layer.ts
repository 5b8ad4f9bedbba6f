import type { LitElement } from 'lit';
import { isServer } from '../../shared/environment.js';
import { yieldMember } from '../../shared/yield-member.js';
import { tableOf } from '../kernel/blueprint.js';
import { blueprintOf, PREPARE } from '../kernel/classes.js';
import { ReservedNames } from '../kernel/fields.js';
import { HOOKS, type Blueprint } from '../kernel/host.js';
import { createLayer } from '../kernel/layer.js';
import { liveObjects } from '../kernel/live-object.js';
import { fromAttribute, toAttribute, type Casts } from './cast.js';
import { Props } from './feature.js';
import { addStaticProps } from './static-properties.js';
import { ObservedAttributes } from './unobserved.js';

const objectOf = liveObjects(Props, (host, { name }) => ({
  get: () => Reflect.get(host, name),
  set: (value) => Reflect.set(host, name, value),
}));

/** `this.props`, the casts, props from `static properties`, and the attributes of all props. */
export const PropsLayer = createLayer<Casts>(
  (Base) =>
    class extends Base {
      static [PREPARE](blueprint: Blueprint): void {
        // Features are built in the order of their tables, and this one must mark the unobserved props before `Props` reads them.
        tableOf(blueprint, ObservedAttributes);
        tableOf(blueprint, Props);
        for (const name of ['state', 'props', 'ui', 'signal', 'entered']) {
          tableOf(blueprint, ReservedNames).set(name, true);
        }
        addStaticProps(blueprint);
      }

      static override get observedAttributes(): string[] {
        const blueprint = blueprintOf(this as unknown as typeof LitElement);
        const props = [...tableOf(blueprint, Props).values()];
        const own = props.filter((prop) => prop.attribute !== false).map((prop) => prop.attributeName);
        // A server does not call `attributeChangedCallback`.
        if (!isServer) {
          for (const name of own) tableOf(blueprint, ObservedAttributes).set(name, true);
        }
        return [...super.observedAttributes, ...own];
      }

      get props(): object {
        return objectOf(this);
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
        const isKeptFromLit = this[HOOKS].attribute?.(this, name, text);
        if (!isKeptFromLit) super.attributeChangedCallback(name, old, text);
      }
    },
);
