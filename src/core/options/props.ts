import { areOptionKeys, type PROP_KEYS } from '../../shared/prop-keys.js';
import { TYPE_NAMES } from '../props/declare.js';
import type { PropOptions } from '../props/types.js';

/** `PropOptions`, but only while `PROP_KEYS` has exactly its keys. Otherwise this file does not compile. */
type ListedOptions = [keyof typeof PROP_KEYS, keyof PropOptions] extends [
  keyof PropOptions,
  keyof typeof PROP_KEYS,
]
  ? PropOptions
  : never;

/** An entry of the `props` option, which is either the prop's options or just its default, as options. */
export function toPropOptions(given: unknown): PropOptions {
  const type = (given as PropOptions | undefined)?.type;
  const keys = Object.keys(given ?? {}).filter((key) => key !== 'type' || type);
  const hasBuiltInType = [...TYPE_NAMES.keys(), ...TYPE_NAMES.values()].includes(type);
  const asDefault: ListedOptions = { defaultValue: given };
  return areOptionKeys(keys, hasBuiltInType) ? (given as PropOptions) : asDefault;
}
