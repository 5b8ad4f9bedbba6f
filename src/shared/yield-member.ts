import { isObject } from './is-object.js';

/**
 * The setter of a member that is only meant to be read. React and Vue assign any attribute whose
 * name is `in` the element, so text is ignored. Anything else comes from a class that has its own
 * use for the name, and takes the member's place.
 */
export function yieldMember(host: object, name: string, value: unknown): void {
  if (isObject(value)) {
    Object.defineProperty(host, name, { value, writable: true, configurable: true, enumerable: true });
  }
}
