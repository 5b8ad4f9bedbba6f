// The store changes at once, but users' code hears of it through one queue. A change made by a
// listener therefore cannot overtake the change that the other listeners have yet to hear of.
import { attempt } from '../../shared/guard.js';
import { parserDone } from '../../shared/parsing.js';
import { getApp, type App } from './app.js';

/** Notes that the snapshot is out of date, and which of its arrays must be made again. */
export function markChanged(list?: keyof App['lists']): void {
  const app = getApp();
  app.dirty = true;
  app.snapshot = undefined;
  if (list) app.lists[list] = undefined;
}

/** Queues the subscribers' calls for the changes so far, with the snapshot as it is now. */
export function queueSubscribers(): void {
  const app = getApp();
  if (!app.dirty) return;
  app.dirty = false;
  for (const watcher of app.watchers) {
    const call = watcher();
    if (call) app.queue.push(call);
  }
}

/** Runs the queued calls, and those that they queue in turn. The subscribers come when nothing else is left. */
function runQueue(chain: { depth: number }): void {
  const { queue } = getApp();
  for (;;) {
    if (queue.length === 0) queueSubscribers();
    if (queue.length === 0) return;
    chain.depth += 1;
    queue.splice(0).forEach(attempt);
  }
}

/** Makes a change, then runs the queue unless a caller further out is going to. */
export function commit(change?: () => void): void {
  const app = getApp();
  if (app.chain) return change?.();
  const chain = { attempts: new Map<string, number>(), depth: 0 };
  app.chain = chain;
  try {
    change?.();
  } finally {
    runQueue(chain);
    app.chain = undefined;
  }
}

/** Runs the queue once the current script, or the parser, is done: many arrivals make one notification. */
export function commitSoon(): void {
  const app = getApp();
  if (app.scheduled) return;
  app.scheduled = true;
  const ready = parserDone(globalThis.document) ?? Promise.resolve();
  void ready.then(() => {
    app.scheduled = false;
    commit();
  });
}
