// Knows the labels of a document or a shadow root, and tells a field when a label or a hint of its own arrives.
// The browser's `labels` searches the whole tree for each field, and announces nothing.
import { memberOf } from '../shared/dom.js';
import { obtain } from '../shared/obtain.js';

type Root = Document | ShadowRoot;

/** With more records than this, one search of the root is quicker than one for each. */
const LARGE_BATCH = 200;

const indexes = new WeakMap<Node, PageIndex>();

function file<Item>(byId: Map<string, Set<Item>>, id: string, item: Item): void {
  obtain(byId, id, () => new Set()).add(item);
}

function unfile<Item>(byId: Map<string, Set<Item>>, id: string, item: Item): void {
  const items = byId.get(id);
  if (items?.delete(item) && items.size === 0) byId.delete(id);
}

class PageIndex {
  readonly #root: Root;
  readonly #observer = new MutationObserver((records) => this.#read(records));
  readonly #labelsById = new Map<string, Set<HTMLLabelElement>>();
  readonly #idByLabel = new Map<HTMLLabelElement, string>();
  readonly #listenersById = new Map<string, Set<() => void>>();
  readonly #idsByListener = new Map<() => void, readonly string[]>();
  readonly #due = new Set<() => void>();

  constructor(root: Root) {
    this.#root = root;
    this.#observer.observe(root, { childList: true, subtree: true, attributeFilter: ['for', 'id'] });
    for (const label of root.querySelectorAll('label')) this.#noteLabel(label);
  }

  /** The same as `element.labels`. */
  labelsOf(element: Element): HTMLLabelElement[] {
    this.#read(this.#observer.takeRecords());
    const candidates = new Set(this.#labelsById.get(element.id));
    for (let label = element.closest('label'); label; label = label.parentElement?.closest('label') ?? null) {
      candidates.add(label);
    }
    return [...candidates]
      .filter((label) => label.control === element)
      .sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
  }

  /** Calls `listener` when an element with one of the ids, or a label for one, comes or goes. It replaces the earlier ids. */
  listen(listener: () => void, ids: readonly string[]): void {
    this.#dropIds(listener);
    this.#idsByListener.set(listener, ids);
    for (const id of ids) file(this.#listenersById, id, listener);
  }

  /** The index ends with its last listener. */
  stop(listener: () => void): void {
    this.#dropIds(listener);
    this.#idsByListener.delete(listener);
    if (this.#idsByListener.size > 0) return;
    this.#observer.disconnect();
    indexes.delete(this.#root);
  }

  #dropIds(listener: () => void): void {
    for (const id of this.#idsByListener.get(listener) ?? []) unfile(this.#listenersById, id, listener);
  }

  #read(records: MutationRecord[]): void {
    if (records.length > LARGE_BATCH) return this.#readAll();
    for (const { type, target, addedNodes, removedNodes } of records) {
      if (type === 'attributes') this.#note(target as Element);
      for (const node of [...addedNodes, ...removedNodes]) this.#search(node);
    }
  }

  #readAll(): void {
    const labels = new Set([...this.#idByLabel.keys(), ...this.#root.querySelectorAll('label')]);
    for (const label of labels) this.#noteLabel(label);
    for (const id of this.#listenersById.keys()) this.#tell(id);
  }

  #search(node: Node): void {
    if (memberOf(node, 'nodeType') !== Node.ELEMENT_NODE) return;
    this.#note(node as Element);
    if (!memberOf(node, 'firstElementChild')) return;
    for (const element of Element.prototype.querySelectorAll.call(node, 'label, [id]')) this.#note(element);
  }

  #note(element: Element): void {
    this.#tell(memberOf(element, 'id'));
    if (element.localName === 'label') this.#noteLabel(element as HTMLLabelElement);
  }

  #noteLabel(label: HTMLLabelElement): void {
    const before = this.#idByLabel.get(label) ?? '';
    const id = label.getRootNode() === this.#root ? label.htmlFor : '';
    if (id === before) return;
    unfile(this.#labelsById, before, label);
    this.#idByLabel.delete(label);
    this.#tell(before);
    if (!id) return;
    file(this.#labelsById, id, label);
    this.#idByLabel.set(label, id);
    this.#tell(id);
  }

  /** The listeners run later, since the records may be read while another field is at work. */
  #tell(id: string): void {
    for (const listener of this.#listenersById.get(id) ?? []) {
      if (this.#due.has(listener)) continue;
      this.#due.add(listener);
      queueMicrotask(() => {
        this.#due.delete(listener);
        listener();
      });
    }
  }
}

export type { PageIndex };

/** The index of the tree that a connected element is in. Whoever asks for it listens, and stops on leaving. */
export function indexAround(element: Element): PageIndex {
  const root = element.getRootNode() as Root;
  return obtain(indexes, root, () => new PageIndex(root));
}
