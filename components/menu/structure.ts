// What belongs to a menu. Its items may be wrapped, as in a form or a group, and it may hold submenus and popups.
import { memberOf } from '../shared/dom.js';

/** What a menu offers. */
export type Item = HTMLButtonElement | HTMLAnchorElement;

/** What keeps the buttons inside it to itself. */
const OWNER = 'lm-menu, [role="menu"], [popover], lm-popup, dialog';

/** A subclass of `lm-popup` has a tag of its own, but a dialog like any other. */
function isOwner(element: Element): boolean {
  const hasDialog = !!memberOf(element, 'shadowRoot')?.querySelector('dialog');
  return hasDialog || memberOf(element, 'matches')(OWNER);
}

/** The nearest menu, popup or popover around the element. */
export function ownerOf(element: Element): Element | undefined {
  const parent = memberOf(element, 'parentElement') ?? undefined;
  return !parent || isOwner(parent) ? parent : ownerOf(parent);
}

/** The items in a menu, or in a wrapper inside one. */
export function itemsIn(parent: Element): Item[] {
  return [...memberOf(parent, 'children')].flatMap((child) => {
    if (memberOf(child, 'matches')('button, a, input[type="submit" i]')) return [child as Item];
    return isOwner(child) ? [] : itemsIn(child);
  });
}

/** The elements between an item and its menu. */
export function wrappersOf(item: Element, menu: Element): Element[] {
  const parent = memberOf(item, 'parentElement');
  return !parent || parent === menu ? [] : [parent, ...wrappersOf(parent, menu)];
}

/** Whether the event happened in a popup that is written inside the menu. Its keys are not the menu's. */
export function isFromPopup(event: Event, menu: Element): boolean {
  const path = event.composedPath() as Element[];
  return path.slice(0, Math.max(path.indexOf(menu), 0)).some((node) => node.localName === 'dialog');
}
