import { obtain } from '../../shared/obtain.js';

const keepers = new WeakMap<Element, FocusKeeper>();

/** Gives the focus back to a child that a morph has taken out of the page, or to the one that is rendered in its place. */
export class FocusKeeper {
  readonly #host: Element;
  /** What has the focus, or had it when it was removed, and its position among the host's descendants of its tag. */
  #focused: { element: HTMLElement; child: Element; index: number } | undefined;
  #isLost = false;

  /** The host's one keeper, which outlives a rendering. */
  static of(host: Element): FocusKeeper {
    return obtain(keepers, host, () => new FocusKeeper(host));
  }

  private constructor(host: Element) {
    this.#host = host;
    host.addEventListener('focusin', this, true);
    host.addEventListener('focusout', this, true);
  }

  handleEvent(event: Event): void {
    const child = event.target as Element;
    if (event.type === 'focusin') {
      const element = event.composedPath()[0] as HTMLElement;
      this.#focused = { element, child, index: this.#withTagOf(child).indexOf(child) };
      return;
    }
    // Some engines send `focusout` while they remove the element. A microtask later, it shows whether the element is gone.
    const focused = this.#focused;
    queueMicrotask(() => {
      const hasMovedOn = child.isConnected && !child.matches(':focus') && !this.#isLost;
      if (hasMovedOn && this.#focused === focused) this.#focused = undefined;
    });
  }

  /** Says that a morph has been through the children. */
  noteLoss(): void {
    this.#isLost = true;
  }

  /** After a loss, focuses again, unless something else has taken the focus. */
  restore(): void {
    if (!this.#isLost) return;
    this.#isLost = false;
    const { activeElement, body } = this.#host.ownerDocument;
    if (!this.#focused || activeElement !== body) return;
    const { element, child, index } = this.#focused;
    const target = element.isConnected ? element : (this.#withTagOf(child)[index] as HTMLElement | undefined);
    target?.focus({ preventScroll: true });
  }

  #withTagOf(child: Element): Element[] {
    return [...this.#host.getElementsByTagName(child.localName)];
  }
}
