// The browser reads `observedAttributes` when a class is defined. A prop that comes later, as those of an
// options object do, follows its attribute with an observer, and by looking whenever it is used.
import { afterCallback } from '../../shared/guard.js';
import { tableOf } from '../kernel/blueprint.js';
import { STAGE, type Feature, type Host } from '../kernel/host.js';
import { Props } from './feature.js';
import { SLOTS, type PropHost } from './prop-state.js';
import type { Slot } from './types.js';
import { receive } from './values.js';

let observer: MutationObserver | undefined;

function pull(host: Host, slot: Slot, writing?: boolean): void {
  // In an upgrade the attribute is there before the constructor, but counts as coming after it.
  if (writing && !host[STAGE] && host.matches?.(':not(:defined)')) return;
  receive(host, slot, host.getAttribute(slot.prop.attributeName));
}

function pullAll(records: MutationRecord[]): void {
  for (const { target } of records) {
    const host = target as PropHost;
    for (let slot = host[SLOTS]; slot; slot = slot.next) slot.prop.pull?.(host, slot);
  }
}

/** Its table lists the attributes that the browser reports. It serves the props that have another. */
export const ObservedAttributes: Feature<true> = (observed, blueprint) => {
  const props = tableOf(blueprint, Props);
  const attributeFilter: string[] = [];
  props.forEach((prop, name) => {
    if (prop.attribute === false || observed.has(prop.attributeName)) return;
    attributeFilter.push(prop.attributeName);
    props.set(name, { ...prop, pull });
  });
  if (!attributeFilter[0] || !globalThis.MutationObserver) return;
  if (!observer) {
    observer = new MutationObserver(pullAll);
    afterCallback.push(() => pullAll(observer!.takeRecords()));
  }
  return { create: (host) => observer!.observe(host, { attributeFilter }) };
};
