import { memberOf } from './dom.js';

/** The prefix of the ids that Lamella makes up. In a copy of the page, only this tells them from the author's ids. */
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

/** Whether the node is a button, a link or a custom element with one of the commands. */
export function sends(node: Node, ...commands: string[]): node is HTMLElement {
  const element = node as Element;
  return /^(button|a)$|-/.test(element.localName) && commands.includes(element.getAttribute('command')!);
}

/** The value that a button enters its state with. That of a custom element may be a property which is not reflected. */
export function valueOf(button: Element): string | undefined {
  const { value } = button as { value?: unknown };
  return typeof value === 'string' && value ? value : (button.getAttribute('value') ?? undefined);
}

/** What takes the focus and the ARIA for a button. For a custom element with no role, that is the native button in it. */
export function controlOf(button: HTMLElement): HTMLElement {
  const wraps = button.localName.includes('-') && !button.hasAttribute('role');
  return (wraps && (button.shadowRoot ?? button).querySelector<HTMLElement>('button, a')) || button;
}

/** Whether it is known what a button's control is. A custom element has to be defined and rendered for that. */
export function isReady(button: HTMLElement): boolean {
  if (!button.localName.includes('-')) return true;
  return button.matches(':defined') && (button as { hasUpdated?: boolean }).hasUpdated !== false;
}

/** Keeps a button from submitting a form around it, unless its author has asked for that. */
export function keepFromSubmitting(button: Element): void {
  const submits = button.localName === 'button' || (button as HTMLButtonElement).type === 'submit';
  if (submits && !button.matches('[type], [form], [formaction]')) button.setAttribute('type', 'button');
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

/** Cancels a click on something that is `aria-disabled`, as the browser does for `disabled`. Returns whether it did. */
export function blockIfDisabled(item: HTMLElement, click: Event): boolean {
  if (item.ariaDisabled !== 'true' && controlOf(item).ariaDisabled !== 'true') return false;
  click.preventDefault();
  click.stopPropagation();
  return true;
}
