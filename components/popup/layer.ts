import { lockScroll } from './scroll-lock.js';

/** How long after an Escape a close request still counts as caused by it. Safari sends it in a later task. */
const SAME_KEY_MS = 500;

/** Every popup that is on screen, the top one last. */
const stack: Layer[] = [];

/** One showing of a popup's dialog, with all that it holds meanwhile: the focus, Escape and the scroll lock. */
export class Layer {
  /** Whether the rest of the page is out of reach. */
  readonly modal: boolean;
  readonly #dialog: HTMLDialogElement;
  readonly #page: Document;
  readonly #dismiss: (reason: string) => void;
  readonly #unlock: (() => void) | undefined;
  // Where focus returns to. Those of the popup below follow, in case that one closes first.
  readonly #openers: HTMLElement[];
  #deafUntil = 0;

  constructor(dialog: HTMLDialogElement, modal: boolean, dismiss: (reason: string) => void) {
    const below = stack.at(-1);
    this.modal = modal;
    this.#dialog = dialog;
    this.#page = dialog.ownerDocument;
    this.#dismiss = dismiss;
    this.#openers = [focusedIn(this.#page) ?? [], below ? below.#openers : []].flat();
    this.#unlock = modal ? lockScroll(this.#page) : undefined;
    stack.push(this);
    // On the window, so that content which uses Escape itself has had its turn.
    this.#page.defaultView?.addEventListener('keydown', Layer.#onKeydown);
    this.show();
  }

  /** Opens the dialog, also again after the browser has closed it. */
  show(): void {
    this.#dialog.close();
    if (this.modal) this.#dialog.showModal();
    else this.#dialog.show();
  }

  /** Answers a close request that came through the browser, such as Android's back gesture. */
  requestClose(): void {
    if (performance.now() > this.#deafUntil) this.#dismiss('escape');
  }

  /** Closes the dialog and gives everything back. */
  close(): void {
    stack.splice(stack.indexOf(this), 1);
    // A popup inside this one goes out of sight with it, and would keep the page inert.
    for (const layer of [...stack].reverse()) {
      if (encloses(this.#dialog, layer.#dialog)) layer.#dismiss('hidden');
    }
    if (!stack.some((layer) => layer.#page === this.#page)) {
      this.#page.defaultView?.removeEventListener('keydown', Layer.#onKeydown);
    }
    const focused = focusedIn(this.#page);
    const stays = focused && !encloses(this.#dialog, focused);
    this.#dialog.close();
    this.#unlock?.();
    for (const target of stays ? [focused] : this.#openers) {
      target.focus({ preventScroll: true });
      if (focusedIn(this.#page) === target) break;
    }
  }

  // Left to itself, a browser closes at once all dialogs that one click opened, and lets a second
  // Escape overrule a refusal. So the key is taken before it becomes a close request.
  static #onKeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
    const page = (event.currentTarget as Window).document;
    const layers = stack.filter((layer) => layer.#page === page);
    const modal = layers.findLast((layer) => layer.modal);
    const top = layers.findLast((layer) => !modal || encloses(modal.#dialog, layer.#dialog));
    if (!top) return;
    if (nativeLayerCovers(top.#dialog, event)) {
      // Safari closes the popover and then, for the same key, asks the dialog too.
      top.#deafUntil = performance.now() + SAME_KEY_MS;
    } else {
      event.preventDefault();
      if (!event.repeat) top.#dismiss('escape');
    }
  }
}

/** Whether a popover or a modal dialog of the page's own lies over `dialog`. Escape is theirs first. */
function nativeLayerCovers(dialog: HTMLDialogElement, event: Event): boolean {
  const selector = 'dialog:modal, :popover-open:not([popover="manual" i])';
  const aroundFocus = event.composedPath().filter((node) => isElement(node) && node.matches(selector));
  const popovers = dialog.ownerDocument.querySelectorAll(`[popover]:is(${selector})`);
  return [...aroundFocus, ...popovers].some((layer) => !encloses(layer, dialog));
}

function isElement(target: EventTarget): target is Element {
  return 'matches' in target;
}

/** Like `contains`, but through slots and shadow roots. */
function encloses(outer: EventTarget, inner: Element): boolean {
  let node: Element | null | undefined = inner;
  while (node && node !== outer) {
    node = node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;
  }
  return node === outer;
}

function focusedIn(page: Document): HTMLElement | undefined {
  let element = page.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element && element !== page.body ? (element as HTMLElement) : undefined;
}
