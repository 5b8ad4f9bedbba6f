import { memberOf, parentOf } from '../shared/dom.js';
import { screenBoxOf, zoomOf } from '../shared/zoom.js';

/** Where a button was on the screen when it was pressed. */
export class Place {
  readonly #button: Element;
  readonly #top: number;

  constructor(button: Element) {
    this.#button = button;
    this.#top = screenBoxOf(button).top;
  }

  /** If the button heads `section`, and what closed above has moved it, scrolls the boxes around it until it is back. */
  keepAbove(section: Element): void {
    const button = this.#button;
    const isHeading = screenBoxOf(button).top <= screenBoxOf(section).top;
    if (!isHeading || !button.checkVisibility()) return;
    const drift = (): number => screenBoxOf(button).top - this.#top;
    for (let box = parentOf(button); box && Math.abs(drift()) >= 1; box = parentOf(box)) {
      memberOf(box, 'scrollBy')({ top: drift() / zoomOf(box), behavior: 'instant' });
    }
  }
}
