import { isFreeKey } from '../shared/keys.js';
import { afterDispatch } from './after-dispatch.js';
import { memberOf, windowOf } from '../shared/dom.js';

/** How far an arrow key scrolls, in pixels. */
const LINE = 40;

/** How much of the view a page key scrolls. The rest overlaps, so that the reader keeps the thread. */
const PAGE = 0.875;

/** What has a use of its own for the keys that scroll. */
const USES_KEYS =
  'input:not([type=checkbox], [type=button], [type=submit]), select, textarea, [popover], dialog';

/** Keeps all of a popup within reach. Its body scrolls between the header and the footer, or else the whole dialog does. */
export class Scrolling {
  readonly #dialog: HTMLDialogElement;
  readonly #body: HTMLElement;

  constructor(dialog: HTMLDialogElement, body: HTMLElement) {
    this.#dialog = dialog;
    this.#body = body;
    dialog.addEventListener('keydown', (event) => this.#onKeydown(event));
  }

  /** Goes back to the top, for a new showing. */
  restart(): void {
    this.fit();
    for (const box of [this.#dialog, this.#body]) box.scrollTo({ top: 0, left: 0, behavior: 'instant' });
  }

  /** Lets the header and the footer scroll with the content if they would take more than half of the screen. */
  fit(): void {
    const dialog = this.#dialog;
    const body = this.#body;
    const bars = [...dialog.querySelectorAll(':scope > :is(.header, .footer)')];
    const barsHeight = bars.reduce((sum, bar) => sum + bar.getBoundingClientRect().height, 0);
    const screenHeight = windowOf(dialog)?.innerHeight ?? Infinity;
    dialog.classList.toggle('cramped', barsHeight > screenHeight / 2);
    // Text that scrolls must be within the keyboard's reach.
    if (body.scrollHeight > body.clientHeight) body.tabIndex = 0;
    else body.removeAttribute('tabindex');
  }

  /** The browser scrolls what is around the focus. From the header or the footer, that would miss the body. */
  #onKeydown(event: KeyboardEvent): void {
    const body = this.#body;
    const distance = this.#distanceOf(event.key);
    if (!distance || event.shiftKey || body.scrollHeight <= body.clientHeight) return;
    const path = event.composedPath();
    const inner = path.slice(0, path.indexOf(this.#dialog)) as Element[];
    if (inner.some((node) => node === body || memberOf(node, 'matches')?.(USES_KEYS))) return;
    afterDispatch(event, () => {
      if (!isFreeKey(event)) return;
      event.preventDefault();
      body.scrollBy(0, distance);
    });
  }

  #distanceOf(key: string): number | undefined {
    const { clientHeight, scrollHeight } = this.#body;
    const distances: Record<string, number> = {
      ArrowDown: LINE,
      ArrowUp: -LINE,
      PageDown: clientHeight * PAGE,
      PageUp: -clientHeight * PAGE,
      End: scrollHeight,
      Home: -scrollHeight,
    };
    return distances[key];
  }
}
