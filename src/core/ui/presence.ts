import { depth, invoke, type Callback } from '../../shared/guard.js';
import type { Connector } from '../description.js';
import { findAll, shadowOf, type UiQuery } from './query.js';

/** Calls `added` and `removed` as matches come and go. What is there when the element leaves counts as gone. */
export function watchPresence(query: UiQuery, added: Callback = '', removed: Callback = ''): Connector {
  return (host) => {
    let known = new Set<Element>();
    let stopped = false;

    function compare(from = depth): void {
      const before = known;
      const now = (known = new Set(stopped ? [] : findAll(host, query)));
      for (const node of before) if (!now.has(node)) invoke(host, removed, [node], from);
      for (const node of now) if (!before.has(node)) invoke(host, added, [node], from);
      // What the callbacks changed is their doing, which a later call of the observer could not tell.
      if (observer.takeRecords().length) compare(from + 1);
    }

    const observer = new MutationObserver(() => compare());
    for (const root of [host, shadowOf(host)]) {
      if (root) observer.observe(root, { childList: true, subtree: true, attributes: true });
    }
    queueMicrotask(compare);
    return () => {
      stopped = true;
      observer.disconnect();
      compare();
    };
  };
}
