import type { ReactiveController } from 'lit';
import { controlOf } from '../../shared/control.js';
import { isServer } from '../../shared/environment.js';
import { nameOf, quote } from '../../shared/messages.js';
import { warnOfUnknownKeys } from '../../shared/spelling.js';
import type { ControllerHost } from '../host.js';
import type { Placement } from './placement.js';
import { closePopover, openPopover } from './popover.js';
import { Position, prepareFallback } from './position.js';
import { writeVariables } from './variables.js';

/** The options of `AnchorController`. */
export interface AnchorOptions {
  /** Gives the element to show. By default that is the host. */
  element?(): HTMLElement | null | undefined;
  /** Called when the anchor has scrolled out of sight, or something else has closed the popover. */
  onHidden?(): void;
}

const OPTION_KEYS = { element: true, onHidden: true } satisfies Record<keyof AnchorOptions, true>;

interface Request {
  anchor: HTMLElement | undefined;
  placement: Placement;
}

interface Showing extends Request {
  element: HTMLElement;
  position: Position;
  ending: AbortController;
}

/** Calls `onGone` when an anchor that was in sight has been scrolled out of it. */
function watchSight(anchor: Element, onGone: () => void, signal: AbortSignal): void {
  let wasSeen = false;
  const observer = new IntersectionObserver((entries) => {
    const { isIntersecting, boundingClientRect } = entries.at(-1)!;
    // An anchor with no box was not scrolled. It may be a row's button that is there only under the pointer.
    const hasBox = boundingClientRect.width > 0 || boundingClientRect.height > 0;
    const isGone = wasSeen && !isIntersecting && hasBox;
    wasSeen = isIntersecting;
    if (isGone && !signal.aborted) onGone();
  });
  observer.observe(anchor);
  signal.addEventListener('abort', () => observer.disconnect());
}

/**
 * Shows an element in the top layer beside another. It flips where there is no room, and follows scrolling.
 *
 * @example
 * ```html
 * <button commandfor="help" command="--toggle">Help</button>
 * <help-bubble id="help">Anything.</help-bubble>
 * ```
 *
 * ```ts
 * import { Component, css, tag, type StateDetail } from 'lamella';
 * import { AnchorController } from 'lamella/controllers';
 *
 * @tag('help-bubble')
 * export class HelpBubble extends Component {
 *   static styles = css`
 *     :host(:not([entered])) {
 *       display: none;
 *     }
 *   `;
 *
 *   #anchor = new AnchorController(this, { onHidden: () => this.exitState() });
 *
 *   enter({ source }: StateDetail): void {
 *     this.#anchor.show(source, 'top');
 *   }
 *
 *   exit(): void {
 *     this.#anchor.hide();
 *   }
 * }
 * ```
 */
export class AnchorController implements ReactiveController {
  readonly #host: ControllerHost;
  readonly #options: AnchorOptions;
  /** What `show` asked for. It outlasts a move of the host, which closes the popover. */
  #request: Request | undefined;
  #showing: Showing | undefined;

  constructor(host: ControllerHost, options: AnchorOptions = {}) {
    DEV: warnOfUnknownKeys('AnchorController', options, OPTION_KEYS);
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  /** Shows the element at `anchor`, or moves it there. With no anchor it is in the middle of the screen. */
  show(anchor?: HTMLElement | null, placement: Placement = 'bottom-start'): void {
    if (!/^(bottom|top|right|left)(-start|-end)?$/.test(placement)) {
      throw new TypeError(
        `${nameOf(this.#host)} placement: wanted bottom, top, right or left, alone or with -start or -end, got ${quote(placement)}.`,
      );
    }
    this.#request = { anchor: anchor ? controlOf(anchor) : undefined, placement };
    this.#follow();
  }

  /** Hides the element, and clears its place: also one that came with a copy of the page. */
  hide(): void {
    this.#request = undefined;
    this.#end();
    const element = this.#element();
    if (element) this.#clear(element);
  }

  hostConnected(): void {
    if (isServer) return;
    prepareFallback();
    if (this.#request) this.#host.requestUpdate();
  }

  hostUpdated(): void {
    const element = this.#element();
    if (element && !element.hasAttribute('popover')) element.setAttribute('popover', 'manual');
    this.#follow();
  }

  hostDisconnected(): void {
    const showing = this.#showing;
    showing?.ending.abort();
    // Not at once: in a move, a write to the host's style would run its `connectedCallback` in the middle of this one.
    queueMicrotask(() => {
      if (this.#showing === showing) this.#end();
    });
  }

  #element(): HTMLElement | null | undefined {
    return this.#options.element ? this.#options.element() : this.#host;
  }

  /** Shows the element as it was asked for, unless it is in that place already. */
  #follow(): void {
    const element = this.#request && this.#element();
    if (!this.#request || !element?.isConnected) return;
    const { anchor, placement } = this.#request;
    const showing = this.#showing;
    const isInPlace =
      showing?.element === element && showing.anchor === anchor && showing.placement === placement;
    if (isInPlace && element.matches(':popover-open')) return showing.position.write();

    this.#end();
    closePopover(element);
    openPopover(element, anchor);
    const position = new Position(element);
    const ending = new AbortController();
    const { signal } = ending;
    this.#showing = { element, anchor, placement, position, ending };
    element.addEventListener('toggle', () => this.#onToggle(element), { signal });
    if (!anchor) return;
    position.keepAt(anchor, placement, signal);
    watchSight(anchor, () => this.#options.onHidden?.(), signal);
  }

  #onToggle(element: HTMLElement): void {
    if (element.matches(':popover-open')) return;
    this.hide();
    this.#options.onHidden?.();
  }

  #end(): void {
    const showing = this.#showing;
    this.#showing = undefined;
    showing?.ending.abort();
    if (showing) this.#clear(showing.element);
  }

  #clear(element: HTMLElement): void {
    writeVariables(element);
    closePopover(element);
  }
}
