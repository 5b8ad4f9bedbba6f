/** From this length on, a browser may drop an old entry for each new one. */
const FULL_HISTORY = 50;

function currentKey(): string | undefined {
  return (window as { navigation?: { currentEntry: { key: string } | null } }).navigation?.currentEntry?.key;
}

/**
 * The present history entry, to be recognised later. No event tells of a router's `pushState`, and an
 * address can come twice. A mark in `history.state` would not do either: routers copy and replace that.
 */
export class HistoryEntry {
  readonly #key = currentKey();
  // Without the Navigation API, these have to tell.
  readonly #length = history.length;
  readonly #path = location.pathname;
  readonly #state: unknown = history.state;

  /** Whether nothing shows that the page has moved to another entry. */
  get seemsCurrent(): boolean {
    if (this.#key) return this.#key === currentKey();
    return this.#length === history.length && this.#path === location.pathname;
  }

  /** Whether that is sure. Once the length says nothing, only the very same `history.state` vouches for it. */
  get isCurrent(): boolean {
    if (!this.seemsCurrent) return false;
    return (
      !!this.#key || this.#length < FULL_HISTORY || (this.#state !== null && this.#state === history.state)
    );
  }
}
