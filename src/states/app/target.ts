// The state functions take a state by its name or by its element.
import { nameOf, quote } from '../../shared/messages.js';
import { expectImport } from './not-imported.js';

/** What the state functions use of an element. One whose class is yet to be defined has neither. */
interface StateElement extends Element {
  entered?: boolean;
  toggleState?(force?: boolean, reason?: string): boolean;
}

/** Whether the state is given as an element, of this window or another. */
export function isElement(state: unknown): state is Element {
  return (state as Partial<Node> | null | undefined)?.nodeType === 1;
}

/** Refuses anything but a state's name, or an element that has a state or may get one when it is defined. */
export function expectState(caller: string, state: unknown): void {
  if (isElement(state)) {
    const hasState = typeof (state as StateElement).toggleState === 'function';
    if (hasState || !state.matches(':defined')) return;
    throw new TypeError(
      `${caller}: wanted a state's name or its element, but ${nameOf(state)} has no state. Extend Component, or use Stateful.`,
    );
  }
  if (typeof state !== 'string' || !state) {
    throw new TypeError(
      `${caller}: wanted a state's name, such as "Popup-info", or its element, got ${typeof state} ${quote(state)}.`,
    );
  }
}

/** Whether the element is entered, or is going to be when it arrives. */
export function isElementEntered(element: StateElement): boolean {
  return element.entered ?? element.hasAttribute('entered');
}

/** Enters or exits the element's state, and returns whether it is then entered. */
export function changeElement(element: StateElement, on: boolean, reason?: string): boolean {
  DEV: if (on) expectImport(element);
  return element.toggleState ? element.toggleState(on, reason) : element.toggleAttribute('entered', on);
}
