import { isPlainObject } from '../shared/plain-object.js';
import type { Action } from './types.js';

/** Names a value's kind for an error message. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Promise) return 'a promise';
  return isPlainObject(value) ? 'an object' : 'a class instance';
}

/** Throws unless `value` is a function. `role` starts the message. */
export function expectFunction(value: unknown, role: string): void {
  if (typeof value !== 'function') {
    throw new TypeError(`${role} must be a function, but got ${kindOf(value)}.`);
  }
}

/** Throws unless `action` is a plain object with a string `type`. */
export function expectAction(action: Action): void {
  if (!isPlainObject(action)) {
    throw new TypeError(
      `dispatch: an action must be a plain object, but got ${kindOf(action)}. ` +
        'To dispatch anything else, add a middleware that handles it, such as redux-thunk.',
    );
  }
  if (typeof action.type !== 'string') {
    throw new TypeError(`dispatch: an action's "type" must be a string, but got ${kindOf(action.type)}.`);
  }
}
