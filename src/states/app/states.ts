import { getApp } from './app.js';
import { valueOf } from './details.js';
import { expectArrival, warnOfMisspeltState } from './misspelt.js';
import { causeOf, togglesOn } from './request.js';
import { changeElement, expectState, isElement, isElementEntered } from './target.js';
import { changeState } from './transitions.js';
import type { StateName } from './types.js';

/**
 * Whether the state, given by its name or its element, is entered.
 *
 * @example
 * ```ts
 * import { enterState, isEntered } from 'lamella';
 *
 * enterState('Mode-dark');
 * console.log(isEntered('Mode-dark')); // true
 * ```
 */
export function isEntered(name: StateName | Element): boolean {
  if (!isElement(name)) return getApp().entered.has(name);
  expectState('isEntered', name);
  return isElementEntered(name);
}

/**
 * Enters a state, given by its name or its element, and returns whether it is then entered. If its
 * element does not exist yet, the element takes the state and the value on when it arrives.
 *
 * @example
 * ```html
 * <lm-popup id="product" label="Product">Mica</lm-popup>
 * ```
 *
 * ```ts
 * import { enterState } from 'lamella';
 * import 'lamella/components/popup';
 *
 * console.log(enterState('Popup-product', 'search', '42')); // true
 * ```
 */
export function enterState(name: StateName | Element, reason?: string, value?: string): boolean {
  expectState('enterState', name);
  if (isElement(name)) return changeElement(name, true, reason, value);
  DEV: expectArrival('enterState', name, () => isEntered(name));
  return changeState(name, true, causeOf(true, reason, value));
}

/**
 * Exits a state, and returns whether it is still entered, as it is after a refusal. `value` is its answer.
 *
 * @example
 * ```html
 * <lm-popup id="info" label="Details" entered>Anything.</lm-popup>
 * ```
 *
 * ```ts
 * import { exitState } from 'lamella';
 * import 'lamella/components/popup';
 *
 * console.log(exitState('Popup-info')); // false
 * ```
 */
export function exitState(name: StateName | Element, reason?: string, value?: string): boolean {
  expectState('exitState', name);
  if (isElement(name)) return changeElement(name, false, reason, value);
  DEV: if (!isEntered(name)) warnOfMisspeltState('exitState', name, [...getApp().entered.keys()]);
  return changeState(name, false, causeOf(false, reason, value));
}

/**
 * Enters a state that is exited or has another value, or else exits it. Returns whether it is then entered.
 *
 * @example
 * ```ts
 * import { toggleState } from 'lamella';
 *
 * console.log(toggleState('Mode-dark')); // true
 * console.log(toggleState('Mode-dark')); // false
 * ```
 */
export function toggleState(
  name: StateName | Element,
  force?: boolean,
  reason?: string,
  value?: string,
): boolean {
  expectState('toggleState', name);
  if (isElement(name)) return changeElement(name, force, reason, value);
  const on = force ?? togglesOn(isEntered(name), valueOf(name), value);
  DEV: expectArrival('toggleState', name, () => isEntered(name));
  return changeState(name, !!on, causeOf(on, reason, value));
}
