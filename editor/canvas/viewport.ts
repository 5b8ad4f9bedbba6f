import type { ReactiveController, ReactiveElement } from 'lit';
import type { Point } from '../geometry.js';

/** The space around the page, in which handles stay in reach. */
export const MARGIN = 32;

const SMALLEST_ZOOM = 0.1;

/** Relates the page in a frame to the stage around it: the zoom that fits, and where a pointer is. */
export class Viewport implements ReactiveController {
  readonly #stage: ReactiveElement & { readonly frame: HTMLIFrameElement };
  readonly #sizes = new ResizeObserver(() => this.#onResize());
  #space = { width: 0, height: 0 };

  constructor(stage: ReactiveElement & { readonly frame: HTMLIFrameElement }) {
    this.#stage = stage;
    stage.addController(this);
  }

  hostConnected(): void {
    this.#sizes.observe(this.#stage, { box: 'border-box' });
  }

  hostDisconnected(): void {
    this.#sizes.disconnect();
  }

  /** The largest zoom, up to 100%, at which a page of this size is all in view. */
  fit(width: number, height: number): number {
    const zoom = Math.min(this.#space.width / width, this.#space.height / height, 1);
    return Math.max(Math.floor(zoom * 1000) / 1000, SMALLEST_ZOOM);
  }

  /** How many pixels of the window one of the page takes. */
  get scale(): number {
    const { frame } = this.#stage;
    return frame.getBoundingClientRect().width / frame.offsetWidth;
  }

  /** Scrolls the stage by an offset in the page's pixels. */
  scrollBy({ x, y }: Point): void {
    this.#stage.scrollBy(x * this.scale, y * this.scale);
  }

  /** A point of the window in the page's pixels, also beyond the page's edges. */
  toPage({ x, y }: Point): Point {
    const { left, top } = this.#stage.frame.getBoundingClientRect();
    const { scale } = this;
    return { x: (x - left) / scale, y: (y - top) / scale };
  }

  /** The same, but only for a point over the visible part of the page. */
  locate({ x, y }: Point): Point | undefined {
    const isOver = [this.#stage, this.#stage.frame]
      .map((element) => element.getBoundingClientRect())
      .every(({ left, right, top, bottom }) => x >= left && x <= right && y >= top && y <= bottom);
    return isOver ? this.toPage({ x, y }) : undefined;
  }

  #onResize(): void {
    // One pixel less, because the sizes are rounded and may include a border.
    const around = 2 * MARGIN + 1;
    this.#space = { width: this.#stage.offsetWidth - around, height: this.#stage.offsetHeight - around };
    // In the next frame, because the new zoom can bring or remove scroll bars.
    requestAnimationFrame(() => this.#stage.requestUpdate());
  }
}
