import type { ComplexAttributeConverter } from 'lit';

/** How an element turns attributes into values and back. Override both to add a type. */
export interface Casts {
  /** The value for an attribute's text. Throw to have the text reported and the default used. */
  castFromAttribute(text: string, type: string): unknown;
  /** The attribute's text for a value, or `null` to remove the attribute. */
  castToAttribute(value: unknown, type: string): string | null;
}

// `Number` alone would also take "", "0x10" and "0b1".
const NOT_DECIMAL = /^\s*($|0[box])/i;

/** An attribute's text as a value. It throws what was wanted when the text is not of the type. */
export function fromAttribute(text: string, type: string): unknown {
  if (type === 'number') {
    if (NOT_DECIMAL.test(text) || Number.isNaN(Number(text))) throw new TypeError('such as 5 or -0.5');
    return Number(text);
  }
  if (type === 'object') return JSON.parse(text);
  if (type === 'boolean') return true;
  if (type === 'string') return text;
  let fault = 'an unknown type';
  DEV: fault += ': correct it, or override castFromAttribute';
  throw new TypeError(fault);
}

/** A value as an attribute's text, or `null` for no attribute. */
export function toAttribute(value: unknown, type: string): string | null {
  if (type === 'boolean') return value ? '' : null;
  if (Number.isNaN(value)) return null;
  return type === 'object' ? JSON.stringify(value) : String(value);
}

/** The built-in booleans whose attribute is a word for off or for on, as in `spellcheck="false"`, and not its presence. */
const SWITCHES = new Map([
  ['spellcheck', ['false', 'true']],
  ['draggable', ['false', 'true']],
  ['translate', ['no', 'yes']],
  ['autocorrect', ['off', 'on']],
]);

/** The converter for a prop that stands in for one of those. */
export function switchConverterOf(name: string): ComplexAttributeConverter | undefined {
  const [off, on] = SWITCHES.get(name) ?? [];
  if (!off) return undefined;
  return {
    fromAttribute: (text) => (text === null ? undefined : text.trim().toLowerCase() !== off),
    toAttribute: (value) => (value && value !== off ? on : off),
  };
}
