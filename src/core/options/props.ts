import { TYPE_NAMES } from '../props/declare.js';
import type { PropOptions } from '../props/types.js';

/** The keys that show an object to be options, and not a default. */
const TELLING_KEYS = /^(defaultValue|attributeName|required|reactions|reactOnInit|reflect|fieldType)$/;

/** An entry of the `props` option, which is either the prop's options or just its default, as options. */
export function toPropOptions(given: unknown): PropOptions {
  const keys = Object.keys(given ?? {});
  const type = (given as PropOptions | undefined)?.type;
  // Data may well have a `type` too, so beside other keys only a built-in one counts.
  const isBuiltInType = [...TYPE_NAMES.keys(), ...TYPE_NAMES.values()].includes(type);
  const namesType = !!type && (keys.length === 1 || isBuiltInType);
  const isOptions = namesType || keys.some((key) => TELLING_KEYS.test(key));
  return isOptions ? (given as PropOptions) : { defaultValue: given };
}
