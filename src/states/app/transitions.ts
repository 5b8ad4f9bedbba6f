// How a state is entered and exited: who is asked, what changes in the store, and who is told.
import { EVENT_DEPTH } from '../../shared/guard.js';
import { obtain } from '../../shared/obtain.js';
import { getApp } from './app.js';
import { detailOf, remember, valueOf, type Cause } from './details.js';
import { isLooping } from './loops.js';
import { elementOf, finishDepartures, ownersOf } from './owners.js';
import { commit, commitSoon, markChanged, queueSubscribers } from './queue.js';
import { groupOf } from './scope.js';
import type { StateDetail, StateOwner } from './types.js';

/**
 * Runs once a change is allowed, and before it is made. A script or a button passes `queueSubscribers`, so that
 * subscribers get a snapshot of each change. The arrivals of elements pass nothing, and so share one snapshot.
 */
type BeforeChange = () => void;

/** Sends `beforeenter` or `beforeexit` to the owners, and returns whether none cancelled it. */
function isAllowed(owners: StateOwner[], on: boolean, detail: StateDetail): boolean {
  const { chain = { depth: 0 } } = getApp();
  chain.depth += EVENT_DEPTH;
  const allowed = owners.every((owner) => owner.allows(on, detail));
  chain.depth -= EVENT_DEPTH;
  return allowed;
}

/** Tells the owners and the hooks of a change that has been made, or of an element's arrival in an entered state. */
function announce(on: boolean, detail: StateDetail, isArrival?: boolean): void {
  const app = getApp();
  const owners = ownersOf(detail.name);
  remember(on, detail);
  markChanged('currentState');
  for (const owner of owners) owner.follow(on, detail);
  for (const hook of app.taps.values()) {
    const call = hook(on, detail, owners[0]?.element, isArrival);
    if (call) app.queue.push(call);
  }
}

function leaveGroup(name: string): void {
  const { entered, groups } = getApp();
  groups.delete(entered.get(name)!);
}

/** Exits a state without asking anyone. */
export function forceExit(name: string, cause: Cause): void {
  leaveGroup(name);
  if (getApp().entered.delete(name)) announce(false, detailOf(name, cause));
}

/** Exits a state if its elements allow it. */
function exit(name: string, cause: Cause, beforeChange?: BeforeChange): void {
  const { entered } = getApp();
  finishDepartures(name);
  if (!entered.has(name) || isLooping(name)) return;
  // A listener may have made the change itself while it was being asked.
  if (!isAllowed(ownersOf(name), false, detailOf(name, cause)) || !entered.has(name)) return;
  beforeChange?.();
  forceExit(name, cause);
}

/**
 * Records `name` as entered, in its element's group if it has one. The group's entered state exits first. Returns
 * `false` if that refuses.
 */
export function claimGroup(name: string, source?: HTMLElement, beforeChange?: BeforeChange): boolean {
  const { entered, groups } = getApp();
  const group = groupOf(elementOf(name));
  const rival = groups.get(group!);
  if (rival && rival !== name) {
    exit(rival, { reason: 'group', source }, beforeChange);
    if (groups.has(group!)) return false;
  }
  leaveGroup(name);
  entered.set(name, group);
  if (group) groups.set(group, name);
  return true;
}

/** Enters a state if its elements allow it. One that has another value exits first, and may refuse that. */
function enter(name: string, cause: Cause, beforeChange?: BeforeChange): void {
  const { entered } = getApp();
  const { source } = cause;
  finishDepartures(name);
  // With no value given, the state keeps the one that it has, or takes that of its element.
  const value = cause.value === undefined ? (valueOf(name) ?? ownersOf(name)[0]?.value) : cause.value;
  const detail = detailOf(name, { ...cause, value });
  const isAsWanted = (): boolean =>
    entered.has(name) && (cause.value === undefined || detail.value === valueOf(name));
  if (isAsWanted() || isLooping(name)) return;
  // A listener may have made the change itself while it was being asked.
  if (!isAllowed(ownersOf(name), true, detail) || isAsWanted()) return;
  beforeChange?.();
  exit(name, { reason: 'replaced', source });
  const keepsFormerValue = entered.has(name);
  if (!keepsFormerValue && claimGroup(name, source)) announce(true, detail);
}

/** Enters or exits a state, runs what listens to it, and returns whether it is entered in the end. */
export function changeState(name: string, on: boolean, cause: Cause): boolean {
  const change = on ? enter : exit;
  commit(() => change(name, cause, queueSubscribers));
  return getApp().entered.has(name);
}

/**
 * Adds an owner to a state. If the state is entered already, the owner is asked to follow, and its refusal exits the
 * state. Otherwise the state is entered if the owner `wantsToEnter`.
 */
export function register(owner: StateOwner, name: string, wantsToEnter: boolean, cause: Cause): void {
  const { entered, owners } = getApp();
  owner.name = name;
  obtain(owners, name, () => new Set()).add(owner);
  markChanged('registeredStates');
  commitSoon();
  if (!entered.has(name)) {
    if (wantsToEnter) enter(name, cause);
    return;
  }
  const reason = wantsToEnter ? cause.reason : 'api';
  const detail = detailOf(name, { reason, value: valueOf(name) ?? cause.value });
  // A `beforeenter` listener may exit the state, so that is checked again after it.
  const staysEntered = isAllowed([owner], true, detail) && entered.has(name) && claimGroup(name);
  if (staysEntered) announce(true, detail, true);
  else forceExit(name, { reason: cause.reason });
}

/** Takes an owner from its state, which exits with its last owner. */
export function unregister(owner: StateOwner, reason: string): void {
  const { owners, visited } = getApp();
  const name = owner.name!;
  const all = owners.get(name)!;
  if (all.size === 1) {
    forceExit(name, { reason });
    owners.delete(name);
    visited?.delete(name);
  } else {
    owner.follow(false, { name, reason });
  }
  all.delete(owner);
  owner.name = undefined;
  markChanged('registeredStates');
  commitSoon();
}
