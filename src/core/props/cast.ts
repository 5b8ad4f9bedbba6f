const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+|Infinity)(e[+-]?\d+)?$/i;

/** An attribute's text as a value. It throws what was wanted when the text is not of the type. */
export function fromAttribute(text: string, type: string): unknown {
  if (type === 'number') {
    // `Number` alone would also take "", "0x10" and "0b1".
    if (!DECIMAL.test(text.trim()) || isNaN(+text)) throw new TypeError('such as 5 or -0.5');
    return +text;
  }
  if (type === 'object') return JSON.parse(text);
  if (type === 'boolean') return true;
  if (type === 'string') return text;
  throw new TypeError('an unknown type: correct it, or override castFromAttribute');
}

/** A value as an attribute's text, or `null` for no attribute. */
export function toAttribute(value: unknown, type: string): string | null {
  if (type === 'boolean') return value ? '' : null;
  if (Number.isNaN(value)) return null;
  return type === 'object' ? JSON.stringify(value) : String(value);
}

/**
 * A copy of data, so that no two elements share a default. What is frozen, or an instance of some
 * other class, stays as it is.
 */
export function copyData<Value>(value: Value, copies?: Map<unknown, object>): Value {
  if (typeof value !== 'object' || Object.isFrozen(value)) return value;
  if (value instanceof Map || value instanceof Set || value instanceof Date) {
    return new (value.constructor as new (from: Value) => Value)(value);
  }
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return value;
  let copy = copies?.get(value) as Record<string, unknown> | undefined;
  if (!copy) {
    copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
    (copies ??= new Map()).set(value, copy);
    for (const key in copy) copy[key] = copyData(copy[key], copies);
  }
  return copy as Value;
}
