import { describe, type PropDescription } from 'lamella';
import { toHandles } from './handles.js';
import type { Choice, Field, Kind } from './types.js';
import { toLabel } from './words.js';

/** A choice is a value, or an object with a `value` and a `label`. */
function toChoice(option: unknown): Choice {
  const { value, label }: { value?: unknown; label?: unknown } =
    option && typeof option === 'object' ? option : { value: option };
  return { value: String(value), label: label === undefined ? toLabel(String(value)) : String(label) };
}

function toText(value: unknown): string | undefined {
  if (value === undefined || value === null || value === false) return undefined;
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function toField(property: PropDescription): Field {
  const name = property.attribute;
  const fallback = toText(property.value);
  return {
    name,
    label: toLabel(name),
    fieldType: property.fieldType ?? 'hidden',
    area: property.propertyArea === 'settings' ? 'settings' : 'style',
    group: property.propertyGroup,
    fallback,
    unit: property.unit,
    numeric: property.type === 'number',
    min: property.min,
    max: property.max,
    step: property.step,
    choices: property.selectOptions?.map(toChoice),
    assetType: property.assetType,
  };
}

/** Describes a Lamella element from its own metadata. */
export function describedKind(tag: string, positioned: boolean): Kind {
  const { properties, options } = describe(tag, { positioned });
  const lowerCase = (tags: readonly string[]): string[] => tags.map((each) => each.toLowerCase());
  return {
    tag,
    name: options.componentUIName,
    category: options.componentCategory === tag ? 'Other' : options.componentCategory,
    description: options.componentDescription === tag ? '' : options.componentDescription,
    fields: Object.values(properties).map(toField),
    isTextEdit: options.isTextEdit,
    nested: lowerCase(options.nestedComponents),
    excluded: lowerCase(options.excludedComponents),
    template: options.defaultTemplate,
    handles: toHandles(options.resizable),
    axes: options.draggable || '',
    rotatable: options.rotatable,
    sortable: options.sortable,
  };
}
