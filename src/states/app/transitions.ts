import { EVENT_DEPTH, loopError, MAX_DEPTH } from '../../shared/guard.js';
import { nameOf, quote, report } from '../../shared/messages.js';
import { obtain } from '../../shared/obtain.js';
import { getApp } from './app.js';
import { commit, commitSoon, seal, touch } from './queue.js';
import { groupOf } from './scope.js';
import type { StateDetail, StateOwner } from './types.js';

type Answer = Pick<StateDetail, 'value'>;

/** The state's elements, in the order of their arrival. */
export function ownersOf(name: string): StateOwner[] {
  return [...(getApp().owners.get(name) ?? [])];
}

/** The element that speaks for the state. */
export function elementOf(name: string): Element | undefined {
  const [first] = getApp().owners.get(name) ?? [];
  return first?.element;
}

/** Has `owner` depart after this task. A move is a removal and an insertion, and only then can they be told apart. */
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

/** Sends away the state's owners that have left the page, whose exit must come before anything new. */
export function dropLeavers(name: string): void {
  const { leavers } = getApp();
  if (leavers.size) for (const owner of ownersOf(name)) if (leavers.has(owner)) owner.depart();
}

function leaveGroup(name: string): void {
  const { entered, groups } = getApp();
  groups.delete(entered.get(name)!);
}

/** Makes `name` the entered state of its element's group, unless the present one refuses to exit. */
export function claimGroup(name: string, quiet?: boolean): boolean {
  const { entered, groups } = getApp();
  const group = groupOf(elementOf(name));
  const rival = groups.get(group!);
  if (rival && rival !== name) {
    transition(rival, false, 'group', quiet);
    if (groups.has(group!)) return false;
  }
  leaveGroup(name);
  entered.set(name, group);
  if (group) groups.set(group, name);
  return true;
}

/** Tells the owners and the taps of a change that has been made, or `late`, that its element has arrived. */
function announce(on: boolean, detail: StateDetail, late?: boolean): void {
  const app = getApp();
  const owners = ownersOf(detail.name);
  touch('currentState');
  for (const owner of owners) owner.follow(on, detail);
  for (const tap of app.taps.values()) {
    const call = tap(on, detail, owners[0]?.element, late);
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
  if (!chain || chain.stopped) return !!chain;
  const count = (chain.attempts.get(name) ?? 0) + 1;
  chain.attempts.set(name, count);
  // The count finds a loop that branches long before the depth would.
  chain.stopped = Math.max(count, chain.depth) > MAX_DEPTH;
  const element = elementOf(name);
  if (chain.stopped) report(loopError(element ? nameOf(element) : quote(name)));
  return chain.stopped;
}

function isAllowed(owners: StateOwner[], on: boolean, detail: StateDetail): boolean {
  const { chain = { depth: 0 } } = getApp();
  chain.depth += EVENT_DEPTH;
  const allowed = owners.every((owner) => owner.allows(on, detail));
  chain.depth -= EVENT_DEPTH;
  return allowed;
}

/**
 * Enters or exits a state if its elements allow it. Subscribers get a snapshot of each change, but
 * hear of `quiet` ones, which elements bring with them into the page, together.
 */
export function transition(
  name: string,
  on: boolean,
  reason: string,
  quiet?: boolean,
  answer?: Answer,
): void {
  const { entered } = getApp();
  const detail = { name, reason, ...answer };
  dropLeavers(name);
  if (entered.has(name) === on || isLooping(name)) return;
  // A listener may make the change itself while it is being asked.
  if (!isAllowed(ownersOf(name), on, detail) || entered.has(name) === on) return;
  if (!quiet) seal();
  if (!on) forceExit(name, reason, answer);
  else if (claimGroup(name, true)) announce(on, detail);
}

/** Enters or exits a state, runs what listens to it, and returns whether it is entered in the end. */
export function changeState(name: string, on: boolean, reason = 'api', value?: unknown): boolean {
  commit(() => transition(name, on, reason, false, !on && typeof value === 'string' ? { value } : {}));
  return getApp().entered.has(name);
}

/** Gives a state an owner, which takes the state on if it is already entered, or else brings it if `wants`. */
export function register(owner: StateOwner, name: string, wants: boolean, reason: string): void {
  const { entered, owners } = getApp();
  obtain(owners, (owner.name = name), () => new Set()).add(owner);
  touch('registeredStates');
  commitSoon();
  const detail = { name, reason: wants ? reason : 'api' };
  if (!entered.has(name)) {
    if (wants) transition(name, true, reason, true);
  } else if (isAllowed([owner], true, detail) && entered.has(name) && claimGroup(name, true))
    announce(true, detail, true);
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
  } else owner.follow(false, { name, reason });
  all.delete(owner);
  owner.name = undefined;
  touch('registeredStates');
  commitSoon();
}
