import { isServer, LitElement } from 'lit';
import { kebabCase } from '../../shared/kebab-case.js';
import { addField, checkMethods, type Description } from '../description.js';
import { propSet } from '../hooks.js';
import type { PropOptions, PropOrigin } from './types.js';

// Built-in properties that only mirror their attribute, so that a prop can stand in for them.
const REPLACEABLE = /^(title|hidden|id|lang|dir|role|slot|inert|autofocus)$/;
const RESERVED = /^(state|props|ui|signal|renderRoot|entered)$/;
// Keys that Lit's `static properties` does not have.
const OWN_KEYS = /^(fieldType|value|defaultValue|reactions|min|max|step|selectOptions|property(Area|Group))$/;
const OPTION_KEYS = /^(defaultValue|attributeName|required|reactions|reactOnInit|reflect|fieldType)$/;

const TYPE_NAMES = new Map<unknown, string>([
  [String, 'string'],
  [Number, 'number'],
  [Boolean, 'boolean'],
  [Object, 'object'],
  [Array, 'object'],
]);

/** Refuses a name whose accessor would break the element. */
export function assertFreeName(name: string): void {
  if (name in LitElement.prototype || RESERVED.test(name)) {
    throw new TypeError(`"${name}" is a built-in member of the element. Choose another name.`);
  }
}

/** An entry of the `props` option, which is either the prop's options or just its default, as options. */
export function toPropOptions(given: unknown): PropOptions {
  const keys = Object.keys(given ?? 0);
  const type = (given as PropOptions | undefined)?.type;
  // Data may well have a `type` too, so beside other keys only a built-in one counts.
  const typed = type && (keys.length === 1 || [...TYPE_NAMES].flat().includes(type));
  return typed || keys.some((key) => OPTION_KEYS.test(key))
    ? (given as PropOptions)
    : { defaultValue: given };
}

/** The default that the options give, under either of its names. */
export function defaultOf({ value, defaultValue = value }: PropOptions): unknown {
  return defaultValue;
}

/** Adds a prop to a description, over what a parent class says of the same name. */
export function addProp(description: Description, name: string, options: PropOptions & PropOrigin): void {
  if (!REPLACEABLE.test(name)) assertFreeName(name);
  const parent = description.props.get(name);
  const merged = { ...parent, legacy: undefined, ...options };
  const ownDefault = defaultOf(options);
  const attributeName = merged.attributeName?.toLowerCase() ?? kebabCase(name);

  const reactions = merged.reactions && [merged.reactions].flat();

  description.props.set(name, {
    ...merged,
    reactions,
    name,
    attributeName,
    type: TYPE_NAMES.get(merged.type) ?? (merged.type as string),
    defaultValue: ownDefault === undefined ? parent?.defaultValue : ownDefault,
    hasOwnDefault: ownDefault !== undefined,
    initialisers: (parent?.initialisers ?? 0) + (options.legacy && !options.legacy.get ? 1 : 0),
    observed:
      !isServer && (!description.cache.late || (parent?.attributeName === attributeName && parent.observed)),
  });
  description.checks.set(name, (host) => checkMethods(host, reactions ?? []));
  addField(
    description,
    name,
    function () {
      return this[propSet].read(name);
    },
    function (value) {
      this[propSet].write(name, value);
    },
  );
}

/** Takes over the class's `static properties` that carry metadata. The others are Lit's, even over an inherited prop. */
export function addStaticProps(description: Description, Parent: typeof LitElement): void {
  const { Class, props, fields } = description;
  (Class as unknown as { finalize(): void }).finalize();
  for (const [key, options] of Class.elementProperties) {
    const name = key as string;
    if (options === Parent.elementProperties.get(key)) continue;
    if (Object.keys(options).some((key) => OWN_KEYS.test(key))) {
      Class.elementProperties.delete(key);
      const attribute = typeof options.attribute === 'string' && { attributeName: options.attribute };
      addProp(description, name, { ...(options as PropOptions), ...attribute, fromLit: true });
    } else {
      props.delete(name);
      fields.delete(name);
    }
  }
}
