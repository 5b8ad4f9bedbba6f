// For the development build: a hot update changes the handlers of a class that is in use.
import type { LitElement } from 'lit';
import { hotHooks } from '../../shared/hot.js';
import { hooksOf, tableOf } from '../kernel/blueprint.js';
import { blueprintOf, everyBlueprint } from '../kernel/classes.js';
import { HOOKS, BLUEPRINT, STAGE, STARTED, type Blueprint, type Host } from '../kernel/host.js';
import { paused } from '../kernel/life.js';

/** Gives `heir` the handlers that `next` has on `members`, except where it had overridden those of `current`. */
function inherit(heir: Blueprint, current: Blueprint, next: Blueprint, members: string[]): void {
  for (const tableKey of new Set([...current.tables.keys(), ...next.tables.keys()])) {
    const before = current.tables.get(tableKey) ?? new Map<string, never>();
    const after = next.tables.get(tableKey) ?? new Map<string, never>();
    for (const key of new Set([...before.keys(), ...after.keys()])) {
      if (!members.some((member) => key.startsWith(`${member} (`))) continue;
      const table = tableOf<never>(heir, tableKey);
      if (table.get(key) !== before.get(key)) continue;
      table.delete(key);
      if (after.has(key)) table.set(key, after.get(key)!);
    }
  }
  heir.hooks = undefined;
}

function restart(host: Host): void {
  if (host[STAGE] < STARTED) return;
  const isActive = host.isConnected && !paused.has(host);
  if (isActive) host[HOOKS].activate?.(host, false);
  host[HOOKS] = hooksOf(host[BLUEPRINT]);
  host[HOOKS].check?.(host);
  if (isActive) host[HOOKS].activate?.(host, true);
}

function rebind(
  Class: typeof LitElement,
  Next: typeof LitElement,
  members: string[],
  hosts: Host[],
): boolean {
  const current = blueprintOf(Class);
  // The elements of a bare Lit class run no hooks unless it had a decorator when they were made.
  if (current.tables.size === 0) return false;
  const next = blueprintOf(Next);
  for (const heir of everyBlueprint) {
    const descends = heir.Class === current.Class || heir.Class.prototype instanceof current.Class;
    if (descends && heir !== current) inherit(heir, current, next, members);
  }
  inherit(current, current, next, members);
  hosts.forEach(restart);
  return true;
}

/** For each feature whose declarations a hot update can change. */
export function offerRebind(): void {
  hotHooks().rebind ??= rebind;
}
