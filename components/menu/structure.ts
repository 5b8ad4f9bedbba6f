// What belongs to a menu. Its items may be wrapped, as in a form or a group, or come through a slot. It may hold submenus and popups.
import { sends } from '../shared/buttons.js';
import { childrenOf, memberOf, parentOf } from '../shared/dom.js';

/** On every menu, whatever its tag and its copy of Lamella. */
export const IS_MENU: unique symbol = Symbol.for('lamella.menu');

/** What keeps the buttons inside it to itself. */
const OWNER = 'lm-menu, [role="menu"], [popover], lm-popup, dialog';

/** A subclass of `lm-popup` has a tag of its own, but a dialog like any other. */
function isOwner(element: Element): boolean {
  const hasDialog = !!memberOf(element, 'shadowRoot')?.querySelector('dialog');
  return hasDialog || IS_MENU in element || memberOf(element, 'matches')(OWNER);
}

/** The nearest menu, popup or popover around the element. */
export function ownerOf(element: Element): Element | undefined {
  const parent = parentOf(element);
  return !parent || isOwner(parent) ? parent : ownerOf(parent);
}

/** Whether the element is in a menu that is closed. */
export function isInClosedMenu(element: Element): boolean {
  const owner = ownerOf(element);
  return !!owner && (IS_MENU in owner || owner.localName === 'lm-menu') && !owner.hasAttribute('entered');
}

function isItem(element: Element): element is HTMLElement {
  const isNative = memberOf(element, 'matches')('button, a, input[type="submit" i]');
  return isNative || sends(element, '--enter', '--exit', '--toggle');
}

/** The items of a menu, each with the elements between it and the menu. */
export function itemsIn(menu: Element): Map<HTMLElement, Element[]> {
  const items = new Map<HTMLElement, Element[]>();
  function search(parent: Element, wrappers: Element[]): void {
    for (const child of childrenOf(parent)) {
      if (!isItem(child)) {
        if (!isOwner(child)) search(child, [...wrappers, child]);
      } else if (wrappers.length === 0 || ownerOf(child) === menu) {
        // A wrapper may pass its children on to a menu in its shadow root.
        items.set(child, wrappers);
      }
    }
  }
  search(menu, []);
  return items;
}

/** Whether the event happened in a popup that is written inside the menu. Its keys are not the menu's. */
export function isFromPopup(event: Event, menu: Element): boolean {
  const path = event.composedPath() as Element[];
  return path.slice(0, Math.max(path.indexOf(menu), 0)).some((node) => node.localName === 'dialog');
}
