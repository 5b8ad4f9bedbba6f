import type { ReactiveControllerHost } from 'lit';
import type { Box } from '../geometry.js';

/** How many frames boxes have to stand still before they count as settled. */
const STILL_FRAMES = 30;

/**
 * Renders its host whenever one of some boxes has moved. Nothing reports a move, and elements update, animate and
 * load at their own pace, so after a change it looks once a frame until they have settled.
 */
export class Tracker {
  readonly #host: ReactiveControllerHost;
  readonly #find: () => Box[];
  #shown: Box[] = [];
  #framesLeft = 0;

  constructor(host: ReactiveControllerHost, find: () => Box[]) {
    this.#host = host;
    this.#find = find;
  }

  /** The boxes as they are now, for the host to draw. */
  measure(): Box[] {
    this.#shown = this.#find();
    return this.#shown;
  }

  /** Starts looking. */
  wake(): void {
    if (this.#framesLeft === 0) requestAnimationFrame(() => this.#look());
    this.#framesLeft = STILL_FRAMES;
  }

  #look(): void {
    if (JSON.stringify(this.#find()) === JSON.stringify(this.#shown)) this.#framesLeft--;
    else this.#host.requestUpdate();
    if (this.#framesLeft > 0) requestAnimationFrame(() => this.#look());
  }
}
