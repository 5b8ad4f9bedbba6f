import { startedOn } from '../shared/animations.js';

/**
 * Keeps a closed dialog in sight while its exit animation plays. As a manual popover it stays in the
 * top layer and keeps a backdrop, yet the page has the focus, the keys and the pointer back at once.
 */
export class FadeOut {
  readonly #dialog: HTMLDialogElement;
  #playing: Promise<unknown> | undefined;

  constructor(dialog: HTMLDialogElement) {
    this.#dialog = dialog;
  }

  /** Starts the fade, around the call that closes the dialog. */
  play(close: () => void): void {
    const dialog = this.#dialog;
    // First, so that the dialog is never without a box, which would restart what plays inside.
    dialog.popover = 'manual';
    close();
    // Closing moves the focus, and a listener for that may have opened or removed the popup.
    if (!dialog.popover) return;
    dialog.inert = true;
    const animations = startedOn(dialog);
    if (animations.length === 0) return this.stop();
    dialog.showPopover();
    const playing = Promise.allSettled(animations.map(({ finished }) => finished));
    this.#playing = playing;
    void playing.then(() => {
      if (this.#playing === playing) this.stop();
    });
  }

  /** Ends the fade now, if there is one. */
  stop(): void {
    this.#playing = undefined;
    this.#dialog.popover = null;
    this.#dialog.inert = false;
  }
}
