// A label hands its click to the element, and not to anything in it. So the element hands it on.
import { actsOnClick } from './control.js';
import { fieldByHost, listenAbove, type FormField } from './fields.js';
import { findFocused, hasClosedRoot } from './inside.js';

/** The elements whose label is being clicked. */
const labelled = new WeakSet<Element>();

/** The clicks that have been answered, or came from a shadow root. On the host those look like its own. */
const ignored = new WeakSet<Event>();

function handOn({ host, control }: FormField, click: Event): void {
  ignored.add(click);
  const isFromLabel = labelled.delete(host);
  // A script's `click()` moves no focus.
  if ((isFromLabel || click.isTrusted) && !findFocused(host)) host.focus();
  if (!control || !actsOnClick(control) || control.disabled || click.defaultPrevented) return;
  // The page gets the field's click in place of this one, so that it sees the new tick and can cancel it.
  click.stopImmediatePropagation();
  control.dispatchEvent(new MouseEvent('click', click));
}

function onPageClick(click: Event): void {
  const path = click.composedPath() as HTMLElement[];
  const field = fieldByHost.get(path[0]!);
  if (!field) {
    const label = path.find((node): node is HTMLLabelElement => node.localName === 'label');
    if (label?.control && !path.includes(label.control)) labelled.add(label.control);
  } else if (!hasClosedRoot(field.host)) {
    handOn(field, click);
  }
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
