import { loopError, MAX_DEPTH } from '../../shared/guard.js';
import { nameOf, quote, report } from '../../shared/messages.js';
import { getApp } from './app.js';
import { elementOf } from './owners.js';

/**
 * A loop in which each listener makes several changes would use up all memory long before it reached `MAX_DEPTH`. So it
 * also counts as a loop when this many calls wait in the queue, at a depth over `FREE_DEPTH`.
 */
const MAX_WAITING = 10_000;

/**
 * Up to this depth the queue has no limit: a listener may make any number of changes, and so may the listeners of
 * those.
 */
const FREE_DEPTH = 2;

/** Whether the listeners that want to change `name` keep causing one another. The first time, that is reported. */
export function isLooping(name: string): boolean {
  const { chain, queue } = getApp();
  if (!chain) return false;
  if (chain.stopped) return true;
  const isTooWide = chain.depth > FREE_DEPTH && queue.length > MAX_WAITING;
  chain.stopped = chain.depth > MAX_DEPTH || isTooWide;
  const element = elementOf(name);
  if (chain.stopped) report(loopError(element ? nameOf(element) : quote(name)));
  return chain.stopped;
}
