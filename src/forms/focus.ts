// Where the focus goes in a form field. It belongs on the part that takes the keys, such as a wrapped `<input>`. The
// element itself is lent a `tabindex` in two cases only: when it has no such part, and when it has `autofocus`.
import type { FormField } from './fields.js';
import { findFocused, findTabStop, lacksFocusable, selectorOf } from './inside.js';
import { isLent, lend, ownAttribute } from './lend.js';

/** The documents in which a field has had its turn at `autofocus`. As in the browser, only the first field gets one. */
const autofocusedPages = new WeakSet<Document>();

/** The part that `focus()` goes to. There is none if the element takes the focus itself. */
export function focusTargetOf({ host, control }: FormField): HTMLElement | undefined {
  if (control) return control;
  const hasOwnTabIndex = ownAttribute(host, 'tabindex') !== null;
  return hasOwnTabIndex ? undefined : findTabStop(host);
}

/** The `tabindex` that the element needs now, or `null` for none. */
function wantedTabIndex(field: FormField): string | null {
  const { host } = field;
  const takesKeysItself = !selectorOf(host) && lacksFocusable(host);
  if (takesKeysItself) return '0';

  // A dialog heeds `autofocus` only on an element that can take the focus. So this one takes it, to pass it on.
  const mayHaveTarget = !host.hasUpdated || !!focusTargetOf(field);
  if (!host.autofocus || !mayHaveTarget) return null;
  // With the focus inside, Shift+Tab must leave the element. If it stopped there, the focus would be passed back in.
  return findFocused(host) ? '-1' : '0';
}

/** Gives the element the `tabindex` that it needs now, unless its author has written one. */
export function lendTabIndex(field: FormField): void {
  lend(field.host, field.host, 'tabindex', wantedTabIndex(field));
}

/** Moves the focus on to the part, if only the lent `tabindex` has brought it to the element. */
function passFocusOn(field: FormField): void {
  const { host } = field;
  const isFocusedByLoan = findFocused(host) === host && isLent(host, 'tabindex');
  if (isFocusedByLoan) focusTargetOf(field)?.focus();
}

/** After the first render, does what `autofocus` would have done if the element had been ready when the browser looked. */
export function catchUpOnAutofocus(field: FormField): void {
  const { host } = field;
  const page = host.ownerDocument;
  // A dialog may have focused the element before there was a part to pass the focus to.
  passFocusOn(field);

  const isFirstCandidate = host.autofocus && !autofocusedPages.has(page) && host.checkVisibility?.();
  if (!isFirstCandidate) return;
  autofocusedPages.add(page);
  // As in the browser, neither a focus elsewhere nor the target of the URL's fragment is overruled.
  if (isNothingFocused(page) && !page.querySelector(':target')) host.focus();
}

function isNothingFocused(page: Document): boolean {
  return page.activeElement === page.body;
}

/** A morph removes the lent `tabindex`, at which Chromium blurs the element. This gives back both. */
function restoreAfterMorph(field: FormField): void {
  const { host } = field;
  lendTabIndex(field);
  if (isNothingFocused(host.ownerDocument)) host.focus({ preventScroll: true });
}

/** Passes the focus on, and keeps the `tabindex` right as the focus comes and goes. */
export function watchFocus(field: FormField): void {
  const { host } = field;
  let hadLentTabIndex = false;

  host.addEventListener('focus', () => passFocusOn(field));
  host.addEventListener('focusin', () => {
    if (host.hasUpdated) lendTabIndex(field);
    hadLentTabIndex = isLent(host, 'tabindex');
  });
  host.addEventListener('focusout', () => {
    // Only after this event is it known whether the focus has left, or has moved to another part.
    setTimeout(() => lendTabIndex(field));
    const wasMorphed = hadLentTabIndex && !host.hasAttribute('tabindex');
    if (wasMorphed) queueMicrotask(() => restoreAfterMorph(field));
  });
}
