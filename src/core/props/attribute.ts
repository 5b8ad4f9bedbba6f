// Between a prop's value and the text of its attribute.
import type { ComplexAttributeConverter } from 'lit';
import { nameOf, report, reportBadValue } from '../../shared/messages.js';
import { isObject } from '../../shared/is-object.js';
import type { Host } from '../kernel/host.js';
import { fromAttribute, toAttribute, type Casts } from './cast.js';
import { typeOf, valueOf } from './prop-state.js';
import type { Prop, PropState } from './types.js';

/** Only Lamella's base classes are sure to have the casts. */
type Owner = Host & Partial<Casts>;

/** Lit's `converter` option, which may be just the function for one direction. */
function converterOf({ converter }: Prop): ComplexAttributeConverter | undefined {
  return typeof converter === 'function' ? { fromAttribute: converter } : converter;
}

/** Whether an assigned string is meant as the attribute: React and Vue hand `size="5"` over as it is. */
export function isAttributeText(state: PropState, text: string): boolean {
  const type = typeOf(state);
  const looksLikeJson = /^\s*[[{]/.test(text);
  return type === 'number' || type === 'boolean' || (type === 'object' && looksLikeJson);
}

/** The value for an attribute's text. `undefined` stands for the default, as after reporting text that is not of the type. */
export function parse(host: Owner, state: PropState, text: string | null): unknown {
  const { prop } = state;
  const type = typeOf(state);
  const converter = converterOf(prop);
  try {
    if (converter?.fromAttribute) return converter.fromAttribute(text, prop.type) ?? undefined;
    if (text === null) return undefined;
    DEV: if (type === 'boolean' && text.trim().toLowerCase() === 'false') {
      console.warn(
        `${nameOf(host)} ${prop.attributeName}="false" is true: a boolean is the attribute's presence. Remove the attribute.`,
      );
    }
    const cast = host.castFromAttribute ?? fromAttribute;
    return cast.call(host, text, type);
  } catch (error) {
    const wanted = type === 'object' ? 'JSON' : `a ${type}`;
    reportBadValue(host, prop.attributeName, text, `${wanted} (${(error as Error).message})`);
    return undefined;
  }
}

function isReflected(state: PropState, value: unknown): boolean {
  const { prop } = state;
  if (prop.attribute === false) return false;
  const type = typeOf(state);
  // An object in a prop with no type would come out as "[object Object]".
  const isData = type === 'object' || type === 'function' || (type === 'string' && isObject(value));
  const hasText = !isData || !!converterOf(prop)?.toAttribute;
  return prop.reflect ?? hasText;
}

function format(host: Owner, state: PropState, value: unknown): unknown {
  if (value === undefined) return null;
  const converter = converterOf(state.prop);
  if (converter?.toAttribute) return converter.toAttribute(value, state.prop.type);
  if (value === null) return null;
  const cast = host.castToAttribute ?? toAttribute;
  return cast.call(host, value, typeOf(state));
}

/** Writes what a script has set to the attribute. */
export function reflect(host: Owner, state: PropState): void {
  const { name, attributeName } = state.prop;
  const value = state.isSet ? valueOf(host, state) : undefined;
  state.needsReflecting = false;
  if (!isReflected(state, value)) return;
  try {
    const text = format(host, state, value) ?? null;
    state.attributeText = text === null ? null : String(text);
    if (state.attributeText === null) host.removeAttribute(attributeName);
    else host.setAttribute(attributeName, state.attributeText);
  } catch (cause) {
    report(new Error(`${nameOf(host)} ${name} cannot be an attribute: ${String(cause)}`, { cause }));
  }
}
