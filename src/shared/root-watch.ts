// States, menus, actions, fields and `defineLazy` all look for markup anywhere in a document or shadow root. They share one observer.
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

/** Each watcher of a root, with the records that it has yet to be told of. */
type Watchers = Map<RootWatcher, MutationRecord[]>;

interface Watch {
  watchers: Watchers;
  observer: MutationObserver;
}

function elementsIn(nodes: NodeList): Element[] {
  return [...nodes].filter((node): node is Element => memberOf(node, 'nodeType') === Node.ELEMENT_NODE);
}

/** Hands each watcher the records that concern it, up to one more than it would look at. */
function distribute(watchers: Watchers, records: MutationRecord[]): void {
  for (const [watcher, untold] of watchers) {
    for (const record of records) {
      if (untold.length > LARGE_BATCH) break;
      if (!record.attributeName || watcher.attributes.includes(record.attributeName)) untold.push(record);
    }
  }
}

function tell(watcher: RootWatcher, untold: MutationRecord[]): void {
  const records = untold.splice(0);
  if (records.length > LARGE_BATCH) return watcher.searchAll();
  for (const { target, attributeName, addedNodes, removedNodes } of records) {
    if (attributeName) watcher.changed?.(target as Element);
    for (const element of elementsIn(addedNodes)) watcher.added(element);
    for (const element of elementsIn(removedNodes)) watcher.removed?.(element);
  }
}

function tellAll(watchers: Watchers): void {
  for (const [watcher, untold] of watchers) tell(watcher, untold);
}

function createWatch(): Watch {
  const watchers: Watchers = new Map();
  const observer = new MutationObserver((records) => {
    distribute(watchers, records);
    tellAll(watchers);
  });
  return { watchers, observer };
}

function watchOf(root: Node): Watch {
  const watches = sharedByCopies('rootWatches', () => new WeakMap<Node, Watch>());
  return obtain(watches, root, createWatch);
}

/** Tells `watcher` of the changes in `root` until the returned function is called. */
export function watchRoot(root: Node, watcher: RootWatcher): () => void {
  const { watchers, observer } = watchOf(root);
  watchers.set(watcher, []);
  const attributeFilter = [...watchers.keys()].flatMap(({ attributes }) => attributes);
  observer.observe(root, { subtree: true, childList: true, attributeFilter });
  return () => {
    watchers.delete(watcher);
    if (watchers.size === 0) observer.disconnect();
  };
}

/** Tells a watcher of `root` now what has changed so far. The others hear it in a microtask, not in the midst of the caller's work. */
export function catchUpOnRoot(root: Node, watcher: RootWatcher): void {
  const { watchers, observer } = watchOf(root);
  const records = observer.takeRecords();
  distribute(watchers, records);
  if (records.length > 0) queueMicrotask(() => tellAll(watchers));
  tell(watcher, watchers.get(watcher) ?? []);
}
