import { isServer } from '../../shared/environment.js';
import { wasSetBeforeUpgrade } from '../../shared/lit-internals.js';
import { nameOf } from '../../shared/messages.js';
import type { Feature, Host } from '../kernel/host.js';
import { connect, markConstructed } from '../kernel/life.js';
import { aroundWillUpdate } from '../kernel/server.js';
import { reflect } from './attribute.js';
import { warnOfMisspeltAttributes } from './misspelt.js';
import { stateFor, FIRST_PROP, store, valueOf, type PropHost } from './prop-state.js';
import type { Prop } from './types.js';
import { react, setFromAttribute } from './values.js';

/** Keeps Lit from using the options of a parent class's Lit property of the same name. */
const NO_LIT_OPTIONS = {};

function reflectAll(host: PropHost): void {
  for (let state = host[FIRST_PROP]; state; state = state.next) {
    if (state.needsReflecting) reflect(host, state);
  }
}

/** Takes a value that a script set before the element was upgraded. As in Lit, it outranks the attribute. */
function takeEarlyValue(host: Host, prop: Prop): void {
  const state = stateFor(host, prop);
  store(state, Reflect.get(host, prop.name));
  state.attributeText = host.getAttribute(prop.attributeName);
  state.needsReflecting = true;
  Reflect.deleteProperty(host, prop.name);
}

/** React and Vue write `stepSize` as the attribute `stepsize` on a server, and while the class has not loaded. */
function takeLowerCased(host: Host, prop: Prop): void {
  const text = host.getAttribute(prop.name);
  if (text === null || host.hasAttribute(prop.attributeName)) return;
  const state = stateFor(host, prop);
  if (state.isSet) return;
  setFromAttribute(host, state, text);
  state.needsReflecting = true;
}

/** Whether the prop has a value, a reaction or a warning even if nothing sets it. */
function isNeededAtStart(prop: Prop): boolean {
  return (
    prop.defaultValue !== undefined || !!(prop.reactOnInit || prop.required || prop.get || prop.readAttribute)
  );
}

/** Keeps props and attributes in step, and calls the props' reactions. */
export const Props: Feature<Prop> = (table) => {
  const all = [...table.values()];
  const withAttribute = all.filter((prop) => prop.attribute !== false);
  const byAttribute = new Map(withAttribute.map((prop) => [prop.attributeName, prop]));
  // The lower-cased name may be the attribute of another prop.
  const camelCased = withAttribute.filter(
    ({ name }) => !byAttribute.has(name.toLowerCase()) && /[A-Z]/.test(name),
  );
  const neededAtStart = all.filter(isNeededAtStart);

  return {
    create(host): void {
      // A server neither connects an element nor updates it, so the props start and reflect here.
      if (isServer) {
        aroundWillUpdate(
          host,
          () => connect(host),
          () => reflectAll(host),
        );
      }
      for (const prop of all) {
        if (wasSetBeforeUpgrade(host, prop.name)) takeEarlyValue(host, prop);
      }
    },

    attribute(host, name, text): boolean | undefined {
      const prop = byAttribute.get(name);
      if (!prop) return false;
      markConstructed(host);
      setFromAttribute(host, stateFor(host, prop), text);
      return prop.fromLit;
    },

    // The values at the first connect are the initial ones. Lit is told of them as changes, but no reaction is called
    // for them.
    start(host: PropHost): void {
      DEV: if (!isServer) warnOfMisspeltAttributes(host, all);
      for (const prop of camelCased) takeLowerCased(host, prop);
      for (const prop of neededAtStart) {
        const state = stateFor(host, prop);
        prop.readAttribute?.(host, state);
        DEV: if (prop.required && !state.isSet && !host.hasAttribute(prop.attributeName)) {
          console.warn(
            `${nameOf(host)} ${prop.name} is required. Set the attribute "${prop.attributeName}" or the property.`,
          );
        }
      }
      for (let state = host[FIRST_PROP]; state; state = state.next) {
        const { name, get, set } = state.prop;
        const value = valueOf(host, state);
        host.requestUpdate(name, undefined, NO_LIT_OPTIONS, true, value);
        if (!get) set?.call(host, value);
      }
    },

    update: reflectAll,
    rendered: reflectAll,
    react,
  };
};
