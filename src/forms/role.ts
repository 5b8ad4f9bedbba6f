import { internalsOf } from '../shared/internals.js';

/** The role that each element has from here. */
const offered = new WeakMap<Element, string | null>();

/** Gives the element a role, or with `null` takes it back, unless its class has chosen one. Returns whether it did. */
export function offerRole(host: HTMLElement, role: string | null): boolean {
  const internals = internalsOf(host);
  const present = internals.role ?? null;
  if (present !== (offered.get(host) ?? null)) return false;
  if (present === role) return true;
  offered.set(host, role);
  internals.role = role;
  return true;
}
