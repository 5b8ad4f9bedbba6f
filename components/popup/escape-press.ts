import { findAll, memberOf } from '../shared/dom.js';

/** What a browser closes on Escape. */
const CLOSABLE = 'dialog[open], :popover-open:not([popover="manual" i])';

/** How long after the key a close request still counts as caused by it. Safari sends it in a later task. */
const SAME_KEY_MS = 500;

/**
 * One press of Escape, which closes one thing. A browser asks several for one press: all that were
 * opened with no click between them, and in Safari a popover and the dialog under it.
 */
export class EscapePress {
  /** The dialogs and popovers that were open when the key went down. */
  readonly open: readonly Element[];
  /** Whether so much time has passed that a close request must have another cause. */
  isOver = false;
  #isUsed: boolean;

  constructor(page: Document, { repeat }: KeyboardEvent) {
    this.open = findAll(page, CLOSABLE);
    this.#isUsed = repeat;
    setTimeout(() => {
      this.isOver = true;
    }, SAME_KEY_MS);
  }

  /** Marks the press as used, and returns whether nothing had been closed by it before. */
  take(): boolean {
    const isFree = !this.#isUsed && this.open.every((element) => memberOf(element, 'matches')(CLOSABLE));
    this.#isUsed = true;
    return isFree;
  }
}
