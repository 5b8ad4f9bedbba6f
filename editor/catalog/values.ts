import { readStyle, writeStyle } from '../model/inline-style.js';
import { type Changes, type ElementNode, withAttributes } from '../model/nodes.js';
import type { Field } from './types.js';

/** A value such as `12px` in its two parts, or `undefined` for one such as `auto` or `1px 2px`. */
export function splitNumber(text: string | undefined): { number: number; unit: string } | undefined {
  const [, number, unit = ''] =
    /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/i.exec(text?.trim() ?? '') ?? [];
  return number === undefined ? undefined : { number: Number(number), unit };
}

/** The nearest number within the field's `min` and `max`. */
export function clamp(number: number, { min = -Infinity, max = Infinity }: Field): number {
  return Math.min(Math.max(number, min), max);
}

/** The value that the page gives the field, if any. */
export function readField(node: ElementNode, { name, inline }: Field): string | undefined {
  return inline ? readStyle(node.attributes.get('style'), name) : node.attributes.get(name);
}

/** The attribute changes that give fields these values. `null` returns a field to its default. */
export function writeFields(node: ElementNode, values: Iterable<readonly [Field, string | null]>): Changes {
  let changes: Changes = {};
  for (const [{ name, inline }, value] of values) {
    const style = withAttributes(node, changes).attributes.get('style');
    changes = inline
      ? { ...changes, style: writeStyle(style, { [name]: value }) }
      : { ...changes, [name]: value };
  }
  return changes;
}
