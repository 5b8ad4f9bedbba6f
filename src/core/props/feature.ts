import { isServer } from '../../shared/environment.js';
import { nameOf } from '../../shared/messages.js';
import type { Feature } from '../kernel/host.js';
import { connect, settle } from '../kernel/life.js';
import { aroundWillUpdate } from '../kernel/server.js';
import { reflect } from './attribute.js';
import { warnOfMisspeltAttributes } from './misspelt.js';
import { slotFor, SLOTS, store, valueOf, type PropHost } from './prop-state.js';
import type { Prop } from './types.js';
import { react, receive } from './values.js';

const PLAIN = {};

function reflectAll(host: PropHost): void {
  for (let slot = host[SLOTS]; slot; slot = slot.next) if (slot.unreflected) reflect(host, slot);
}

/** Keeps props and attributes in step, and calls the props' reactions. */
export const Props: Feature<Prop> = (table) => {
  const all = [...table.values()];
  const byAttribute = new Map(all.map((prop) => [prop.attribute !== false && prop.attributeName, prop]));
  // These have a value, a reaction or a warning even if nothing sets them.
  const eager = all.filter(
    (prop) => prop.defaultValue !== undefined || prop.reactOnInit || prop.required || prop.get || prop.pull,
  );

  return {
    create(host): void {
      // A server neither connects an element nor updates it, so the props start and reflect here.
      if (isServer)
        aroundWillUpdate(
          host,
          () => connect(host),
          () => reflectAll(host),
        );
      all.forEach((prop) => {
        if (!Object.hasOwn(host, prop.name)) return;
        // Set before the upgrade, and so before Lit's fields, unlike a field of a bare parent class.
        const keys = Object.keys(host);
        if (keys.indexOf(prop.name) > keys.indexOf('hasUpdated')) return;
        // As in Lit, it outranks the attribute.
        const slot = slotFor(host, prop);
        store(slot, host[prop.name as never]);
        slot.text = host.getAttribute(prop.attributeName);
        slot.unreflected = true;
        delete host[prop.name as never];
      });
    },

    attribute(host, name, text): boolean | undefined {
      const prop = byAttribute.get(name);
      if (!prop) return;
      settle(host);
      receive(host, slotFor(host, prop), text);
      return prop.fromLit;
    },

    // What the props hold at the first connect is where they start: Lit hears of it, the reactions do not.
    start(host: PropHost): void {
      DEV: if (!isServer) warnOfMisspeltAttributes(host, all);
      eager.forEach((prop) => {
        const slot = slotFor(host, prop);
        prop.pull?.(host, slot);
        DEV: if (prop.required && !slot.given && !host.hasAttribute(prop.attributeName)) {
          console.warn(
            `${nameOf(host)} ${prop.name} is required. Set the attribute "${prop.attributeName}" or the property.`,
          );
        }
      });
      for (let slot = host[SLOTS]; slot; slot = slot.next) {
        const { name, get, set } = slot.prop;
        const value = valueOf(host, slot);
        host.requestUpdate(name, undefined, PLAIN, true, value);
        if (!get) set?.call(host, value);
      }
    },

    update: reflectAll,
    rendered: reflectAll,
    react,
  };
};
