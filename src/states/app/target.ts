// The state functions take a state by its name or by its element.
import { nameOf, quote } from '../../shared/messages.js';
import { expectImport } from './not-imported.js';
import { causeOf, togglesOn } from './request.js';

/** The attribute that holds an entered state's value. */
export const VALUE_ATTRIBUTE = 'state-value';

/** On an element of any copy of Lamella, the value of its state. The attribute may be the class's own. */
export const VALUE: unique symbol = /* @__PURE__ */ Symbol.for('lamella.stateValue');

/** What the state functions use of an element. One whose class is yet to be defined has none of it. */
interface StateElement extends Element {
  entered?: boolean;
  readonly [VALUE]?: string;
  toggleState?(force?: boolean, reason?: string, value?: string): boolean;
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

/** The value that the element is entered with, or is going to be. */
export function valueOfElement(element: StateElement): string | undefined {
  return element.toggleState ? element[VALUE] : (element.getAttribute(VALUE_ATTRIBUTE) ?? undefined);
}

/** Enters, exits or toggles the element's state, and returns whether it is then entered. */
export function changeElement(
  element: StateElement,
  force: boolean | undefined,
  reason?: string,
  value?: string,
): boolean {
  const on = force ?? togglesOn(isElementEntered(element), valueOfElement(element), value);
  DEV: if (on) expectImport(element);
  if (element.toggleState) return element.toggleState(on, reason, value);
  // The element is yet to be defined, and will start from its attributes.
  const text = causeOf(on, reason, value).value;
  if (!on) element.removeAttribute(VALUE_ATTRIBUTE);
  else if (typeof text === 'string') element.setAttribute(VALUE_ATTRIBUTE, text);
  return element.toggleAttribute('entered', on);
}
