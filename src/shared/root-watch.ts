// States, menus, actions and `defineLazy` all look for markup anywhere in a document or shadow root. They share one observer.
import { memberOf } from './dom.js';
import { sharedByCopies } from './global.js';
import { obtain } from './obtain.js';

/** With more records than this, searching the root once costs less than looking at each. */
const LARGE_BATCH = 200;

/** What one feature wants to hear of a root. Other releases call it too, so it may only grow. */
export interface RootWatcher {
  readonly attributes: readonly string[];
  /** One of those attributes has changed. */
  changed?(element: Element): void;
  /** An element has been added or removed, with all that is in it. It may have moved again since. */
  added(element: Element): void;
  removed?(element: Element): void;
  /** Too much has changed to tell one by one. */
  searchAll(): void;
}

interface Watch {
  watchers: Set<RootWatcher>;
  observer: MutationObserver;
}

function elementsIn(nodes: NodeList): Element[] {
  return [...nodes].filter((node): node is Element => memberOf(node, 'nodeType') === Node.ELEMENT_NODE);
}

function tell(watcher: RootWatcher, records: MutationRecord[]): void {
  if (records.length > LARGE_BATCH) return watcher.searchAll();
  for (const { target, attributeName, addedNodes, removedNodes } of records) {
    if (attributeName && watcher.attributes.includes(attributeName)) watcher.changed?.(target as Element);
    for (const element of elementsIn(addedNodes)) watcher.added(element);
    for (const element of elementsIn(removedNodes)) watcher.removed?.(element);
  }
}

function createWatch(): Watch {
  const watchers = new Set<RootWatcher>();
  const observer = new MutationObserver((records) => {
    for (const watcher of watchers) tell(watcher, records);
  });
  return { watchers, observer };
}

/** Tells `watcher` of the changes in `root` until the returned function is called. */
export function watchRoot(root: Node, watcher: RootWatcher): () => void {
  const watches = sharedByCopies('rootWatches', () => new WeakMap<Node, Watch>());
  const { watchers, observer } = obtain(watches, root, createWatch);
  watchers.add(watcher);
  const attributeFilter = [...watchers].flatMap(({ attributes }) => attributes);
  observer.observe(root, { subtree: true, childList: true, attributeFilter });
  return () => {
    watchers.delete(watcher);
    if (watchers.size === 0) observer.disconnect();
  };
}
