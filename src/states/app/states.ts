import { getApp } from './app.js';
import { expectArrival, warnOfMisspeltState } from './misspelt.js';
import { changeElement, expectState, isElement, isElementEntered } from './target.js';
import { changeState } from './transitions.js';
import type { StateName } from './types.js';

/** Whether the state, given by its name or its element, is entered. */
export function isEntered(name: StateName | Element): boolean {
  if (!isElement(name)) return getApp().entered.has(name);
  expectState('isEntered', name);
  return isElementEntered(name);
}

/**
 * Enters a state, given by its name or its element, and returns whether it is then entered. If its
 * element does not exist yet, the element takes the state on when it arrives.
 *
 * @example enterState('Popup-info');
 */
export function enterState(name: StateName | Element, reason?: string): boolean {
  expectState('enterState', name);
  if (isElement(name)) return changeElement(name, true, reason);
  DEV: expectArrival('enterState', name, () => isEntered(name));
  return changeState(name, true, reason);
}

/** Exits a state, and returns whether it is still entered, as it is after a refusal. */
export function exitState(name: StateName | Element, reason?: string): boolean {
  expectState('exitState', name);
  if (isElement(name)) return changeElement(name, false, reason);
  DEV: if (!isEntered(name)) warnOfMisspeltState('exitState', name, [...getApp().entered.keys()]);
  return changeState(name, false, reason);
}

/** Enters a state that is exited, or the other way round, and returns whether it is then entered. */
export function toggleState(name: StateName | Element, force?: boolean, reason?: string): boolean {
  expectState('toggleState', name);
  const on = force ?? !isEntered(name);
  if (isElement(name)) return changeElement(name, on, reason);
  DEV: expectArrival('toggleState', name, () => isEntered(name));
  return changeState(name, on, reason);
}
