// Opens the way to what the address's fragment, or the browser's search, points at.
import { memberOf, pageMember } from '../../shared/dom.js';
import { parserDone } from '../../shared/parsing.js';
import { isConcealed, reveal } from './reveal.js';

/** Whether a state has just refused. One navigation reaches here by several events, and asks only once. */
let refused = false;

/** For each document that is about to be looked at, the elements that have arrived in it. */
const arrivals = new WeakMap<Document, Set<Element>>();

/** Reveals the element, unless a state has refused during this navigation. Returns whether it did. */
function tryReveal(element: Element): boolean {
  if (refused) return false;
  if (reveal(element)) return true;
  refused = true;
  return false;
}

function forgetRefusal(): void {
  refused = false;
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The element that the fragment names, found as the HTML standard says. `:target` misses one that came late. */
function targetIn(page: Document): Element | undefined {
  const fragment = page.location?.hash.slice(1);
  for (const name of fragment ? [fragment, decode(fragment)] : []) {
    const found =
      pageMember(page, 'getElementById')(name) ??
      pageMember(page, 'querySelector')(`a[name="${CSS.escape(name)}"]`);
    if (found) return found;
  }
}

function show(target: Element | undefined): void {
  if (target && isConcealed(target) && tryReveal(target)) {
    const scroll = (): void => memberOf(target, 'scrollIntoView').call(target);
    scroll();
    // A state of the group that exited may only now render, and so move the target.
    requestAnimationFrame(scroll);
  }
  forgetRefusal();
}

/** Follows a change of the fragment. */
export function onHashChange(event: Event): void {
  show(targetIn((event.currentTarget as Window).document));
}

/** Follows a link to the fragment that the address has already, which changes nothing. */
export function onLinkClick(event: Event): void {
  const page = (event.currentTarget as Window).document;
  const link = (event.composedPath() as HTMLAnchorElement[]).find((node) => node.localName === 'a');
  if (!link?.hash || link.href !== page.location.href) return;
  setTimeout(() => {
    if (!event.defaultPrevented) show(targetIn(page));
  });
}

/** Follows the fragment if it points into an element that has just arrived, once the children are there too. */
export function followOnArrival(element: Element): void {
  const page = element.ownerDocument;
  if (!page.location?.hash) return;
  const pending = arrivals.get(page);
  if (pending) {
    pending.add(element);
    return;
  }
  const arrived = new Set([element]);
  arrivals.set(page, arrived);
  // A task later, the states that the markup and `syncStates` bring are settled.
  void Promise.resolve(parserDone(page)).then(() =>
    setTimeout(() => {
      arrivals.delete(page);
      const target = targetIn(page);
      if (target && [...arrived].some((each) => each.contains(target))) show(target);
    }),
  );
}

/** Enters the states around a `hidden="until-found"` element in which the browser has found something. */
export function onBeforeMatch(event: Event): void {
  const found = event.target as Element;
  if (!isConcealed(found) || tryReveal(found)) return;
  // The browser takes the attribute off after this event, whatever the answer.
  setTimeout(() => {
    if (isConcealed(found)) memberOf(found, 'setAttribute').call(found, 'hidden', 'until-found');
    // The refusal must outlast the `hashchange` of the same navigation.
    requestAnimationFrame(() => setTimeout(forgetRefusal));
  });
}
