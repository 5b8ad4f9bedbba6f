import { depth, invoke, MAX_DEPTH, type Callback } from '../../shared/guard.js';
import type { Connector } from '../kernel/connectors.js';
import { findAll, shadowOf, type Query } from '../kernel/query.js';

/** Calls `added` and `removed` as matches come and go. What is there when the element leaves counts as gone. */
export function watchPresence(query: Query, added: Callback = '', removed: Callback = ''): Connector {
  return (host) => {
    let known = new Set<Element>();
    let isStopped = false;

    function compare(isCausedByCallbacks = false): void {
      const before = known;
      const now = new Set(isStopped ? [] : findAll(host, query));
      known = now;
      for (const node of before) if (!now.has(node)) invoke(host, removed, [node]);
      for (const node of now) if (!before.has(node)) invoke(host, added, [node]);
      // If the callbacks have changed the matches, compare again now and one level deeper, so that an endless loop is found.
      // New matches add to the depth too, or matches that double each round would fill the memory long before the limit.
      const growth = isCausedByCallbacks ? Math.max(now.size - before.size, 0) / MAX_DEPTH : 0;
      if (observer.takeRecords().length > 0) invoke(host, compare, [true], depth + growth);
    }

    const observer = new MutationObserver(() => compare());
    for (const root of [host, shadowOf(host)]) {
      if (root) observer.observe(root, { childList: true, subtree: true, attributes: true });
    }
    queueMicrotask(() => compare());
    return () => {
      isStopped = true;
      observer.disconnect();
      compare();
    };
  };
}
