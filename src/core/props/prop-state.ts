import { copyData } from '../../shared/copy-data.js';
import type { Host } from '../kernel/host.js';
import type { Prop, PropState } from './types.js';

/** An element's prop states are a linked list, which in the benchmark takes less heap than an array for each element. */
export const FIRST_PROP: unique symbol = Symbol();

/** An element that may have props. */
export interface PropHost extends Host {
  [FIRST_PROP]?: PropState;
}

/** The element's state for a prop. A new one goes last, so that reactions run in the order of the class's fields. */
export function stateFor(host: PropHost, prop: Prop): PropState {
  let last: PropState | undefined;
  for (let state = host[FIRST_PROP]; state; state = state.next) {
    if (state.prop.name === prop.name) return state;
    last = state;
  }
  const state: PropState = {
    prop,
    value: undefined,
    defaultValue: copyData(prop.defaultValue),
    isSet: false,
    attributeText: null,
    needsReflecting: false,
    changeDepth: undefined,
    previous: undefined,
    next: undefined,
  };
  store(state, undefined);
  if (last) last.next = state;
  else host[FIRST_PROP] = state;
  return state;
}

/** The prop's default, or else the empty value of its type. */
function valueWhenUnset({ defaultValue, prop }: PropState): unknown {
  if (defaultValue !== undefined) return defaultValue;
  if (prop.typeName === 'number') return NaN;
  if (prop.typeName === 'boolean') return false;
  return undefined;
}

/** Gives the prop a value. `undefined` unsets it. */
export function store(state: PropState, value: unknown): void {
  state.isSet = value !== undefined;
  state.value = state.isSet ? value : valueWhenUnset(state);
}

/** Gives one element's prop its own default. */
export function setDefault(state: PropState, value: unknown): void {
  if (value === undefined) return;
  state.defaultValue = copyData(value);
  if (!state.isSet) state.value = state.defaultValue;
}

/** Takes a field's initial value for the default, unless the declaration gives one. */
export function takeDefault(state: PropState, value: unknown): void {
  if (!state.prop.hasOwnDefault) setDefault(state, value);
}

/** The prop's value. A class's own getter has the last word, and what it gives at first is the default. */
export function valueOf(host: Host, state: PropState): unknown {
  const { get, set } = state.prop;
  if (!get) return state.value;
  if (!state.hasAskedGetter) {
    state.hasAskedGetter = true;
    const initial = get.call(host);
    takeDefault(state, initial);
    if (state.value !== initial) set?.call(host, state.value);
  }
  return get.call(host);
}

/** The name of the prop's type. With none declared it is that of the default, or else `'string'`. */
export function typeOf({ prop, defaultValue }: Pick<PropState, 'prop' | 'defaultValue'>): string {
  return prop.typeName ?? typeof (defaultValue ?? '');
}
