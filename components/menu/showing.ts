import type { Component } from 'lamella';
import { controlOf } from '../shared/buttons.js';
import { encloses, focusedIn, memberOf, windowOf } from '../shared/dom.js';
import { ofPage } from '../shared/page.js';
import { sizeObserverFor } from '../shared/sizes.js';
import { isFromPopup, isInClosedMenu } from './structure.js';

type WithWatcher = { CloseWatcher?: new (options: { signal: AbortSignal }) => EventTarget };

/**
 * Shared by the page's menus. While one of them gives the focus back, the others must not take that for a reason to
 * close.
 */
function focusOf(page: Document): { isReturning: boolean } {
  return ofPage(page, 'menuFocus', () => ({ isReturning: false }));
}

/** One opening of a menu: all that can end it from outside, and where the focus goes back to. */
export class Showing {
  /** The button that the menu sits at. */
  button: HTMLElement | undefined;
  readonly #menu: Component;
  readonly #origin: HTMLElement | undefined;
  readonly #ending = new AbortController();
  readonly #sizes: ResizeObserver;
  /** Whether focus is on its way elsewhere. Meanwhile the page reports it as nowhere. */
  #isLosingFocus = false;

  /** Without a button that was `pressed`, focus goes back to where it was. */
  constructor(menu: Component, pressed: HTMLElement | undefined) {
    const page = menu.ownerDocument;
    const { signal } = this.#ending;
    this.#menu = menu;
    this.button = pressed;
    this.#origin = pressed ? undefined : focusedIn(page);

    this.#watchPresses(menu);
    menu.addEventListener('focusout', (event) => this.#onFocusout(event), { signal });
    // On the menu too, so that a submenu hears it before its parent does.
    for (const target of [menu, page]) {
      memberOf(target as Node, 'addEventListener')(
        'keydown',
        (event) => this.#onEscape(event as KeyboardEvent),
        { signal },
      );
    }
    windowOf(page)?.addEventListener('blur', () => setTimeout(() => this.#checkFrames()), { signal });
    // Android's back gesture, and the like.
    const { CloseWatcher } = windowOf(page) as WithWatcher;
    if (CloseWatcher) new CloseWatcher({ signal }).addEventListener('close', () => menu.exitState('escape'));

    let wasSeen = false;
    this.#sizes = sizeObserverFor(menu, () => {
      if (menu.checkVisibility()) {
        wasSeen = true;
      } else if (wasSeen) {
        // It closes in the next frame, since closing changes the very size that is being reported.
        requestAnimationFrame(() => {
          if (!signal.aborted) menu.exitState('hidden');
        });
      }
    });
    this.#sizes.observe(menu);
  }

  /** Gives the focus back, unless it has gone elsewhere on purpose. */
  returnFocus(): void {
    const page = this.#menu.ownerDocument;
    const focused = focusedIn(page);
    if (this.#isLosingFocus || (focused && !this.#isNear(focused))) return;
    focusOf(page).isReturning = true;
    for (const target of [this.#origin, this.button && controlOf(this.button)]) {
      if (!target || encloses(this.#menu, target)) continue;
      // An item of another menu, which closed when this one opened.
      if (isInClosedMenu(target)) continue;
      memberOf(target, 'focus')({ preventScroll: true });
      if (focusedIn(page) === target) break;
    }
    focusOf(page).isReturning = false;
  }

  /** Stops listening, and gives the focus back. */
  end(): void {
    this.#ending.abort();
    this.#sizes.disconnect();
    this.returnFocus();
  }

  /** Listens in each tree from the menu's outwards, because a closed shadow root hides what was pressed in it. */
  #watchPresses(inner: Element): void {
    const root = inner.getRootNode() as Node & { host?: Element };
    const onPress = (event: Event): void => {
      const isInside = event.composedPath().some((node) => node === inner || node === this.button);
      if (!isInside) this.#menu.exitState('outside');
    };
    memberOf(root, 'addEventListener')('pointerdown', onPress, {
      signal: this.#ending.signal,
      capture: true,
    });
    if (memberOf(root, 'nodeType') === Node.DOCUMENT_FRAGMENT_NODE && root.host) {
      this.#watchPresses(root.host);
    }
  }

  /** Whether focus here is still with the menu. Safari gives a pressed button's focus to an ancestor. */
  #isNear(element: Element): boolean {
    return encloses(this.#menu, element) || (!!this.button && encloses(element, controlOf(this.button)));
  }

  #onFocusout({ relatedTarget }: FocusEvent): void {
    const { isReturning } = focusOf(this.#menu.ownerDocument);
    if (!relatedTarget || isReturning || this.#isNear(relatedTarget as Element)) return;
    this.#isLosingFocus = true;
    const refused = this.#menu.exitState('blur');
    if (refused) this.#isLosingFocus = false;
  }

  #onEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
    if (isFromPopup(event, this.#menu)) return;
    // Otherwise a popup around the menu would close with it.
    event.preventDefault();
    if (!event.repeat) this.#menu.exitState('escape');
  }

  /** A press in a frame shows only in that the frame has taken the focus. */
  #checkFrames(): void {
    const isInFrame = focusedIn(this.#menu.ownerDocument)?.localName === 'iframe';
    if (isInFrame && !this.#ending.signal.aborted) this.#menu.exitState('outside');
  }
}
