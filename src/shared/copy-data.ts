import { isPlainObject } from './plain-object.js';

/**
 * A copy of data, so that no two elements share a default. What is frozen, or an instance of some
 * other class, stays as it is.
 */
export function copyData<Value>(value: Value, copies?: Map<unknown, object>): Value {
  if (typeof value !== 'object' || Object.isFrozen(value)) return value;
  if (value instanceof Map || value instanceof Set || value instanceof Date) {
    return new (value.constructor as new (from: Value) => Value)(value);
  }
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  const known = copies?.get(value);
  if (known) return known as Value;

  const shallow = Array.isArray(value) ? [...value] : { __proto__: Object.getPrototypeOf(value), ...value };
  const copy = shallow as Record<string, unknown>;
  // The copies that have been made so far let data refer to itself.
  copies ??= new Map();
  copies.set(value, copy);
  for (const key in copy) copy[key] = copyData(copy[key], copies);
  return copy as Value;
}
