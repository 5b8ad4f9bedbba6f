// A label hands its click to the element, and not to anything in it. So the element hands it on.
import { areSame, snapshotOf } from './content.js';
import { actsOnClick } from './control.js';
import { fieldByHost, listenAbove, type FormField } from './fields.js';
import { findFocused, hasClosedRoot } from './inside.js';

/** The click on its label that an element is about to be handed. */
const labelClicks = new WeakMap<Element, Event>();

/**
 * The clicks not to hand on: those that were handled already, and those from inside the shadow root, whose target looks
 * like the host from outside.
 */
const ignored = new WeakSet<Event>();

function isFromLabel(host: Element): boolean {
  return labelClicks.get(host)?.defaultPrevented === false;
}

function handOn(field: FormField, click: Event): void {
  const { host, control, isGroup } = field;
  ignored.add(click);
  // A script's `click()` moves no focus.
  const movesFocus = isFromLabel(host) || click.isTrusted;
  labelClicks.delete(host);
  if (movesFocus && !findFocused(host)) host.focus();
  // A group's label chooses none of its buttons.
  if (isGroup) return;
  if (control?.disabled) return click.stopImmediatePropagation();
  if (!control || !actsOnClick(control) || click.defaultPrevented) return;
  // The page gets the field's click in place of this one, so that it sees the new tick and can cancel it.
  click.stopImmediatePropagation();
  const before = snapshotOf(control);
  control.dispatchEvent(new MouseEvent('click', click));
  // Chromium takes that click for a script's, and would show no error after it.
  if (click.isTrusted && !areSame(before, snapshotOf(control))) field.noteAttempt();
}

function noteLabelClick(click: Event, path: HTMLElement[]): void {
  const host = path.find((node): node is HTMLLabelElement => node.localName === 'label')?.control;
  if (!host || !fieldByHost.has(host) || path.includes(host) || host.matches(':disabled')) return;
  labelClicks.set(host, click);
  setTimeout(() => labelClicks.delete(host));
}

function onPageClick(click: Event): void {
  const path = click.composedPath() as HTMLElement[];
  const field = fieldByHost.get(path[0]!);
  if (!field) noteLabelClick(click, path);
  else if (isFromLabel(field.host) || !hasClosedRoot(field.host)) handOn(field, click);
}

/** For an element that has been put into a page. */
export function watchPageClicks(host: Element): void {
  listenAbove(host, 'click', onPageClick);
}

/** For the element and for its shadow root. Only these can tell where a click in a closed one came from. */
export function watchClicks(field: FormField, root: EventTarget): void {
  if (root !== field.host) {
    root.addEventListener('click', (click) => ignored.add(click), true);
    return;
  }
  root.addEventListener('click', (click) => {
    if (click.target === root && !ignored.has(click)) handOn(field, click);
  });
}
