import { memberOf, parentOf } from '../popup/dom.js';

/** Where a button was on the screen when it was pressed. */
export class Place {
  readonly #button: Element;
  readonly #top: number;

  constructor(button: Element) {
    this.#button = button;
    this.#top = button.getBoundingClientRect().top;
  }

  /** If the button heads `section`, and what closed above has moved it, scrolls the boxes around it until it is back. */
  keepAbove(section: Element): void {
    const button = this.#button;
    const isHeading = button.getBoundingClientRect().top <= section.getBoundingClientRect().top;
    if (!isHeading || !button.checkVisibility()) return;
    const drift = (): number => button.getBoundingClientRect().top - this.#top;
    for (let box = parentOf(button); box && Math.abs(drift()) >= 1; box = parentOf(box)) {
      const zoom = memberOf(box, 'currentCSSZoom') ?? 1;
      memberOf(box, 'scrollBy')({ top: drift() / zoom, behavior: 'instant' });
    }
  }
}
