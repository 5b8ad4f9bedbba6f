// The elements of each state, and their departure from the store.
import { getApp } from './app.js';
import type { StateOwner } from './types.js';

/** The state's elements, in the order of their arrival. */
export function ownersOf(name: string): StateOwner[] {
  return [...(getApp().owners.get(name) ?? [])];
}

/** The state's first element, whose attributes, such as `state-group`, apply to the state. */
export function elementOf(name: string): Element | undefined {
  const [first] = getApp().owners.get(name) ?? [];
  return first?.element;
}

/** Has `owner` depart after this task. A move begins with a removal too, so only then is it known that the element has left. */
export function expectDeparture(owner: StateOwner): void {
  const app = getApp();
  app.leavers.add(owner);
  if (app.awaitsLeavers) return;
  app.awaitsLeavers = true;
  setTimeout(() => {
    app.awaitsLeavers = false;
    for (const leaver of app.leavers) leaver.depart();
  });
}

/** Has the state's removed elements depart now, so that their exit comes before the next change. */
export function finishDepartures(name: string): void {
  const { leavers } = getApp();
  if (leavers.size === 0) return;
  for (const owner of ownersOf(name)) {
    if (leavers.has(owner)) owner.depart();
  }
}
