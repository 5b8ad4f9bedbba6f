import { focusedIn, memberOf } from '../shared/dom.js';
import { canFocus, keepFromSubmitting } from '../shared/buttons.js';
import { inlineArrows, isFreeKey, stepFrom, VERTICAL_ARROWS } from '../shared/keys.js';
import type { Attributes } from '../shared/managed-attributes.js';
import { type Item, itemsIn, wrappersOf } from './structure.js';
import { Typeahead } from './typeahead.js';

/** Whether the item opens a menu of its own, and so is no choice. */
export function opensSubmenu(item: Item): boolean {
  return item.ariaHasPopup === 'menu';
}

/** A menu's items, and how keys and the pointer move the focus among them. */
export class Items {
  readonly #menu: HTMLElement;
  #typeahead = new Typeahead();
  /** What was last given the focus, and where it was among the items. */
  #focused: HTMLElement | undefined;
  #focusedIndex = -1;
  readonly #canFocus = (item: Element): boolean => canFocus(item, this.#menu);

  constructor(menu: HTMLElement) {
    this.#menu = menu;
  }

  /** The roles and `tabindex` of the items and their wrappers. An author's `menuitemcheckbox` or `menuitemradio` stays, and so does a wrapper's role. */
  attributes(): [Element, Attributes][] {
    const wanted: [Element, Attributes][] = [];
    for (const item of this.#all()) {
      const wrappers = wrappersOf(item, this.#menu);
      // A form inside the menu is there to be submitted by its button.
      if (!wrappers.some((wrapper) => memberOf(wrapper, 'localName') === 'form')) keepFromSubmitting(item);
      const role = /^menuitem(checkbox|radio)$/.test(item.role ?? '') ? undefined : 'menuitem';
      wanted.push([item, { role, tabindex: '-1' }]);
      for (const wrapper of wrappers) {
        const hasOwnRole = (memberOf(wrapper, 'role') ?? 'none') !== 'none';
        const isGroup = memberOf(wrapper, 'localName') === 'fieldset';
        if (!hasOwnRole && !isGroup) wanted.push([wrapper, { role: 'none' }]);
      }
    }
    return wanted;
  }

  /** The item that an event happened in. */
  of(event: Event): Item | undefined {
    const path = event.composedPath();
    return this.#all().find((item) => path.includes(item));
  }

  /** Focuses the first or the last item, or the menu itself if none can take it. */
  focusEnd(end: 'first' | 'last'): void {
    const items = this.#all();
    this.#typeahead = new Typeahead();
    this.focus((end === 'first' ? items.find(this.#canFocus) : items.findLast(this.#canFocus)) ?? this.#menu);
  }

  /** Focuses an item, and scrolls a long menu to it, but never the page. */
  focus(item: HTMLElement): void {
    const menu = this.#menu;
    this.#focusInPlace(item);
    if (item === menu) return;
    const padding = parseFloat(getComputedStyle(menu).paddingTop);
    const lowest = item.offsetTop + item.offsetHeight + padding - menu.clientHeight;
    menu.scrollTop = Math.min(Math.max(menu.scrollTop, lowest), item.offsetTop - padding);
  }

  /**
   * Takes the focus back if it has fallen to the page, or still waits for the first item. A morph drops it by
   * hiding the menu for a moment, or by replacing the item. An item that is gone or disabled hands it to the first.
   */
  regainFocus(): void {
    const menu = this.#menu;
    const last = this.#focused;
    const focused = focusedIn(menu.ownerDocument);
    const view = menu.ownerDocument.defaultView;
    // In a frame, focusing would take the focus from the page around it.
    const isAway = view?.parent !== view && !menu.ownerDocument.hasFocus();
    if (!last || isAway || (focused && focused !== last)) return;
    const items = this.#all();
    const inItsPlace = items[this.#focusedIndex];
    const replacement = inItsPlace?.textContent === last.textContent ? inItsPlace : undefined;
    const item = items.find((each) => each === last) ?? replacement;
    if (!item || !this.#canFocus(item)) this.focusEnd('first');
    else if (item !== focused) this.focus(item);
  }

  /** Notes focus that a click or a script gave to an item. */
  onFocusin(event: Event): void {
    const item = this.of(event);
    if (item) this.#noteFocus(item);
  }

  onKeydown(event: KeyboardEvent): void {
    const { key } = event;
    const item = this.of(event);
    if ((!item && event.target !== this.#menu) || !isFreeKey(event)) return;
    const items = this.#all();
    const isLetter = [...key].length === 1 && key !== ' ';
    const next = isLetter
      ? this.#typeahead.find(items.filter(this.#canFocus), item, event)
      : stepFrom(items, item, key, VERTICAL_ARROWS, this.#canFocus);
    // The browser presses a button for both keys, and a link for Enter alone, if it has an address.
    const pressesLink =
      item?.localName === 'a' && (key === ' ' || (key === 'Enter' && !item.hasAttribute('href')));
    const opens = !!item && opensSubmenu(item) && key === inlineArrows(this.#menu).forth;
    // The Enter that opened the menu must not choose as well by being held.
    const isHeld = key === 'Enter' && event.repeat;
    if (next || isLetter || pressesLink || opens || isHeld) event.preventDefault();
    if (next) this.focus(next);
    else if ((pressesLink || opens) && !isHeld) item.click();
  }

  /** Focus follows the mouse, so that one item is lit and the keys go on from there. */
  onPointermove(event: PointerEvent): void {
    const item = event.pointerType === 'touch' ? undefined : this.of(event);
    // The way to an open submenu may lead across other items.
    if (!item || item.isContentEditable || this.#menu.querySelector('lm-menu[entered]')) return;
    if (this.#canFocus(item)) this.#focusInPlace(item);
  }

  #focusInPlace(item: HTMLElement): void {
    this.#noteFocus(item);
    item.focus({ preventScroll: true });
  }

  #noteFocus(item: HTMLElement): void {
    this.#focused = item;
    this.#focusedIndex = this.#all().indexOf(item as Item);
  }

  #all(): Item[] {
    return itemsIn(this.#menu);
  }
}
