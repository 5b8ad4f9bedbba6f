// The store changes at once, but users' code hears of it through one queue. A change made by a
// listener therefore cannot overtake the change that the other listeners have yet to hear of.
import { attempt } from '../../shared/guard.js';
import { parserDone } from '../../shared/parsing.js';
import { getApp, type App } from './app.js';

/** Notes a change to the snapshot, and to which of its arrays. */
export function touch(list?: keyof App['lists']): void {
  const app = getApp();
  app.dirty = true;
  app.snapshot = undefined;
  if (list) app.lists[list] = undefined;
}

/** Queues the subscribers' calls for the changes so far, with the snapshot as it is now. */
export function seal(): void {
  const app = getApp();
  if (!app.dirty) return;
  app.dirty = false;
  for (const watcher of app.watchers) {
    const call = watcher();
    if (call) app.queue.push(call);
  }
}

/** Makes a change, then runs the queue unless a caller further out is going to. */
export function commit(change?: () => void): void {
  const app = getApp();
  if (app.chain) return change?.();
  const chain = (app.chain = { attempts: new Map<string, number>(), depth: 0 });
  try {
    change?.();
  } finally {
    while (app.queue.length || (seal(), app.queue.length)) {
      chain.depth++;
      app.queue.splice(0).forEach(attempt);
    }
    app.chain = undefined;
  }
}

/** Runs the queue once the current script, or the parser, is done: many arrivals make one notification. */
export function commitSoon(): void {
  const app = getApp();
  if (app.scheduled) return;
  app.scheduled = true;
  void (parserDone(globalThis.document) ?? Promise.resolve()).then(() => {
    app.scheduled = false;
    commit();
  });
}
