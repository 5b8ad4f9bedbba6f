import { memberOf } from './dom.js';

/** How the ids that are made here start. A copy of the page has nothing else to tell them from an author's. */
const MADE = 'lm-button-';

/** The element with this id, in the tree that `node` is in. */
export function byId(node: Element, id: string | null): HTMLElement | null {
  return memberOf(node.getRootNode() as Document, 'getElementById')?.(id ?? '') ?? null;
}

/** The element that a button's command goes to. */
export function targetOf(button: Element): Element | null {
  const { commandForElement } = button as { commandForElement?: Element | null };
  return commandForElement ?? byId(button, button.getAttribute('commandfor'));
}

/** What takes the focus and the ARIA for a button. For a custom element with no role, that is the native button in it. */
export function controlOf(button: HTMLElement): HTMLElement {
  const wraps = button.localName.includes('-') && !button.hasAttribute('role');
  return (wraps && (button.shadowRoot ?? button).querySelector<HTMLElement>('button, a')) || button;
}

/** Keeps a button from submitting a form around it, unless its author has asked for that. */
export function keepFromSubmitting(button: Element): void {
  if (button.matches('button:not([type], [form], [formaction])')) button.setAttribute('type', 'button');
}

/** The button's id. One that has none gets one from its target's, so that it is the same on every load. */
export function identify(button: Element): string {
  const stem = MADE + (button.getAttribute('commandfor') ?? '').replace(/\s/g, '-');
  const { id } = button;
  const isAuthors = id !== '' && !id.startsWith(MADE);
  const isStillRight = id.startsWith(stem) && byId(button, id) === button;
  if (isAuthors || isStillRight) return id;
  let free = stem;
  for (let count = 2; byId(button, free); count++) free = `${stem}-${count}`;
  button.id = free;
  return free;
}

/** Whether the author has named the element in another way than by one of its buttons. */
export function hasOwnName(element: Element): boolean {
  if (element.hasAttribute('aria-label')) return true;
  return (element.getAttribute('aria-labelledby') ?? '').split(/\s+/).some((id) => {
    const label = byId(element, id);
    return !!label && !Element.prototype.hasAttribute.call(label, 'commandfor');
  });
}

/** Whether focus can go to a tab or an item of `list`. The list itself may be out of sight. */
export function canFocus(item: Element, list: Element): boolean {
  if (item.matches(':disabled')) return false;
  const isVisible = (element: Element): boolean => getComputedStyle(element).visibility === 'visible';
  if (!isVisible(item) && isVisible(list)) return false;
  for (let node: Element | null = item; node && node !== list; node = memberOf(node, 'parentElement')) {
    if (memberOf(node, 'matches')('[hidden], [inert]') || getComputedStyle(node).display === 'none') {
      return false;
    }
  }
  return true;
}

/** Cancels a click on something that is `aria-disabled`, as the browser does for `disabled`. Returns whether it did. */
export function blockIfDisabled(item: Element, click: Event): boolean {
  if (item.ariaDisabled !== 'true') return false;
  click.preventDefault();
  click.stopPropagation();
  return true;
}
