import { handle, type Callback } from '../../shared/guard.js';
import { TRACE, type Host } from '../kernel/host.js';
import type { EventName } from './keys.js';
import type { Query } from '../kernel/query.js';

/** The options of `@uiEvent`. All are off by default. */
export interface UiEventOptions {
  /** Call the handler while the event is on its way down, as with `addEventListener`. */
  capture?: boolean;
  /** Promise not to call `preventDefault()`, as with `addEventListener`. */
  passive?: boolean;
  /** Call the handler at most once for each element. */
  once?: boolean;
  /** Call `preventDefault()` first. */
  prevent?: boolean;
  /** Call `stopPropagation()` first. */
  stop?: boolean;
}

/** Their keys, for the warning about an unknown one. */
export const EVENT_KEYS = {
  capture: true,
  passive: true,
  once: true,
  prevent: true,
  stop: true,
} satisfies Record<keyof UiEventOptions, true>;

/** One handler for one event of one target. It is also the query for when the target names no ui element. */
export interface Binding extends EventName, UiEventOptions, Query {
  handler: Callback;
  target: string;
  /** The elements that have had their one call. */
  calledOnce: WeakSet<Host>;
}

/** Runs one handler, if its key filter and `once` allow. */
export function fire(host: Host, binding: Binding, event: Event): void {
  if (binding.accepts?.(event as KeyboardEvent) === false || !host.isConnected) return;
  if (binding.once) {
    if (binding.calledOnce.has(host)) return;
    binding.calledOnce.add(host);
  }
  if (binding.prevent) event.preventDefault();
  if (binding.stop) event.stopPropagation();
  host[TRACE]?.('handler', binding.handler, event.type);
  handle(host, binding.handler, event);
}
