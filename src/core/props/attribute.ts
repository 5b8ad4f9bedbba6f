import type { ComplexAttributeConverter } from 'lit';
import { nameOf, report, reportBadValue } from '../../shared/messages.js';
import type { Host } from '../kernel/host.js';
import { fromAttribute, toAttribute, type Casts } from './cast.js';
import { kindOf, valueOf } from './prop-state.js';
import type { Slot } from './types.js';

/** Only Lamella's base classes are sure to have the casts. */
type Owner = Host & Partial<Casts>;

/** Whether an assigned string is meant as the attribute: React and Vue hand `size="5"` over as it is. */
export function isAttributeText(slot: Slot, text: string): boolean {
  const kind = kindOf(slot);
  return kind === 'number' || kind === 'boolean' || (kind === 'object' && /^\s*[[{]/.test(text));
}

/** The value for an attribute's text. `undefined` stands for the default, as after reporting text that is not of the type. */
export function parse(host: Owner, slot: Slot, text: string | null): unknown {
  const { attributeName, converter, type } = slot.prop;
  const kind = kindOf(slot);
  const convert = typeof converter === 'function' ? converter : converter?.fromAttribute?.bind(converter);
  try {
    if (convert) return convert(text, type) ?? undefined;
    if (text === null) return;
    DEV: if (kind === 'boolean' && text.trim().toLowerCase() === 'false') {
      console.warn(
        `${nameOf(host)} ${attributeName}="false" is true: a boolean is the attribute's presence. Remove the attribute.`,
      );
    }
    return (host.castFromAttribute ?? fromAttribute).call(host, text, kind);
  } catch (error) {
    const wanted = kind === 'object' ? 'JSON' : `a ${kind}`;
    reportBadValue(host, attributeName, text, `${wanted} (${(error as Error).message})`);
  }
}

/** Writes what a script has set to the attribute. */
export function reflect(host: Owner, slot: Slot): void {
  const { name, attribute, attributeName, type, reflect } = slot.prop;
  const converter = slot.prop.converter as ComplexAttributeConverter | undefined;
  const value = slot.given ? valueOf(host, slot) : undefined;
  const kind = kindOf(slot);
  slot.unreflected = false;
  // An object in a prop with no type would come out as "[object Object]".
  const isData = kind === 'object' || kind === 'function' || (kind === 'string' && Object(value) === value);
  if (attribute === false || !(reflect ?? converter?.toAttribute ?? !isData)) return;
  try {
    let text: unknown;
    if (converter?.toAttribute) text = value === undefined ? value : converter.toAttribute(value, type);
    else if (value != null) text = (host.castToAttribute ?? toAttribute).call(host, value, kind);
    if ((slot.text = text == null ? null : String(text)) === null) host.removeAttribute(attributeName);
    else host.setAttribute(attributeName, slot.text!);
  } catch (cause) {
    report(new Error(`${nameOf(host)} ${name} cannot be an attribute: ${String(cause)}`, { cause }));
  }
}
