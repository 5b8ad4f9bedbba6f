import { pageMember, windowOf } from '../../shared/dom.js';
import { isRtl } from '../direction.js';
import { areaOf, EDGE, fallbacksOf, GAP, isBeside, type Placement } from './placement.js';
import { writeVariables, type Variables } from './variables.js';
import { screenBoxOf, zoomOf } from './zoom.js';

function hasAnchors(): boolean {
  // WebKit can hang for good when a box with `position-try-fallbacks` is hidden by an ancestor, and no feature test
  // can detect that: https://bugs.webkit.org/show_bug.cgi?id=299742
  return CSS.supports('position-area', 'bottom') && !navigator.vendor.startsWith('Apple');
}

/** Fetches the fallback ahead of the first showing, in an engine that will need it. */
export function prepareFallback(): void {
  // A failure is reported when an element is shown.
  if (!hasAnchors()) import('./floating.js').catch(() => {});
}

/** The place of an open popover, for one showing. */
export class Position {
  readonly #element: HTMLElement;
  readonly #variables: Variables;

  constructor(element: HTMLElement) {
    this.#element = element;
    // An engine with no `currentCSSZoom` does not zoom the viewport's units.
    this.#variables = { zoom: String(element.currentCSSZoom ?? 1) };
    this.write();
  }

  /** Keeps the element at its anchor until the signal aborts. */
  keepAt(anchor: Element, placement: Placement, signal: AbortSignal): void {
    const fit = (): void => this.#fit(anchor, placement);
    fit();
    for (const type of ['resize', 'scroll']) {
      windowOf(anchor)?.addEventListener(type, fit, { signal, capture: true, passive: true });
    }
    const rtl = isRtl(anchor);
    const page = pageMember(anchor.ownerDocument, 'documentElement');
    // Where the direction is not the page's, engines disagree on the side of an area that a box keeps to.
    const isMixed = [this.#element, page].some((each) => isRtl(each) !== rtl);
    if (!hasAnchors() || isMixed || !this.#findsAnchor(anchor)) {
      void this.#follow(anchor, placement, signal);
      return;
    }
    this.write({
      area: areaOf(placement, rtl),
      // With insets of 0, the browser does not try the fallbacks again as the page scrolls.
      inset: 'auto',
      fallbacks: fallbacksOf(placement),
      margin: isBeside(placement) ? `0 ${GAP}px` : `${GAP}px 0`,
    });
  }

  /** Writes the place with these changes, or again as it is, as after a morph. */
  write(changes?: Variables): void {
    writeVariables(this.#element, Object.assign(this.#variables, changes));
  }

  /** Tries whether CSS sees the anchor where it is. Some engines know no implicit anchor, or overlook transforms. */
  #findsAnchor(anchor: Element): boolean {
    const element = this.#element;
    this.write({ inset: 'anchor(top) auto auto anchor(left)', margin: '0' });
    const wanted = anchor.getBoundingClientRect();
    const isThere = (x: number, y: number): boolean => Math.hypot(x - wanted.x, y - wanted.y) < 1.5;
    const { x, y } = element.getBoundingClientRect();
    const zoom = zoomOf(element);
    // The offsets are right while an opening animation moves the element.
    return isThere(x, y) || isThere(element.offsetLeft * zoom, element.offsetTop * zoom);
  }

  /** Measures the anchor, and limits a long element to the roomier side of it, where that then scrolls. */
  #fit(anchor: Element, placement: Placement): void {
    const { top, bottom, width } = screenBoxOf(anchor);
    const page = anchor.ownerDocument;
    const isQuirky = pageMember(page, 'compatMode') === 'BackCompat';
    const { clientHeight } = pageMember(page, isQuirky ? 'body' : 'documentElement');
    const zoom = zoomOf(this.#element);
    const room = Math.floor(Math.max(top, clientHeight - bottom) / zoom) - GAP - EDGE;
    this.write({ width: `${width / zoom}px`, room: isBeside(placement) ? '' : `${room}px` });
  }

  async #follow(anchor: Element, placement: Placement, signal: AbortSignal): Promise<void> {
    const zoom = zoomOf(this.#element);
    const move = (x: number, y: number): void =>
      this.write({ inset: `${y}px auto auto ${x}px`, margin: '0' });
    // Near enough until the module is there, and usable if it never comes.
    const { left, bottom } = screenBoxOf(anchor);
    move(left / zoom, bottom / zoom + GAP);
    const { follow } = await import('./floating.js');
    if (!signal.aborted) signal.addEventListener('abort', follow(anchor, this.#element, placement, move));
  }
}
