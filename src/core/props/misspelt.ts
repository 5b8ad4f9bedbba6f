// For the development build: the browser keeps an attribute that no one observes, and says nothing.
import { nameOf } from '../../shared/messages.js';
import { obtain } from '../../shared/obtain.js';
import { intendedName } from '../../shared/spelling.js';
import { BLUEPRINT, type Host } from '../kernel/host.js';
import type { Prop } from './types.js';

/** Attributes that mean something on any element, or on any field, and have no property of the same name. */
const COMMON = /^(class|is|for|form|name|item(id|prop|ref|scope|type)|exportparts|data-action|aria-.*)$/;

/** For each class, the attributes that have been looked at. */
const seen = /* @__PURE__ */ new WeakMap<object, Set<string>>();

function isCommon(attribute: string): boolean {
  for (const key in HTMLElement.prototype) if (key.toLowerCase() === attribute) return true;
  return COMMON.test(attribute);
}

/**
 * Warns, once for a class, of each attribute that looks like a misspelling of a prop's attribute which the element
 * lacks.
 */
export function warnOfMisspeltAttributes(host: Host, props: Prop[]): void {
  const { Class } = host[BLUEPRINT];
  const checked = obtain(seen, Class, () => new Set());
  for (const attribute of host.getAttributeNames()) {
    if (checked.has(attribute)) continue;
    checked.add(attribute);
    const own = props.flatMap((prop) => (prop.attribute === false ? [] : prop.attributeName));
    const known = [...own, ...Class.observedAttributes];
    const isPropName = props.some(
      (prop) => prop.attribute !== false && prop.name.toLowerCase() === attribute,
    );
    const meant = !isPropName && !known.includes(attribute) && intendedName(attribute, known);
    if (!meant || host.hasAttribute(meant) || isCommon(attribute)) continue;
    console.warn(
      `${nameOf(host)} has no attribute "${attribute}", so it is ignored. Did you mean "${meant}"?`,
    );
  }
}
