// How the focus and the labels of an element reach the part of it that takes the keys.
import type { FormField } from './fields.js';
import { findFocused, findTabStop, lacksFocusable, selectorOf } from './inside.js';
import { isLent, lend, ownAttribute } from './lend.js';

/** The pages that have had their one automatic focus. */
const autofocused = new WeakSet<Document>();

/** The part that `focus()` goes to, unless that is the element itself. */
export function focusTargetOf({ host, control }: FormField): HTMLElement | undefined {
  if (control) return control;
  return ownAttribute(host, 'tabindex') === null ? findTabStop(host) : undefined;
}

function tabIndexFor(field: FormField): string | null {
  const { host } = field;
  if (!selectorOf(host) && lacksFocusable(host)) return '0';
  // A dialog heeds `autofocus` only on an element that can take the focus. This one passes it on at once,
  // and then stands aside, so that Shift+Tab leaves it.
  const mayHaveTarget = !host.hasUpdated || !!focusTargetOf(field);
  if (!host.autofocus || !mayHaveTarget) return null;
  return findFocused(host) ? '-1' : '0';
}

export function lendTabIndex(field: FormField): void {
  lend(field.host, field.host, 'tabindex', tabIndexFor(field));
}

/** Hands on a focus that the element has got by its lent `tabindex`. */
function passFocus(field: FormField): void {
  const { host } = field;
  if (findFocused(host) === host && isLent(host, 'tabindex')) focusTargetOf(field)?.focus();
}

/** For the first render. The browser has passed over an `autofocus` whose class had not loaded yet. */
export function autofocus(field: FormField): void {
  const { host } = field;
  const page = host.ownerDocument;
  passFocus(field);
  if (!host.autofocus || autofocused.has(page) || !host.checkVisibility?.()) return;
  autofocused.add(page);
  if (page.activeElement === page.body && !page.querySelector(':target')) host.focus();
}

export function watchFocus(field: FormField): void {
  const { host } = field;
  let hadLentTabIndex = false;

  host.addEventListener('focus', () => passFocus(field));
  host.addEventListener('focusin', () => {
    if (host.hasUpdated) lendTabIndex(field);
    hadLentTabIndex = isLent(host, 'tabindex');
  });
  host.addEventListener('focusout', () => {
    // Chromium takes the focus away as soon as a morph removes the attribute.
    const wasMorphed = hadLentTabIndex && !host.hasAttribute('tabindex');
    // While the focus is on its way, nothing has it.
    setTimeout(() => lendTabIndex(field));
    if (!wasMorphed) return;
    queueMicrotask(() => {
      lendTabIndex(field);
      if (host.ownerDocument.activeElement === host.ownerDocument.body) host.focus({ preventScroll: true });
    });
  });
}
