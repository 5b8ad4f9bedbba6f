import { getApp } from '../app/app.js';
import { commit, markChanged } from '../app/queue.js';
import type { StateOwner } from '../app/types.js';
import { writeStyle } from '../../shared/own-style.js';

/** The `z-index` just below the first level. */
const GROUND = 100;

/** One element's place in the stack of levels. */
export class Level {
  readonly #owner: StateOwner;
  readonly #element: HTMLElement;
  #zIndex?: string;
  #timer?: number;

  constructor(owner: StateOwner) {
    this.#owner = owner;
    this.#element = owner.element as HTMLElement;
  }

  /** Goes on top. The others keep their `z-index`, so that this costs the same for any number of them. */
  add(): void {
    const app = getApp();
    this.cancelRemoval();
    app.levels.delete(this.#owner);
    const below = app.levels.size > 0 ? app.topLevel! : GROUND;
    app.topLevel = below + 1;
    this.#zIndex = String(app.topLevel);
    app.levels.add(this.#owner);
    this.draw();
    commit(() => markChanged('levels'));
  }

  remove(delayMs?: number): void {
    this.cancelRemoval();
    if (delayMs && this.#zIndex) this.#timer = setTimeout(() => this.remove(), delayMs);
    else if (this.#zIndex) commit(() => this.drop());
  }

  /** Leaves the stack, and leaves it to the caller to tell the subscribers. */
  drop(): void {
    this.cancelRemoval();
    if (!getApp().levels.delete(this.#owner)) return;
    this.#zIndex = undefined;
    writeStyle(this.#element, 'z-index', '');
    markChanged('levels');
  }

  /** Cancels a delayed removal. */
  cancelRemoval(): void {
    clearTimeout(this.#timer);
  }

  /** Sets the `z-index`, also after something has rewritten the `style` attribute. */
  draw(): void {
    const { zIndex } = this.#element.style;
    if (this.#zIndex && zIndex !== this.#zIndex) writeStyle(this.#element, 'z-index', this.#zIndex, zIndex);
  }
}
