import { encloses, focusedIn, memberOf } from '../shared/dom.js';
import type { EscapePress } from './escape-press.js';
import { holdOpen } from './hold-open.js';
import { lockScroll } from './scroll-lock.js';
import { Stack, type Stacked } from './stack.js';

/** One showing of a popup's dialog, with all that it holds meanwhile: the focus, close requests and the scroll lock. */
export class Showing implements Stacked {
  readonly dialog: HTMLDialogElement;
  readonly modal: boolean;
  openers: readonly HTMLElement[];
  readonly dismiss: (reason: string) => void;
  press?: EscapePress;
  readonly #page: Document;
  /** How many of the `openers` did not come from the popup below. */
  readonly #ownOpeners: number;
  readonly #stack: Stack;
  readonly #unlock: (() => void) | undefined;

  constructor(dialog: HTMLDialogElement, modal: boolean, dismiss: (reason: string) => void) {
    this.dialog = dialog;
    this.modal = modal;
    this.dismiss = dismiss;
    this.#page = dialog.ownerDocument;
    this.#stack = Stack.of(this.#page);
    const focused = focusedIn(this.#page);
    // The openers of the popup below come next, in case that popup closes first.
    const openersBelow = this.#stack.layers.at(-1)?.openers ?? [];
    this.openers = focused ? [focused, ...openersBelow] : openersBelow;
    this.#ownOpeners = focused ? 1 : 0;
    this.#unlock = modal ? lockScroll(this.#page) : undefined;
    this.#stack.add(this);
    this.show();
  }

  /** Notes the button whose command has entered the popup. Safari does not focus a button that is clicked. */
  addOpener(button: HTMLElement, isFirstChoice: boolean): void {
    if (encloses(this.dialog, button)) return;
    const at = isFirstChoice ? 0 : this.#ownOpeners;
    this.openers = this.openers.toSpliced(at, 0, button);
  }

  show(): void {
    this.dialog.close();
    this.dialog.setAttribute('closedby', 'closerequest');
    if (this.modal) this.dialog.showModal();
    else this.dialog.show();
  }

  /** Opens the dialog after the browser has closed it, and those above it too, so that they stay above. */
  reopen(): void {
    const { layers } = this.#stack;
    for (const popup of layers.slice(layers.indexOf(this))) popup.show();
  }

  /** Answers the browser's close request: Escape, or the like of Android's back gesture. */
  onCancel(event: Event): void {
    event.preventDefault();
    const press = this.press?.isOver ? undefined : this.press;
    if (!event.cancelable) {
      // The browser would go on to the dialogs below, which the same press must not close either.
      const others = press?.open.filter((element) => memberOf(element, 'localName') === 'dialog') ?? [];
      holdOpen(this.#page, [this.dialog, ...others]);
    }
    const top = this.#stack.top();
    if (!press) this.dismiss('escape');
    else if (top && press.take()) top.dismiss('escape');
  }

  /** Closes the dialog, unlocks scrolling and returns the focus. */
  close(): void {
    this.#stack.remove(this);
    // A popup inside this one goes out of sight with it, and would keep the page inert.
    for (const popup of [...this.#stack.layers].reverse()) {
      if (encloses(this.dialog, popup.dialog)) popup.dismiss('hidden');
    }
    const focused = focusedIn(this.#page);
    const isFocusOutside = focused && !encloses(this.dialog, focused);
    this.dialog.close();
    this.dialog.removeAttribute('closedby');
    this.#unlock?.();
    for (const target of isFocusOutside ? [focused] : this.openers) {
      memberOf(target, 'focus')({ preventScroll: true });
      if (focusedIn(this.#page) === target) break;
    }
  }
}
