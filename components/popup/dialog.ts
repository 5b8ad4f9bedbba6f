import type { Component } from 'lamella';
import { controlOf } from '../shared/buttons.js';
import { sizeObserverFor } from '../shared/sizes.js';
import { DIALOG_ATTRIBUTES, forwardAria } from './aria.js';
import { memberOf, windowOf } from '../shared/dom.js';
import { FadeOut } from './fade-out.js';
import { Scrolling } from './scrolling.js';
import { Showing } from './showing.js';

/** What a dialog needs of its popup. */
type Popup = Component & { readonly modeless: boolean };

/** The longest time between the clicks of a double click that systems offer by default, with room to spare. */
const DOUBLE_CLICK_MS = 1000;

/** Keeps a native `<dialog>` in step with its popup's state, which alone decides whether it is open. */
export class PopupDialog {
  readonly #popup: Popup;
  readonly #dialog: HTMLDialogElement;
  readonly #body: HTMLElement | null;
  #sizes: ResizeObserver | undefined;
  // A closed `<details>` and `content-visibility` hide their content without resizing it.
  readonly #intersections = new IntersectionObserver(() => this.#checkVisibility());
  // An element that names or describes the dialog may be replaced, or come late.
  readonly #markup = new MutationObserver(() => forwardAria(this.#popup, this.#dialog));
  readonly #scrolling: Scrolling | undefined;
  readonly #fade: FadeOut;
  #showing: Showing | undefined;
  /** Whether the present showing has had its `enter`. A render may open the dialog before that. */
  #hasEntered = false;
  #pressedBackdrop = false;
  #wasOpenedByClick = false;
  /** When the dialog was last clicked during the present showing. */
  #clickedAt = -Infinity;

  constructor(popup: Popup, dialog: HTMLDialogElement) {
    this.#popup = popup;
    this.#dialog = dialog;
    this.#fade = new FadeOut(dialog);
    this.#body = dialog.querySelector('.body');
    if (this.#body) this.#scrolling = new Scrolling(dialog, this.#body);

    dialog.addEventListener('pointerdown', (event) => {
      this.#pressedBackdrop = this.#isOnBackdrop(event);
    });
    dialog.addEventListener('click', (event) => this.#dropStrayClick(event), true);
    dialog.addEventListener('click', (event) => {
      // Both the press and the release must be on the backdrop, or selecting text and letting go outside would close the popup.
      if (this.#pressedBackdrop && this.#isOnBackdrop(event)) popup.exitState('backdrop');
    });
    dialog.addEventListener('cancel', (event) => {
      // A file input's `cancel` bubbles here too.
      if (event.target === dialog) this.#showing?.onCancel(event);
    });
    dialog.addEventListener('close', (event) => {
      if (event.target === dialog && !dialog.open) this.#showing?.reopen();
    });
    // The styles turn a change of `visibility` into this event.
    dialog.addEventListener('transitionend', ({ target }) => {
      if (target === dialog) this.#checkVisibility();
    });
  }

  /** Opens or closes the dialog to match the popup. */
  sync(): void {
    const { entered, isConnected, modeless } = this.#popup;
    if (!isConnected) return this.close();
    if (!entered) {
      if (this.#showing && this.#isRendered()) this.#fade.play(() => this.#release());
      else this.#release();
      return;
    }
    const isOpenAsWanted = this.#showing?.modal === !modeless;
    if (isOpenAsWanted) return;
    this.close();
    this.#dialog.open = true;
    this.#intersections.observe(this.#dialog);
    this.#sizes = sizeObserverFor(this.#dialog, () => this.#onResize());
    this.#sizes.observe(this.#dialog);
    if (this.#body) this.#sizes.observe(this.#body);
    // Inside something hidden it waits, because an unseen modal would leave the whole page inert.
    if (!this.#isRendered()) return;
    forwardAria(this.#popup, this.#dialog);
    this.#markup.observe(this.#popup, { subtree: true, childList: true, attributeFilter: DIALOG_ATTRIBUTES });
    this.#scrolling?.restart();
    this.#showing = new Showing(this.#dialog, !modeless, (reason) => this.#popup.exitState(reason));
    // Not every browser looks for `autofocus` in slotted content.
    const wanted = [...this.#popup.querySelectorAll<HTMLElement>('[autofocus]')];
    const shown = wanted.find((element) => memberOf(element, 'getClientRects')().length > 0);
    if (shown) memberOf(shown, 'focus')();
  }

  /**
   * Opens the dialog for an enter. On closing, the focus returns to `button`, even if the popup was open before it was
   * pressed.
   */
  enter(button: HTMLElement | undefined): void {
    const wasOpen = !!this.#showing && this.#hasEntered;
    this.sync();
    this.#hasEntered = !!this.#showing;
    if (!wasOpen) this.#wasOpenedByClick = !!button || windowOf(this.#popup)?.event?.type === 'click';
    if (button) this.#showing?.addOpener(controlOf(button), wasOpen);
    if (wasOpen) this.#scrolling?.restart();
  }

  /** Ends the fade now, if there is one. */
  endFade(): void {
    this.#fade.stop();
  }

  /** Closes the dialog at once, whatever the state. */
  close(): void {
    this.#fade.stop();
    this.#release();
  }

  #release(): void {
    const showing = this.#showing;
    this.#showing = undefined;
    this.#hasEntered = false;
    this.#clickedAt = -Infinity;
    this.#intersections.disconnect();
    this.#sizes?.disconnect();
    this.#markup.disconnect();
    if (showing) showing.close();
    else this.#dialog.close();
  }

  /** The first click of a double click may open the popup, or close one above it. The second is not meant for this one. */
  #dropStrayClick(event: MouseEvent): void {
    const followsOwnClick = event.timeStamp - this.#clickedAt < DOUBLE_CLICK_MS;
    // A popup inside this one has a dialog of its own.
    const dialog = event.composedPath().find((node) => (node as Element).localName === 'dialog');
    if (dialog !== this.#dialog) return;
    if (event.detail <= 1 || followsOwnClick || !this.#wasOpenedByClick) {
      this.#clickedAt = event.timeStamp;
      return;
    }
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  #onResize(): void {
    // In the next frame, since it may change the very sizes that are being reported.
    requestAnimationFrame(() => this.#scrolling?.fit());
    this.#checkVisibility();
  }

  #checkVisibility(): void {
    // In the next frame, since opening and closing change the very sizes that are being reported.
    if (this.#isRendered() !== Boolean(this.#showing)) requestAnimationFrame(() => this.#followVisibility());
  }

  #followVisibility(): void {
    // A dialog that the browser has closed only looks hidden. A busy browser draws before it sends `close`.
    if (!this.#dialog.open) this.#showing?.reopen();
    if (this.#showing && !this.#isRendered()) {
      this.#popup.exitState('hidden');
      this.close();
    }
    this.sync();
  }

  #isRendered(): boolean {
    // A modal dialog does not inherit `visibility`, so that says nothing until it is open.
    const visibilityProperty = this.#popup.modeless || !!this.#showing;
    return this.#dialog.checkVisibility({ visibilityProperty });
  }

  #isOnBackdrop({ target, clientX: x, clientY: y }: MouseEvent): boolean {
    if (target !== this.#dialog) return false;
    const { left, right, top, bottom } = this.#dialog.getBoundingClientRect();
    return x < left || x > right || y < top || y > bottom;
  }
}
