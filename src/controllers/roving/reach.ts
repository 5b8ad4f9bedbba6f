import { controlOf } from '../../shared/control.js';
import { memberOf, pageMember, parentOf } from '../../shared/dom.js';

const isVisible = (element: Element): boolean => getComputedStyle(element).visibility === 'visible';

/** Whether an item could take the focus if its list were shown. The list itself may be out of sight. */
export function canFocus(item: HTMLElement, list: Element): boolean {
  const control = controlOf(item);
  if (control.matches(':disabled') || item.hasAttribute('disabled')) return false;
  if (!isVisible(control) && isVisible(list)) return false;
  for (let node: Element | undefined = item; node && node !== list; node = parentOf(node)) {
    const isOff = memberOf(node, 'matches').call(node, '[hidden], [inert]');
    if (isOff || getComputedStyle(node).display === 'none') return false;
  }
  return true;
}

/** Whether an item says that it is disabled, though it can take the focus. */
export function isAriaDisabled(item: HTMLElement): boolean {
  return item.ariaDisabled === 'true' || controlOf(item).ariaDisabled === 'true';
}

/** Whether the focus is on the item, or in it. */
export function hasFocus(item: HTMLElement): boolean {
  return item.contains(pageMember(item.getRootNode() as Document, 'activeElement') ?? null);
}
