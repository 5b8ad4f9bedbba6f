import { navigationOf } from './navigation.js';

/** From this length on, a browser may drop an old entry for each new one. */
const FULL_HISTORY = 50;

function currentKey(): string | undefined {
  return navigationOf()?.currentEntry?.key;
}

/**
 * The present history entry, to be recognised later. No event tells of a router's `pushState`, and an
 * address can come twice. A mark in `history.state` would not do either: routers copy and replace that.
 */
export class HistoryEntry {
  readonly #key = currentKey();
  // Without the Navigation API there is no key, and the entry is recognised by these.
  readonly #length = history.length;
  readonly #path = location.pathname;
  readonly #state: unknown = history.state;

  /** Whether nothing shows that the page has moved to another entry. */
  get seemsCurrent(): boolean {
    if (this.#key) return this.#key === currentKey();
    return this.#length === history.length && this.#path === location.pathname;
  }

  /** Whether the page is surely on this entry. A full history no longer grows, so there `history.state` must be the same object. */
  get isCurrent(): boolean {
    if (!this.seemsCurrent) return false;
    if (this.#key || this.#length < FULL_HISTORY) return true;
    return this.#state !== null && this.#state === history.state;
  }
}
