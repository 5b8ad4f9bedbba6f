import type { Field } from './types.js';
import { toLabel } from './words.js';

/** A field that is kept in the `style` attribute. */
export function styleField(name: string, fieldType: string, group: string, more: Partial<Field> = {}): Field {
  return { name, inline: true, label: toLabel(name), fieldType, area: 'style', group, ...more };
}

/** A field for an attribute of a built-in element. */
export function setting(name: string, label: string, more: Partial<Field> = {}): Field {
  return { name, label, fieldType: 'String', area: 'settings', ...more };
}

function select(name: string, group: string, labels: Record<string, string>, label: string): Field {
  const choices = Object.entries(labels).map(([value, text]) => ({ value, label: text }));
  return styleField(name, 'Select', group, { choices, label });
}

const length = (name: string, group: string, more: Partial<Field> = {}): Field =>
  styleField(name, 'Number', group, { unit: 'px', ...more });

/** The style fields of every built-in element. */
export const BOX_FIELDS: readonly Field[] = [
  select('position', 'position', { static: 'In flow', absolute: 'Free' }, 'Placement'),
  length('left', 'position'),
  length('top', 'position'),
  length('width', 'size', { min: 0 }),
  length('height', 'size', { min: 0 }),
  styleField('background-color', 'ColorPicker', 'box', { label: 'Background' }),
  length('padding', 'box', { min: 0 }),
  length('border-radius', 'box', { min: 0, label: 'Corners' }),
];

/** The style fields of built-in elements that hold text. */
export const TEXT_FIELDS: readonly Field[] = [
  styleField('color', 'ColorPicker', 'text'),
  length('font-size', 'text', { min: 1, label: 'Size' }),
  select('font-weight', 'text', { 400: 'Regular', 600: 'Semibold', 700: 'Bold' }, 'Weight'),
  select('text-align', 'text', { start: 'Start', center: 'Center', end: 'End' }, 'Align'),
];
