// A constructor may set the label with `this.state = 'Popup'`. React's `state="open"` is the same assignment, made right
// after the constructors, and must not count. The platform shows where the constructors end only in an upgrade. For any
// other element, as many assignments count as the source of its classes has.
import type { ReactiveElement } from 'lit';
import { obtain } from '../../shared/obtain.js';
import type { StatefulStatics } from './api.js';

const ASSIGNMENT = /this\.state\s*=(?!=)/g;

/** What each element's constructors have assigned to `state`, in order. */
const labels = new WeakMap<object, unknown[]>();

const assignmentCounts = new WeakMap<object, number>();

/** How many assignments to `this.state` are written in a class and its parents. */
function assignmentsIn(Class: object | null): number {
  if (typeof Class !== 'function') return 0;
  return obtain(assignmentCounts, Class, () => {
    const own = String(Class).match(ASSIGNMENT) ?? [];
    return own.length + assignmentsIn(Object.getPrototypeOf(Class));
  });
}

function isUpgrading(element: Element): boolean {
  // In happy-dom nothing matches `:defined`, not even `<html>`.
  return element.matches?.(':not(:defined)') && document.documentElement.matches(':defined');
}

/** Takes what is assigned to `state` as the label, if it comes from a constructor. */
export function noteLabel(element: ReactiveElement, label: unknown): void {
  const hasBeenConnected = !!element.renderRoot;
  if (hasBeenConnected) return;
  const assigned = obtain(labels, element, () => []);
  if (isUpgrading(element) || assigned.length < assignmentsIn(element.constructor)) assigned.push(label);
}

/** The first part of the element's state name. */
export function labelOf(element: object): string {
  const assigned = labels.get(element)?.at(-1) as string | undefined;
  return assigned || (element.constructor as StatefulStatics).stateLabel || 'UI';
}
