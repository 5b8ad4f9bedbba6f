import { kebabCase } from '../../shared/kebab-case.js';
import { entryOf, tableOf } from '../kernel/blueprint.js';
import { addCheck, checkMethods } from '../kernel/checks.js';
import { addField, type Field } from '../kernel/fields.js';
import { BLUEPRINT, type Blueprint } from '../kernel/host.js';
import { Props } from './feature.js';
import { slotFor, SLOTS, takeDefault, valueOf, type PropHost } from './prop-state.js';
import type { PropOptions, PropOrigin, Slot } from './types.js';
import { write } from './values.js';

// Built-in properties that only mirror their attribute, so that a prop can stand in for them.
const REPLACEABLE = /^(title|hidden|id|lang|dir|role|slot|inert|autofocus)$/;

/** The built-in types, by constructor. */
export const TYPE_NAMES: ReadonlyMap<unknown, string> = new Map<unknown, string>([
  [String, 'string'],
  [Number, 'number'],
  [Boolean, 'boolean'],
  [Object, 'object'],
  [Array, 'object'],
]);

/** The default that the options give, under either of its names. */
export function defaultOf({ value, defaultValue = value }: PropOptions): unknown {
  return defaultValue;
}

/** The attribute that the options name, under either of its keys. */
export function attributeOf({ attribute, attributeName }: PropOptions): string | undefined {
  return (typeof attribute === 'string' ? attribute : attributeName)?.toLowerCase();
}

/** The slot of a prop of the element. A Lit property may have taken the name, and a parent's constructor comes too early. */
export function slotOf(host: PropHost, name: string): Slot | undefined {
  for (let slot = host[SLOTS]; slot; slot = slot.next) if (slot.prop.name === name) return slot;
  const prop = host[BLUEPRINT] && entryOf(host[BLUEPRINT], Props, name);
  return prop && slotFor(host, prop);
}

/** What stands in for the field `name`. */
export function propField(name: string): Field {
  return {
    get() {
      const slot = slotOf(this, name);
      slot?.prop.pull?.(this, slot);
      return slot && valueOf(this, slot);
    },
    set(value) {
      const slot = slotOf(this, name);
      if (slot) write(this, slot, value);
    },
    init(value) {
      const slot = slotOf(this, name);
      if (slot) takeDefault(slot, value);
      return slot?.value;
    },
  };
}

/** Adds a prop to a blueprint, over what a parent class says of the same name. */
export function addProp(blueprint: Blueprint, name: string, options: PropOptions, origin: PropOrigin): void {
  const props = tableOf(blueprint, Props);
  const parent = props.get(name);
  const merged = { ...parent, get: undefined, ...options, ...origin };
  const ownDefault = defaultOf(options);
  const reactions = merged.reactions && [merged.reactions].flat();

  addField(blueprint, name, propField(name), origin.legacy, REPLACEABLE.test(name));
  addCheck(blueprint, name, (host) => checkMethods(host, reactions ?? []));
  props.set(name, {
    ...merged,
    name,
    reactions,
    attributeName: attributeOf(options) ?? parent?.attributeName ?? kebabCase(name),
    kind: TYPE_NAMES.get(merged.type) ?? (merged.type as string),
    defaultValue: ownDefault === undefined ? parent?.defaultValue : ownDefault,
    hasOwnDefault: ownDefault !== undefined,
    initialisers: (parent?.initialisers ?? 0) + (origin.legacy && !origin.get ? 1 : 0),
  });
}
