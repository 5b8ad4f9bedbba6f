import type { ReactiveController, ReactiveElement } from 'lit';

/** How many rows are drawn. It is more than any screen shows, and the window moves in steps of a quarter. */
const SIZE = 160;

/** The pixels above the first row. */
export const PADDING = 6;

/** Draws only the rows of a long list that are near the view. The host's parent scrolls, and rows are equally high. */
export class RowWindow implements ReactiveController {
  readonly #host: ReactiveElement;
  #connected?: AbortController;
  #count = 0;
  #first = 0;
  #wanted?: number;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    this.#connected = new AbortController();
    const { signal } = this.#connected;
    this.#host.parentElement?.addEventListener('scroll', () => this.#onScroll(), { signal });
  }

  hostDisconnected(): void {
    this.#connected?.abort();
  }

  /** Only the panel scrolls. `scrollIntoView` would also move the host page, away from the canvas. */
  hostUpdated(): void {
    const panel = this.#host.parentElement;
    if (!panel || this.#wanted === undefined) return;
    const top = this.#wanted * this.#rowHeight;
    const lowest = top + 1.5 * this.#rowHeight - panel.clientHeight;
    panel.scrollTop = Math.min(Math.max(panel.scrollTop, lowest), top);
    this.#wanted = undefined;
  }

  /** Brings a row into view with the update that is under way. */
  show(index: number): void {
    this.#wanted = index;
    this.#first = this.#firstFor(index);
  }

  /** The rows to draw, and how many are left out before and after them. */
  slice<Row>(rows: readonly Row[]): { drawn: Row[]; before: number; after: number } {
    this.#count = rows.length;
    const before = Math.max(Math.min(this.#first, rows.length - SIZE), 0);
    return {
      drawn: rows.slice(before, before + SIZE),
      before,
      after: Math.max(rows.length - before - SIZE, 0),
    };
  }

  /** The row at this height of the window, or the nearest. */
  indexAt(clientY: number): number {
    const index = Math.floor((clientY - this.#host.getBoundingClientRect().top - PADDING) / this.#rowHeight);
    return Math.min(Math.max(index, 0), this.#count - 1);
  }

  get #rowHeight(): number {
    return parseFloat(getComputedStyle(this.#host).getPropertyValue('--control'));
  }

  #firstFor(index: number): number {
    return (Math.floor(index / (SIZE / 4)) - 1) * (SIZE / 4);
  }

  #onScroll(): void {
    const first = this.#firstFor((this.#host.parentElement?.scrollTop ?? 0) / this.#rowHeight);
    if (this.#count > SIZE && first !== this.#first) this.#host.requestUpdate();
    this.#first = first;
  }
}
