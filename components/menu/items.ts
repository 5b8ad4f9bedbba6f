import type { RovingController } from 'lamella/controllers';
import { controlOf, isReady, keepFromSubmitting } from '../shared/buttons.js';
import { focusedIn, memberOf, windowOf } from '../shared/dom.js';
import { isFreeKey, isRtl } from '../shared/keys.js';
import type { Attributes } from '../shared/managed-attributes.js';
import { itemsIn } from './structure.js';

/** Whether the item opens a menu of its own, and so is no choice. */
export function opensSubmenu(item: HTMLElement): boolean {
  return controlOf(item).ariaHasPopup === 'menu';
}

/**
 * A menu's items. This moves the focus for the pointer and for scripts, and a `RovingController` does it for the keys.
 */
export class Items {
  readonly #menu: HTMLElement;
  readonly #roving: RovingController;
  /** What was last given the focus, and where it was among the items. */
  #focused: HTMLElement | undefined;
  #focusedIndex = -1;

  constructor(menu: HTMLElement, roving: RovingController) {
    this.#menu = menu;
    this.#roving = roving;
  }

  /** The roles of the items and their wrappers. An author's `menuitemcheckbox` or `menuitemradio` stays, and so does a wrapper's role. */
  attributes(): [Element, Attributes][] {
    const wanted: [Element, Attributes][] = [];
    for (const [item, wrappers] of itemsIn(this.#menu)) {
      // A form inside the menu is there to be submitted by its button.
      if (!wrappers.some((wrapper) => memberOf(wrapper, 'localName') === 'form')) keepFromSubmitting(item);
      const control = controlOf(item);
      const role = /^menuitem(checkbox|radio)$/.test(control.role ?? '') ? undefined : 'menuitem';
      if (isReady(item)) wanted.push([control, { role }]);
      for (const wrapper of wrappers) {
        const hasOwnRole = (memberOf(wrapper, 'role') ?? 'none') !== 'none';
        const isGroup = memberOf(wrapper, 'localName') === 'fieldset';
        if (!hasOwnRole && !isGroup) wanted.push([wrapper, { role: 'none' }]);
      }
    }
    return wanted;
  }

  /** The item that an event happened in. */
  of(event: Event): HTMLElement | undefined {
    const path = event.composedPath();
    return this.#all().find((item) => path.includes(item));
  }

  /** Focuses the first or the last item, or the menu itself if none can take it. */
  focusEnd(end: 'first' | 'last'): void {
    const items = end === 'first' ? this.#all() : this.#all().reverse();
    this.focus(items.find((item) => this.#roving.canReach(item)) ?? this.#menu);
  }

  /** Focuses an item, and scrolls a long menu to it, but never the page. */
  focus(item: HTMLElement): void {
    this.#focusInPlace(item);
    if (item !== this.#menu) this.scrollTo(item);
  }

  /** Shows the item whole, with the menu's padding beside it. */
  scrollTo(item: HTMLElement): void {
    const menu = this.#menu;
    const padding = parseFloat(getComputedStyle(menu).paddingTop);
    // The offsets of a slotted item are not relative to the menu, and boxes are stretched by `zoom` and `scale`.
    const frame = menu.getBoundingClientRect();
    const scale = frame.height / menu.offsetHeight || 1;
    const top = (item.getBoundingClientRect().top - frame.top) / scale - menu.clientTop + menu.scrollTop;
    const lowest = top + item.offsetHeight + padding - menu.clientHeight;
    menu.scrollTop = Math.min(Math.max(menu.scrollTop, lowest), top - padding);
  }

  /**
   * Takes the focus back if it has fallen to the page, or still waits for the first item. A morph drops it by
   * hiding the menu for a moment, or by replacing the item. An item that is gone or disabled hands it to the first.
   */
  regainFocus(): void {
    const menu = this.#menu;
    const last = this.#focused;
    const focused = focusedIn(menu.ownerDocument);
    const view = windowOf(menu);
    // In a frame, focusing would take the focus from the page around it.
    const isAway = view?.parent !== view && !memberOf(menu.ownerDocument, 'hasFocus')();
    if (!last || isAway || (focused && focused !== controlOf(last))) return;
    const items = this.#all();
    const inItsPlace = items[this.#focusedIndex];
    const replacement = inItsPlace?.textContent === last.textContent ? inItsPlace : undefined;
    const item = items.find((each) => each === last) ?? replacement;
    if (!item || !this.#roving.canReach(item)) this.focusEnd('first');
    else if (controlOf(item) !== focused) this.focus(item);
  }

  /** Notes focus that a key, a click or a script gave to an item. */
  onFocusin(event: Event): void {
    const item = this.of(event);
    if (item) this.#noteFocus(item);
  }

  /** Presses an item for the keys that the browser does not. */
  onKeydown(event: KeyboardEvent): void {
    const { key } = event;
    const item = this.of(event);
    if (!item || !isFreeKey(event)) return;
    const control = controlOf(item);
    // The browser presses a button for both keys, and a link for Enter alone, if it has an address.
    const pressesLink =
      control.localName === 'a' && (key === ' ' || (key === 'Enter' && !control.hasAttribute('href')));
    const opens = opensSubmenu(item) && key === (isRtl(this.#menu) ? 'ArrowLeft' : 'ArrowRight');
    // The Enter that opened the menu must not choose as well by being held.
    const isHeld = key === 'Enter' && event.repeat;
    if (pressesLink || opens || isHeld) event.preventDefault();
    if ((pressesLink || opens) && !isHeld) control.click();
  }

  /** Focus follows the mouse, so that one item is lit and the keys go on from there. */
  onPointermove(event: PointerEvent): void {
    const item = event.pointerType === 'touch' ? undefined : this.of(event);
    if (item && !item.isContentEditable && this.#roving.canReach(item)) this.#focusInPlace(item);
  }

  #focusInPlace(item: HTMLElement): void {
    this.#noteFocus(item);
    controlOf(item).focus({ preventScroll: true });
  }

  #noteFocus(item: HTMLElement): void {
    this.#focused = item;
    this.#focusedIndex = this.#all().indexOf(item);
  }

  #all(): HTMLElement[] {
    return [...itemsIn(this.#menu).keys()];
  }
}
