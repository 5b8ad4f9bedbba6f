import { defaultAttributeOf, REPLACEABLE } from '../../shared/prop-names.js';
import { entryOf, tableOf } from '../kernel/blueprint.js';
import { addCheck, checkMethods } from '../kernel/checks.js';
import { addField, refuseBuiltInName, type Field } from '../kernel/fields.js';
import { BLUEPRINT, type Blueprint } from '../kernel/host.js';
import { switchConverterOf } from './cast.js';
import { Props } from './feature.js';
import { stateFor, FIRST_PROP, takeDefault, valueOf, type PropHost } from './prop-state.js';
import type { PropOptions, PropOrigin, PropState } from './types.js';
import { setFromProperty } from './values.js';

/** The built-in types, by constructor. */
export const TYPE_NAMES: ReadonlyMap<unknown, string> = new Map<unknown, string>([
  [String, 'string'],
  [Number, 'number'],
  [Boolean, 'boolean'],
  [Object, 'object'],
  [Array, 'object'],
]);

/** The default that the options give, under either of its names. */
export function defaultOf({ value, defaultValue }: PropOptions): unknown {
  return defaultValue === undefined ? value : defaultValue;
}

/** The attribute that the options name, under either of its keys. */
export function attributeOf({ attribute, attributeName }: PropOptions): string | undefined {
  return (typeof attribute === 'string' ? attribute : attributeName)?.toLowerCase();
}

/** The state of the prop `name`. There is none if a Lit property has taken the name, or a parent's constructor asks. */
export function stateOf(host: PropHost, name: string): PropState | undefined {
  for (let state = host[FIRST_PROP]; state; state = state.next) {
    if (state.prop.name === name) return state;
  }
  const prop = host[BLUEPRINT] && entryOf(host[BLUEPRINT], Props, name);
  return prop && stateFor(host, prop);
}

/** What stands in for the field `name`. */
export function propField(name: string): Field {
  return {
    get() {
      const state = stateOf(this, name);
      if (!state) return undefined;
      state.prop.readAttribute?.(this, state);
      return valueOf(this, state);
    },
    set(value) {
      const state = stateOf(this, name);
      if (state) setFromProperty(this, state, value);
    },
    init(value) {
      const state = stateOf(this, name);
      if (state) takeDefault(state, value);
      return state?.value;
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
  const addsInitializer = origin.hasUnseenInitializer && !origin.get;

  if (!REPLACEABLE.test(name)) refuseBuiltInName(blueprint, name);
  addField(blueprint, name, propField(name), origin.hasUnseenInitializer);
  addCheck(blueprint, name, (host) => checkMethods(host, reactions ?? []));
  props.set(name, {
    ...merged,
    name,
    reactions,
    converter: merged.converter ?? switchConverterOf(name),
    attributeName: attributeOf(options) ?? parent?.attributeName ?? defaultAttributeOf(name),
    typeName: TYPE_NAMES.get(merged.type) ?? (merged.type as string),
    defaultValue: ownDefault === undefined ? parent?.defaultValue : ownDefault,
    hasOwnDefault: ownDefault !== undefined,
    initializerCount: (parent?.initializerCount ?? 0) + (addsInitializer ? 1 : 0),
  });
}
