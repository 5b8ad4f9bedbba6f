import { blueprintOf, isLitClass } from '../core/kernel/classes.js';
import { BLUEPRINT, type Host } from '../core/kernel/host.js';
import { markConstructed } from '../core/kernel/life.js';
import { Props } from '../core/props/feature.js';
import { typeOf, stateFor, valueOf } from '../core/props/prop-state.js';
import type { Prop, PropMetadata } from '../core/props/types.js';
import { quote } from '../shared/messages.js';
import { getValueObject } from './css-value.js';
import { isStyleProp } from './inline-style.js';

/** What an element tells editors about itself, as `static options`. */
export interface ElementOptions {
  /** The element's name for tools. By default its tag. */
  componentName?: string;
  /** Its name in an editor's palette. By default its tag. */
  componentUIName?: string;
  /** The palette's section for it. By default its tag. */
  componentCategory?: string;
  /** What the palette says about it. By default its tag. */
  componentDescription?: string;
  /** Whether its text is edited in place. By default `false`. */
  isTextEdit?: boolean;
  /** The tags that may go inside, where `'*'` is any. By default none. */
  nestedComponents?: readonly string[];
  /** The tags that may not go inside. By default none. */
  excludedComponents?: readonly string[];
  /** Its content, as HTML, when it is first placed. By default empty. */
  defaultTemplate?: string;
  /** `false`, `'all'`, or edges such as `'e,w'`. By default `'all'` when it is positioned, and otherwise `false`. */
  resizable?: false | string;
  /** The axes along which it can be dragged. By default `'xy'` when it is positioned, and otherwise `false`. */
  draggable?: false | 'x' | 'y' | 'xy';
  /** Whether it can be rotated. By default, it can when it is positioned. */
  rotatable?: boolean;
  /** Whether its children can be reordered. By default `false`. */
  sortable?: boolean;
}

/** One prop, as `describe` gives it. */
export interface PropDescription extends PropMetadata {
  /** The name of its attribute. */
  attribute: string;
  /** The name of its type, such as `'string'` or `'number'`. */
  type: string;
  /** Where an editor shows its field. */
  propertyArea: 'style' | 'settings';
}

/** An element's props and options, as plain JSON. */
export interface ElementDescription {
  /** The props that have an attribute, by name. */
  properties: Record<string, PropDescription>;
  /** The `static options` of the class and its parents, with the defaults filled in. */
  options: Required<ElementOptions>;
  /** Whether the class, or a parent, has `static options`. */
  hasOptions: boolean;
}

/** The options of `describe`. */
export interface DescribeOptions {
  /** Decides the defaults of `resizable`, `draggable` and `rotatable`. By default, whether there are `top` and `left` style props. */
  positioned?: boolean;
}

/** The metadata that an editor gets as the prop declared it. */
const PASSED_ON: (keyof PropMetadata)[] = [
  'fieldType',
  'min',
  'max',
  'step',
  'selectOptions',
  'assetType',
  'propertyGroup',
  'prop',
  'browserNotSupported',
  'cssProperty',
];

function describeProp(prop: Prop, value: unknown): PropDescription {
  return {
    ...Object.fromEntries(PASSED_ON.map((key) => [key, prop[key]])),
    attribute: prop.attributeName,
    type: typeOf({ prop, defaultValue: value }),
    value,
    propertyArea: prop.propertyArea ?? 'style',
    unit: prop.unit ?? (getValueObject(String(value)).unit || undefined),
  };
}

function defaultIn(sample: Host, prop: Prop): unknown {
  const state = stateFor(sample, prop);
  // A class's own getter gives the default when it is first asked.
  valueOf(sample, state);
  return state.defaultValue;
}

/** The `static options` of the class and its parents, the furthest parent's first. */
function optionsChain(Class: object | null): ElementOptions[] {
  if (!Class) return [];
  const own = Object.hasOwn(Class, 'options') ? [(Class as { options: ElementOptions }).options] : [];
  return [...optionsChain(Object.getPrototypeOf(Class) as object | null), ...own];
}

/**
 * An element's props and options with the defaults filled in, for editors. A field's initial value
 * and the constructor's options are known only to an instance, so for a defined class it makes one.
 *
 * @example
 * ```ts
 * import { describe } from 'lamella';
 * import 'lamella/components/popup';
 *
 * console.log(describe('lm-popup').properties.label.fieldType); // String
 * ```
 */
export function describe(
  classOrTag: CustomElementConstructor | string,
  { positioned }: DescribeOptions = {},
): ElementDescription {
  const Class = typeof classOrTag === 'string' ? customElements.get(classOrTag) : classOrTag;
  if (typeof Class !== 'function') {
    throw new TypeError(`describe: no element is defined as ${quote(classOrTag)}. Import its module first.`);
  }
  const tag = customElements.getName(Class) ?? '';
  const declared = isLitClass(Class) ? blueprintOf(Class) : undefined;
  const sample = tag && declared?.tables.has(Props) ? (new Class() as Host) : undefined;
  if (sample) markConstructed(sample);
  const table = (sample?.[BLUEPRINT] ?? declared)?.tables.get(Props) as Map<string, Prop> | undefined;
  // An editor reaches a prop through its attribute.
  const props = [...(table?.values() ?? [])].filter((prop) => prop.attribute !== false);
  const chain = optionsChain(Class);
  positioned ??= ['top', 'left'].every((edge) =>
    props.some((prop) => prop.attributeName === edge && isStyleProp(prop)),
  );

  const properties = props.map((prop) => [
    prop.name,
    describeProp(prop, sample ? defaultIn(sample, prop) : prop.defaultValue),
  ]);
  const defaults: Required<ElementOptions> = {
    componentName: tag,
    componentUIName: tag,
    componentCategory: tag,
    componentDescription: tag,
    isTextEdit: false,
    nestedComponents: [],
    excludedComponents: [],
    defaultTemplate: '',
    resizable: positioned && 'all',
    draggable: positioned && 'xy',
    rotatable: positioned,
    sortable: false,
  };
  const result = {
    properties: Object.fromEntries(properties),
    options: Object.assign(defaults, ...chain),
    hasOptions: chain.length > 0,
  };
  return JSON.parse(JSON.stringify(result)) as ElementDescription;
}
