import { memberOf, pageMember } from '../../shared/dom.js';
import { obtain } from '../../shared/obtain.js';
import { watchRoot } from '../../shared/root-watch.js';
import type { ControllerHost } from '../host.js';

type Root = Document | ShadowRoot;
type Invoker = HTMLElement & { commandForElement?: Element | null };

const byRoot = new WeakMap<Node, RootInvokers>();

function invokersIn(parent: ParentNode): Invoker[] {
  return [...pageMember(parent, 'querySelectorAll')<Invoker>('[commandfor]')];
}

/** The invokers of one document or shadow root. All the hosts in it share one search. */
export class RootInvokers {
  readonly #root: Root;
  readonly #hosts = new Set<Element>();
  /** The `commandfor` that each had at the last search. */
  readonly #ids = new WeakMap<Element, string>();
  readonly #stopWatching: () => void;
  #index: Map<string, Invoker[]> | undefined;

  /** Has `host` updated for each change to its invokers, until it leaves. */
  static join(host: ControllerHost): RootInvokers {
    const root = host.getRootNode() as Root;
    const invokers = obtain(byRoot, root, () => new RootInvokers(root));
    invokers.#hosts.add(host);
    return invokers;
  }

  private constructor(root: Root) {
    this.#root = root;
    const onTree = (element: Element): void =>
      [element, ...invokersIn(element)].forEach((each) => this.#onChange(each));
    this.#stopWatching = watchRoot(root, {
      // Beside those that make an invoker, the ones that a host is likely to write and a morph to take away.
      attributes: ['commandfor', 'command', 'id', 'type', 'aria-haspopup', 'aria-controls'],
      changed: (element) => this.#onChange(element),
      added: onTree,
      removed: onTree,
      searchAll: () => {
        this.forget();
        this.#update('');
      },
    });
  }

  leave(host: Element): void {
    this.#hosts.delete(host);
    // A host that is being swapped in for this one has the invokers from now on.
    if (this.#hosts.size > 0) return host.id ? this.#update(host.id) : undefined;
    byRoot.delete(this.#root);
    this.#stopWatching();
  }

  forget(): void {
    this.#index = undefined;
  }

  of(host: Element): HTMLElement[] {
    this.#index ??= this.#search();
    // `commandForElement` leaves the attribute empty.
    const candidates = [...new Set([host.id, ''])].flatMap((id) => this.#index?.get(id) ?? []);
    return candidates.filter(
      (button) => (button.commandForElement ?? this.#byId(this.#ids.get(button)!)) === host,
    );
  }

  #search(): Map<string, Invoker[]> {
    const index = new Map<string, Invoker[]>();
    for (const button of invokersIn(this.#root)) {
      const id = memberOf(button, 'getAttribute').call(button, 'commandfor')!;
      this.#ids.set(button, id);
      obtain(index, id, () => []).push(button);
    }
    return index;
  }

  #byId(id: string): Element | null {
    return pageMember(this.#root, 'getElementById')(id);
  }

  #onChange(element: Element): void {
    const now = memberOf(element, 'getAttribute').call(element, 'commandfor') ?? undefined;
    for (const id of new Set([now, this.#ids.get(element)])) {
      if (id === undefined) continue;
      this.forget();
      this.#update(id);
    }
  }

  /** Updates the host with the id. An invoker with none may be any host's. */
  #update(id: string): void {
    for (const host of id ? [this.#byId(id)] : this.#hosts) {
      if (host && this.#hosts.has(host)) (host as ControllerHost).requestUpdate();
    }
  }
}
