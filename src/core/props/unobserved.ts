// The browser reads `observedAttributes` when a class is defined. A prop that comes later, as those of an
// options object do, follows its attribute with an observer, and by looking whenever it is used.
import { afterCallback } from '../../shared/guard.js';
import { tableOf } from '../kernel/blueprint.js';
import { CONSTRUCTING, STAGE, type Feature, type Host } from '../kernel/host.js';
import { Props } from './feature.js';
import { FIRST_PROP, type PropHost } from './prop-state.js';
import type { PropState } from './types.js';
import { setFromAttribute } from './values.js';

let observer: MutationObserver | undefined;

function readAttribute(host: Host, state: PropState, isBeforeAssignment?: boolean): void {
  // In an upgrade the attribute is there before the constructor, but counts as coming after it.
  const isUpgrading = isBeforeAssignment && host[STAGE] === CONSTRUCTING && host.matches?.(':not(:defined)');
  if (isUpgrading) return;
  setFromAttribute(host, state, host.getAttribute(state.prop.attributeName));
}

function readAttributes(records: MutationRecord[]): void {
  for (const { target } of records) {
    const host = target as PropHost;
    for (let state = host[FIRST_PROP]; state; state = state.next) state.prop.readAttribute?.(host, state);
  }
}

/**
 * The table lists the attributes that the browser reports. The feature watches the attributes of all other props with
 * an observer.
 */
export const ObservedAttributes: Feature<true> = (observed, blueprint) => {
  const props = tableOf(blueprint, Props);
  const attributeFilter: string[] = [];
  props.forEach((prop, name) => {
    if (prop.attribute === false || observed.has(prop.attributeName)) return;
    attributeFilter.push(prop.attributeName);
    props.set(name, { ...prop, readAttribute });
  });
  if (attributeFilter.length === 0 || !globalThis.MutationObserver) return undefined;
  if (!observer) {
    observer = new MutationObserver(readAttributes);
    afterCallback.push(() => readAttributes(observer!.takeRecords()));
  }
  return { create: (host) => observer!.observe(host, { attributeFilter }) };
};
