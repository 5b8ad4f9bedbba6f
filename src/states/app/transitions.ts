import { EVENT_DEPTH, loopError, MAX_DEPTH } from '../../shared/guard.js';
import { nameOf, quote, report } from '../../shared/messages.js';
import { obtain } from '../../shared/obtain.js';
import { getApp } from './app.js';
import { commit, commitSoon, queueSubscribers, markChanged } from './queue.js';
import { groupOf } from './scope.js';
import type { StateDetail, StateOwner } from './types.js';

type Answer = Pick<StateDetail, 'value'>;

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

function leaveGroup(name: string): void {
  const { entered, groups } = getApp();
  groups.delete(entered.get(name)!);
}

/** Makes `name` the entered state of its element's group, unless the present one refuses to exit. */
export function claimGroup(name: string, batched?: boolean): boolean {
  const { entered, groups } = getApp();
  const group = groupOf(elementOf(name));
  const rival = groups.get(group!);
  if (rival && rival !== name) {
    transition(rival, false, 'group', batched);
    if (groups.has(group!)) return false;
  }
  leaveGroup(name);
  entered.set(name, group);
  if (group) groups.set(group, name);
  return true;
}

/** Tells the owners and the hooks of a change that has been made, or of an element's arrival in an entered state. */
function announce(on: boolean, detail: StateDetail, isArrival?: boolean): void {
  const app = getApp();
  const owners = ownersOf(detail.name);
  markChanged('currentState');
  for (const owner of owners) owner.follow(on, detail);
  for (const hook of app.taps.values()) {
    const call = hook(on, detail, owners[0]?.element, isArrival);
    if (call) app.queue.push(call);
  }
}

/** Exits a state without asking anyone. */
export function forceExit(name: string, reason: string, answer?: Answer): void {
  leaveGroup(name);
  if (getApp().entered.delete(name)) announce(false, { name, reason, ...answer });
}

/** Counts an attempt to change `name`, and tells whether the chain of listeners that it is part of is a loop. */
export function isLooping(name: string): boolean {
  const { chain } = getApp();
  if (!chain) return false;
  if (chain.stopped) return true;
  const count = (chain.attempts.get(name) ?? 0) + 1;
  chain.attempts.set(name, count);
  // A loop in which each listener makes several changes grows wide, not deep, so the attempts are counted too.
  chain.stopped = Math.max(count, chain.depth) > MAX_DEPTH;
  const element = elementOf(name);
  if (chain.stopped) report(loopError(element ? nameOf(element) : quote(name)));
  return chain.stopped;
}

/** Sends `beforeenter` or `beforeexit` to the owners, and returns whether none cancelled it. */
function isAllowed(owners: StateOwner[], on: boolean, detail: StateDetail): boolean {
  const { chain = { depth: 0 } } = getApp();
  chain.depth += EVENT_DEPTH;
  const allowed = owners.every((owner) => owner.allows(on, detail));
  chain.depth -= EVENT_DEPTH;
  return allowed;
}

/**
 * Enters or exits a state if its elements allow it. Subscribers get a snapshot of each change. A `batched` one, such as
 * an element's arrival with `entered`, shares its snapshot with the changes before it.
 */
export function transition(
  name: string,
  on: boolean,
  reason: string,
  batched?: boolean,
  answer?: Answer,
): void {
  const { entered } = getApp();
  const detail = { name, reason, ...answer };
  finishDepartures(name);
  if (entered.has(name) === on || isLooping(name)) return;
  if (!isAllowed(ownersOf(name), on, detail)) return;
  // A listener may have made the change itself while it was being asked.
  if (entered.has(name) === on) return;
  if (!batched) queueSubscribers();
  if (!on) forceExit(name, reason, answer);
  else if (claimGroup(name, true)) announce(on, detail);
}

/** Enters or exits a state, runs what listens to it, and returns whether it is entered in the end. */
export function changeState(name: string, on: boolean, reason = 'api', value?: unknown): boolean {
  const answer = !on && typeof value === 'string' ? { value } : {};
  commit(() => transition(name, on, reason, false, answer));
  return getApp().entered.has(name);
}

/** Gives a state an owner, which follows the state if that is already entered, and otherwise enters it if it `wantsToEnter`. */
export function register(owner: StateOwner, name: string, wantsToEnter: boolean, reason: string): void {
  const { entered, owners } = getApp();
  owner.name = name;
  obtain(owners, name, () => new Set()).add(owner);
  markChanged('registeredStates');
  commitSoon();
  if (!entered.has(name)) {
    if (wantsToEnter) transition(name, true, reason, true);
    return;
  }
  const detail = { name, reason: wantsToEnter ? reason : 'api' };
  // A `beforeenter` listener may exit the state, so that is checked again after it.
  const staysEntered = isAllowed([owner], true, detail) && entered.has(name) && claimGroup(name, true);
  if (staysEntered) announce(true, detail, true);
  else forceExit(name, reason);
}

/** Takes an owner from its state, which exits with its last owner. */
export function unregister(owner: StateOwner, reason: string): void {
  const { owners } = getApp();
  const name = owner.name!;
  const all = owners.get(name)!;
  if (all.size === 1) {
    forceExit(name, reason);
    owners.delete(name);
  } else {
    owner.follow(false, { name, reason });
  }
  all.delete(owner);
  owner.name = undefined;
  markChanged('registeredStates');
  commitSoon();
}
