import type { Callback } from '../../shared/guard.js';
import { quote } from '../../shared/messages.js';
import { checkMethods, type Description } from '../description.js';
import { description as describedBy } from '../hooks.js';
import { selectorCheck, type UiQuery } from '../ui/query.js';
import { parseEventName, type EventName } from './keys.js';

/** The options of `@uiEvent`. */
export interface UiEventOptions {
  capture?: boolean;
  passive?: boolean;
  /** Call the handler at most once for each element. */
  once?: boolean;
  /** Call `preventDefault()` first. */
  prevent?: boolean;
  /** Call `stopPropagation()` first. */
  stop?: boolean;
}

/** One handler for one event of one target. */
export interface Binding extends EventName, UiEventOptions {
  handler: Callback;
  target: string;
  /** The target as a selector, for when it names no ui element. */
  query: UiQuery;
}

/** Adds a handler for one or more events. An override that declares the same again replaces it. */
export function addBinding(
  { bindings, checks, cache }: Description,
  handler: Callback,
  target: string,
  events: string | readonly string[],
  options?: UiEventOptions,
): void {
  if (cache.channels) throw new Error(`@uiEvent ${String(handler)}: apply it before the class is defined.`);
  const query = { selector: target };
  const checkSelector = selectorCheck(query);
  for (const name of [events].flat().join(' ').trim().split(/\s+/)) {
    const binding = { ...options, ...parseEventName(name), handler, target, query };
    const key = `${typeof handler === 'string' ? handler : `handler ${bindings.size}`} (${name} on ${target})`;
    bindings.set(key, binding);
    checks.set(key, (host) => {
      const selectorFault = host[describedBy].ui.has(target) ? undefined : checkSelector(host);
      const nameFault = name ? binding.fault && `${quote(name)} ${binding.fault}` : 'name an event.';
      return selectorFault ?? nameFault ?? checkMethods(host, [handler ?? '']);
    });
  }
}
