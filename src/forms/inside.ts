// Finds the parts of a field, in its shadow root or among its children.
import type { ReactiveElement } from 'lit';
import { findAll, shadowOf } from '../core/kernel/query.js';
import type { Host } from '../core/kernel/host.js';
import { nameOf } from '../shared/messages.js';
import type { FormControlStatics } from './api.js';
import { isControl, isRadio, type Control } from './control.js';

const FOCUSABLE = 'input, select, textarea, button, a[href], [tabindex], [contenteditable]';
const TAB_STOP = `:is(${FOCUSABLE}):not([tabindex^="-"], [type=hidden], [hidden], :disabled)`;

function within(host: ReactiveElement, selector: string): HTMLElement[] {
  // A new element is asked for each of its attributes, before it has anything in it.
  const isEmpty = !host.renderRoot && !host.shadowRoot && !host.firstElementChild;
  return isEmpty ? [] : (findAll(host as Host, { selector }) as HTMLElement[]);
}

/** The class's `static control`. */
export function selectorOf(host: ReactiveElement): string | undefined {
  return (host.constructor as Partial<FormControlStatics>).control;
}

/** What the class's `static control` matches. */
export function findWrapped(host: ReactiveElement): HTMLElement[] {
  const selector = selectorOf(host);
  try {
    return selector ? within(host, selector) : [];
  } catch (cause) {
    throw new TypeError(`${nameOf(host)} control = "${selector}" is not a valid CSS selector.`, { cause });
  }
}

/** The native field that the element wraps, if it is there, or all its radio buttons. */
export function findControls(host: ReactiveElement): Control[] {
  const controls = findWrapped(host).filter(isControl);
  return controls[0] && isRadio(controls[0]) ? controls.filter(isRadio) : controls.slice(0, 1);
}

/** Whether the field comes from the element's own template, and not from the page's markup. */
export function isRendered(host: ReactiveElement, control: Control): boolean {
  const rendersChildren = host.renderRoot === host && 'renderingTemplate' in host;
  return rendersChildren || !host.contains(control);
}

export function hasClosedRoot(host: ReactiveElement): boolean {
  return shadowOf(host as Host)?.mode === 'closed';
}

/** Where Tab would land in the element. */
export function findTabStop(host: ReactiveElement): HTMLElement | undefined {
  const stops = within(host, TAB_STOP);
  return stops.find((stop) => stop.matches('[type=radio]:checked')) ?? stops[0];
}

/** What has the focus in the element, if anything does. */
export function findFocused(host: ReactiveElement): HTMLElement | undefined {
  const { activeElement } = host.getRootNode() as Document;
  if (!host.contains(activeElement ?? null)) return;
  const inShadowRoot = activeElement === host ? shadowOf(host as Host)?.activeElement : null;
  return (inShadowRoot ?? activeElement) as HTMLElement;
}

/** Whether nothing in the element could take the focus. What a nested custom element holds is unknown. */
export function lacksFocusable(host: ReactiveElement): boolean {
  return !within(host, '*').some((node) => node.localName.includes('-') || node.matches(FOCUSABLE));
}
