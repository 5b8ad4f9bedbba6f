import { obtain } from '../../shared/obtain.js';
import { VALUE_ATTRIBUTE } from '../app/target.js';

const observesItself = new WeakMap<object, boolean>();

/** Whether `state-value` is the state's. It is not if the class has a prop of that name, or observes the attribute itself. */
export function hasValueAttribute(element: Element): boolean {
  const Class = element.constructor as { observedAttributes?: string[] };
  // `Stateful` observes the attribute, so a second entry is the class's own.
  const isListedTwice = (): boolean =>
    (Class.observedAttributes ?? []).filter((name) => name === VALUE_ATTRIBUTE).length > 1;
  return !('stateValue' in element) && !obtain(observesItself, Class, isListedTwice);
}

/** Writes the state's value to the attribute, or takes that away. */
export function showValue(element: Element, value: string | undefined): void {
  if (element.getAttribute(VALUE_ATTRIBUTE) === (value ?? null) || !hasValueAttribute(element)) return;
  if (value === undefined) element.removeAttribute(VALUE_ATTRIBUTE);
  else element.setAttribute(VALUE_ATTRIBUTE, value);
}
