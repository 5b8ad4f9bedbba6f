import { memberOf } from '../shared/dom.js';
import { controlOf, isReady, sends, targetOf } from '../shared/buttons.js';

const COMMANDING = '[commandfor]';

const isOpener = (node: Node): node is HTMLElement => sends(node, '--toggle', '--enter');

/** What a menu wants to hear of its buttons. */
export interface Client {
  readonly menu: Element;
  /** One of them came, went or was changed. */
  onChange(): void;
  onKeydown(event: KeyboardEvent, button: HTMLElement): void;
}

const byRoot = new WeakMap<Node, Openers>();

/** The buttons that open menus in one document or shadow root. All its menus share one observer and one search. */
export class Openers {
  readonly #root: Document | ShadowRoot;
  readonly #clients = new Map<Element, Client>();
  readonly #observer = new MutationObserver((records) => this.#onRecords(records));
  #index: Map<string | null, HTMLElement[]> | undefined;

  /** Tells the client of its buttons until the signal aborts. */
  static join(client: Client, signal: AbortSignal): Openers {
    const root = client.menu.getRootNode() as Document | ShadowRoot;
    const openers = byRoot.get(root) ?? new Openers(root);
    openers.#clients.set(client.menu, client);
    signal.addEventListener('abort', () => openers.#leave(client));
    return openers;
  }

  private constructor(root: Document | ShadowRoot) {
    this.#root = root;
    byRoot.set(root, this);
    memberOf(root as Node, 'addEventListener')('keydown', this);
    this.#observer.observe(root, {
      subtree: true,
      childList: true,
      attributeOldValue: true,
      attributeFilter: ['commandfor', 'command', 'id', 'type', 'aria-haspopup', 'aria-controls'],
    });
  }

  /** Has the next `of` search again, so that it finds the buttons that the observer has yet to report. */
  forget(): void {
    this.#index = undefined;
  }

  /** The menu's buttons, in the page's order. */
  of(menu: Element): HTMLElement[] {
    if (!this.#index) {
      this.#index = new Map();
      const commanding = memberOf(this.#root as ParentNode, 'querySelectorAll')(COMMANDING);
      for (const button of [...commanding].filter(isOpener)) {
        if (!isReady(button)) this.#await(button);
        const id = button.getAttribute('commandfor');
        const buttons = this.#index.get(id) ?? [];
        buttons.push(button);
        this.#index.set(id, buttons);
      }
    }
    // `commandForElement` leaves the attribute empty.
    const candidates = [...new Set([menu.id, ''])].flatMap((id) => this.#index?.get(id) ?? []);
    return candidates.filter((button) => targetOf(button) === menu);
  }

  handleEvent(event: Event): void {
    const button = (event.composedPath() as Node[]).find(isOpener);
    const isOnButton = button && (event.target === button || event.target === controlOf(button));
    if (isOnButton) this.#clients.get(targetOf(button) as Element)?.onKeydown(event as KeyboardEvent, button);
  }

  /** Tells a custom element's menu once that has rendered the button inside it. */
  #await(button: HTMLElement): void {
    const id = button.getAttribute('commandfor');
    void customElements
      .whenDefined(button.localName)
      .then(() => setTimeout(() => this.#clientOf(id)?.onChange()));
  }

  #clientOf(id: string | null): Client | undefined {
    return this.#clients.get(memberOf(this.#root, 'getElementById')(id ?? '') as Element);
  }

  #leave({ menu }: Client): void {
    this.#clients.delete(menu);
    // A menu that is being swapped in for this one has the buttons from now on.
    if (this.#clients.size > 0) return this.#clientOf(menu.id)?.onChange();
    byRoot.delete(this.#root);
    memberOf(this.#root as Node, 'removeEventListener')('keydown', this);
    this.#observer.disconnect();
    this.forget();
  }

  #onRecords(records: MutationRecord[]): void {
    const ids = new Set<string | null>();
    const note = (node: Node): void => {
      ids.add(memberOf(node as Element, 'getAttribute')?.('commandfor') ?? null);
    };
    for (const { target, attributeName, oldValue, addedNodes, removedNodes } of records) {
      if (attributeName) note(target);
      if (attributeName === 'commandfor') ids.add(oldValue);
      for (const node of [...addedNodes, ...removedNodes]) {
        note(node);
        memberOf(node as Element, 'querySelectorAll')?.(COMMANDING).forEach(note);
      }
    }
    ids.delete(null);
    if (ids.size > 0) this.forget();
    const clients = ids.has('') ? [...this.#clients.values()] : [...ids].map((id) => this.#clientOf(id));
    for (const client of clients) client?.onChange();
  }
}
