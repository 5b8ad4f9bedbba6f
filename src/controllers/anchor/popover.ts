import { memberOf, parentOf } from '../../shared/dom.js';

/** A popover that the browser closes on a click outside it. */
const DISMISSIBLE = ':popover-open:not([popover="manual" i])';

function dismissibleAround(element: Element): Element | undefined {
  let node = parentOf(element);
  while (node && !memberOf(node, 'matches').call(node, DISMISSIBLE)) node = parentOf(node);
  return node;
}

/** Whether `showPopover` takes a `source`. It shows by reading the option, before it refuses an element that is no popover. */
function knowsSource(): boolean {
  let isRead = false;
  try {
    document.createElement('p').showPopover({
      get source(): undefined {
        isRead = true;
        return undefined;
      },
    });
  } catch {
    // The call always throws, because the element is no popover.
  }
  return isRead;
}

/** Opens the element as a popover whose implicit anchor is `anchor`, so that nothing is written on that. */
export function openPopover(element: HTMLElement, anchor: HTMLElement | undefined): void {
  // A manual popover is closed only by its owner. But a click in one counts as outside the popover that holds its anchor,
  // and would close that. Only an `auto` one is taken to belong to it.
  const holder = anchor && dismissibleAround(anchor);
  const joinsHolder = !!holder && holder !== dismissibleAround(element) && knowsSource();
  const kind = joinsHolder ? 'auto' : 'manual';
  if (element.getAttribute('popover') !== kind) element.setAttribute('popover', kind);
  element.showPopover({ source: anchor });
}

/** Closes the popover, if it is open. */
export function closePopover(element: HTMLElement): void {
  // WebKit leaves it open when it is taken out of a frame that has gone.
  if (element.isConnected && element.matches(':popover-open')) element.hidePopover();
}
