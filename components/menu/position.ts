import { isRtl } from '../shared/keys.js';
import { screenBoxOf, zoomOf } from '../shared/zoom.js';
import { areaOf, EDGE, fallbacksOf, GAP, isBeside, type Placement } from './placement.js';

/** The private CSS variables that the styles place the menu by. Without them it is in the middle of the screen. */
const VARIABLES = ['area', 'fallbacks', 'inset', 'margin', 'room', 'zoom'] as const;

type Values = Partial<Record<(typeof VARIABLES)[number], string>>;

function hasAnchors(): boolean {
  // WebKit can hang for good when a box with `position-try-fallbacks` is hidden by an ancestor, and no feature test
  // can detect that: https://bugs.webkit.org/show_bug.cgi?id=299742
  return CSS.supports('position-area', 'bottom') && !navigator.vendor.startsWith('Apple');
}

/** Fetches the fallback ahead of the first opening, in an engine that will need it. */
export function prepareFallback(): void {
  // A failure is reported when a menu opens.
  if (!hasAnchors()) import('./floating.js').catch(() => {});
}

/** Shows a menu as a popover, and keeps it at its button. */
export class Position {
  readonly #menu: HTMLElement;
  #values: Values = {};
  #button: HTMLElement | undefined;
  #placement: Placement | undefined;
  #following: AbortController | undefined;

  constructor(menu: HTMLElement) {
    this.#menu = menu;
  }

  /** Shows the menu, unless it is in that place already. */
  show(button: HTMLElement | undefined, placement: Placement): void {
    const isOpen = this.#menu.matches(':popover-open');
    if (isOpen && button === this.#button && placement === this.#placement) return this.#write();
    this.hide();
    this.#button = button;
    this.#placement = placement;
    // The source is the popover's implicit anchor, so nothing is written on the button.
    (this.#menu.showPopover as (options: object) => void)({ source: button });
    // An engine with no `currentCSSZoom` does not zoom the viewport's units.
    this.#write({ zoom: String(this.#menu.currentCSSZoom ?? 1) });
    if (!button) return;

    this.#following = new AbortController();
    const { signal } = this.#following;
    const fit = (): void => this.#fit(button, placement);
    fit();
    for (const type of ['resize', 'scroll']) {
      button.ownerDocument.defaultView?.addEventListener(type, fit, { signal, capture: true, passive: true });
    }
    const rtl = isRtl(button);
    // Where the direction is not the page's, engines disagree on the side of an area that a box keeps to.
    const isMixed = [this.#menu, button.ownerDocument.documentElement].some((each) => isRtl(each) !== rtl);
    if (!hasAnchors() || isMixed || !this.#findsAnchor(button)) {
      void this.#follow(button, placement, signal);
      return;
    }
    this.#write({
      area: areaOf(placement, rtl),
      // With insets of 0, the browser does not try the fallbacks again as the page scrolls.
      inset: 'auto',
      fallbacks: fallbacksOf(placement),
      margin: isBeside(placement) ? `0 ${GAP}px` : `${GAP}px 0`,
    });
  }

  /** Hides the menu, and clears its place: also one that came with a copy of the page. */
  hide(): void {
    this.#following?.abort();
    this.#button = undefined;
    this.#placement = undefined;
    this.#values = {};
    this.#write();
    // WebKit leaves it open when it is taken out of a frame that has gone.
    if (this.#menu.isConnected && this.#menu.matches(':popover-open')) this.#menu.hidePopover();
  }

  /** Tries whether CSS sees the button where it is. Some engines know no implicit anchor, or overlook transforms. */
  #findsAnchor(button: Element): boolean {
    const menu = this.#menu;
    this.#write({ inset: 'anchor(top) auto auto anchor(left)', margin: '0' });
    const wanted = button.getBoundingClientRect();
    const isThere = (x: number, y: number): boolean => Math.hypot(x - wanted.x, y - wanted.y) < 1.5;
    const { x, y } = menu.getBoundingClientRect();
    // The offsets are right while an opening animation moves the menu.
    return isThere(x, y) || isThere(menu.offsetLeft * zoomOf(menu), menu.offsetTop * zoomOf(menu));
  }

  /** Limits a long menu to the roomier side of its button, where it then scrolls. */
  #fit(button: Element, placement: Placement): void {
    if (isBeside(placement)) return;
    const { top, bottom } = screenBoxOf(button);
    const { compatMode, documentElement, body } = button.ownerDocument;
    const { clientHeight } = compatMode === 'BackCompat' ? body : documentElement;
    const room = Math.max(top, clientHeight - bottom) / zoomOf(this.#menu);
    this.#write({ room: `${Math.floor(room) - GAP - EDGE}px` });
  }

  async #follow(button: Element, placement: Placement, signal: AbortSignal): Promise<void> {
    const zoom = zoomOf(this.#menu);
    const move = (x: number, y: number): void =>
      this.#write({ inset: `${y}px auto auto ${x}px`, margin: '0' });
    // Near enough until the module is there, and usable if it never comes.
    const { left, bottom } = screenBoxOf(button);
    move(left / zoom, bottom / zoom + GAP);
    const { follow } = await import('./floating.js');
    if (!signal.aborted) signal.addEventListener('abort', follow(button, this.#menu, placement, move));
  }

  #write(changes?: Values): void {
    const { style } = this.#menu;
    Object.assign(this.#values, changes);
    for (const name of VARIABLES) {
      const value = this.#values[name] ?? '';
      if (style.getPropertyValue(`--_${name}`) !== value) style.setProperty(`--_${name}`, value);
    }
  }
}
