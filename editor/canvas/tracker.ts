import type { ReactiveControllerHost } from 'lit';
import type { Box } from './geometry.js';

/** How many frames a box has to stand still before it counts as settled. */
const STILL_FRAMES = 30;

/**
 * Renders its host whenever a box has moved. Nothing reports a move, and elements update, animate and
 * load at their own pace, so after a change it looks once a frame until the box has settled.
 */
export class Tracker {
  readonly #host: ReactiveControllerHost;
  readonly #find: () => Box | undefined;
  #shown?: Box;
  #framesLeft = 0;

  constructor(host: ReactiveControllerHost, find: () => Box | undefined) {
    this.#host = host;
    this.#find = find;
  }

  /** The box as it is now, for the host to draw. */
  measure(): Box | undefined {
    return (this.#shown = this.#find());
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
