const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+|Infinity)(e[+-]?\d+)?$/i;

/** An attribute's text as a value. It throws what was wanted when the text is not of the type. */
export function fromAttribute(text: string, type: string): unknown {
  if (type === 'number') {
    // `Number` alone would also take "", "0x10" and "0b1".
    if (!DECIMAL.test(text.trim()) || isNaN(+text)) throw new TypeError('such as 5 or -0.5');
    return +text;
  }
  return type === 'object' ? JSON.parse(text) : type === 'boolean' || text;
}

/** A value as an attribute's text, or `null` for no attribute. */
export function toAttribute(value: unknown, type: string): string | null {
  if (type === 'boolean') return value ? '' : null;
  if (Number.isNaN(value)) return null;
  return type === 'object' ? JSON.stringify(value) : String(value);
}

/** A copy of data, so that no two elements share a default. Instances of other classes stay as they are. */
export function copyData<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copyData) as Value;
  if (value instanceof Map || value instanceof Set || value instanceof Date) {
    return new (value.constructor as new (from: Value) => Value)(value);
  }
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyData(item)])) as Value;
}
