import { ofPage } from '../shared/page.js';
import { afterDispatch } from './after-dispatch.js';
import { encloses, memberOf, windowOf } from '../shared/dom.js';
import { EscapePress } from './escape-press.js';
import { letGo } from './hold-open.js';

/** A popup that is on screen. It may come from another copy of Lamella. */
export interface Stacked {
  readonly dialog: HTMLDialogElement;
  /** Whether the rest of the page is out of reach. */
  readonly modal: boolean;
  /** Where focus returns to, the first choice first. */
  readonly openers: readonly HTMLElement[];
  /** The last press of Escape while it was on screen. */
  press?: EscapePress;
  /** Asks the popup to exit. */
  dismiss(reason: string): void;
  /** Opens the dialog afresh, which puts it on top. */
  show(): void;
}

/** The popups that are on screen in one document. */
export class Stack {
  /** The top one is last. Other releases of Lamella share the stack, and read this list by its name. */
  readonly layers: Stacked[] = [];
  readonly #page: Document;

  /** The document's one stack. */
  static of(page: Document): Stack {
    return ofPage(page, 'popups', () => new Stack(page));
  }

  private constructor(page: Document) {
    this.#page = page;
  }

  add(popup: Stacked): void {
    this.layers.push(popup);
    windowOf(this.#page)?.addEventListener('keydown', this.#onKeydown, true);
  }

  remove(popup: Stacked): void {
    this.layers.splice(this.layers.indexOf(popup), 1);
    if (this.layers.length === 0) {
      windowOf(this.#page)?.removeEventListener('keydown', this.#onKeydown, true);
    }
  }

  /** The last popup that no modal one has put out of reach. */
  top(): Stacked | undefined {
    const modal = this.layers.findLast((popup) => popup.modal);
    return this.layers.findLast((popup) => !modal || encloses(modal.dialog, popup.dialog));
  }

  // The key is only watched. The browser knows what else wants it, and sends `cancel` if nothing does.
  readonly #onKeydown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.isComposing) return;
    const press = new EscapePress(this.#page, event);
    for (const popup of this.layers) popup.press = press;
    // A quick second press can come before the timer that releases the held dialogs.
    letGo(this.#page);
    const top = this.top();
    const hasClosedBy = 'closedBy' in HTMLDialogElement.prototype;
    if (top && !top.modal && !hasClosedBy) closeModeless(top, event, press);
  };
}

/** Stands in for `closedby`, without which a browser sends no close request to a modeless dialog. */
function closeModeless(popup: Stacked, event: KeyboardEvent, press: EscapePress): void {
  const [target] = event.composedPath() as Partial<HTMLInputElement>[];
  const clearsField = target?.type === 'search' && !!target.value;
  const isCovered = press.open.some((element) => {
    const selector = encloses(element, target as Element) ? ':popover-open, :modal' : ':popover-open';
    return memberOf(element, 'matches')(selector) && !encloses(element, popup.dialog);
  });
  afterDispatch(event, () => {
    if (event.defaultPrevented || clearsField || isCovered) return;
    // Otherwise the browser would ask a modal dialog around it to close too.
    event.preventDefault();
    if (press.take()) popup.dismiss('escape');
  });
}
