import type { Callback } from '../../shared/guard.js';
import { entryOf, tableOf } from '../kernel/blueprint.js';
import { addCheck, checkMethods, type Check } from '../kernel/checks.js';
import { Connectors } from '../kernel/connectors.js';
import { BLUEPRINT, type Blueprint } from '../kernel/host.js';
import { parseEventName } from './keys.js';
import { NamedQueries, selectorCheck } from '../kernel/query.js';
import type { Binding, UiEventOptions } from './binding.js';
import { UiEvents } from './feature.js';
import { DIRECT_TARGETS, listenDirectly, OwnEvents } from './direct.js';
import { MisspeltBindings } from './misspelt.js';

/** Adds a handler for one or more events. Declaring the same `member` for them again, as an override does, replaces it. */
export function addBinding(
  blueprint: Blueprint,
  member: string,
  handler: Callback,
  target: string,
  events: string | readonly string[],
  options?: UiEventOptions,
): void {
  const names = [events].flat().join(' ').trim().split(/\s+/);
  for (const name of names) {
    const binding: Binding = {
      ...options,
      ...parseEventName(name),
      handler,
      target,
      selector: target,
      calledOnce: new WeakSet(),
    };
    const key = `${String(member)} (${name} on ${target})`;
    if (DIRECT_TARGETS.includes(target)) {
      tableOf(blueprint, Connectors).set(key, (host) => listenDirectly(host, binding));
      if (target === 'this') tableOf(blueprint, OwnEvents).set(key, binding);
    } else {
      tableOf(blueprint, UiEvents).set(key, binding);
    }
    DEV: tableOf(blueprint, MisspeltBindings).set(key, { member: String(member), event: name, binding });
    addCheck(blueprint, key, bindingCheck(binding));
  }
}

function bindingCheck(binding: Binding): Check {
  const checkSelector = selectorCheck(binding);
  return (host) => {
    const namesUiElement = !!entryOf(host[BLUEPRINT], NamedQueries, binding.target);
    const targetFault = namesUiElement ? undefined : checkSelector(host);
    const eventFault = binding.type ? binding.fault : 'name an event.';
    return targetFault ?? eventFault ?? checkMethods(host, [binding.handler]);
  };
}
