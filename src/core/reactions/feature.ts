import type { PropertyDeclaration, ReactiveElement } from 'lit';
import { invoke } from '../../shared/guard.js';
import { nameOf } from '../../shared/messages.js';
import { obtain } from '../../shared/obtain.js';
import { warnOnce } from '../../shared/warn.js';
import { entryOf } from '../kernel/blueprint.js';
import { BLUEPRINT, READY, STAGE, type Blueprint, type Feature, type Host } from '../kernel/host.js';
import { Props } from '../props/feature.js';
import { isStillChanged, noteChange, type Pending } from '../props/reactions.js';

/** For each element, the properties that have changed since its reactions last ran. */
const changes = new WeakMap<Host, Map<PropertyKey, Pending>>();

/** The `requestUpdate` methods that note changes. */
const noting = new WeakSet<object>();

/** Every reactive property, Lamella's or Lit's, reports its change to `requestUpdate`. So that is where it is noted. */
function noteChangesOf({ prototype }: Blueprint['Class']): void {
  const inherited = prototype.requestUpdate;
  if (noting.has(inherited)) return;
  function requestUpdate(this: Host, ...args: Parameters<ReactiveElement['requestUpdate']>): void {
    const [name, previous] = args;
    if (name !== undefined && this[STAGE] === READY) {
      const byName = obtain(changes, this, () => new Map());
      noteChange(
        obtain(byName, name, () => ({ changeDepth: undefined, previous })),
        previous,
      );
    }
    inherited.apply(this, args);
  }
  noting.add(requestUpdate);
  Object.defineProperty(prototype, 'requestUpdate', {
    value: requestUpdate,
    writable: true,
    configurable: true,
  });
}

function hasChangedOf(host: Host, name: string): PropertyDeclaration['hasChanged'] {
  const Class = host.constructor as typeof ReactiveElement;
  return (entryOf(host[BLUEPRINT], Props, name) ?? Class.getPropertyOptions(name)).hasChanged;
}

function warnOfPlainFields(host: Host, method: string, names: readonly string[]): void {
  for (const name of names) {
    if (!Object.getOwnPropertyDescriptor(host, name)?.writable) continue;
    warnOnce(
      `${nameOf(host)} @reaction ${method}: "${name}" is a plain field, whose changes go unnoticed. Make it a @prop or a @state.`,
    );
  }
}

/** Calls the `@reaction` methods. The table maps each method's name to the properties that it follows. */
export const Reactions: Feature<readonly string[]> = (table, { Class }) => {
  noteChangesOf(Class);
  return {
    react(host, isFirst): void {
      const noted = changes.get(host);
      changes.delete(host);
      if (!noted && !isFirst) return;
      for (const [method, names] of table) {
        DEV: if (isFirst) warnOfPlainFields(host, method, names);
        const values = names.map((name): unknown => Reflect.get(host, name));
        const changed = names.map((name, index) => {
          const pending = noted?.get(name);
          return pending && isStillChanged(pending, values[index], hasChangedOf(host, name))
            ? pending
            : undefined;
        });
        if (!isFirst && !changed.some(Boolean)) continue;
        const previous = isFirst
          ? []
          : changed.map((pending, index) => (pending ? pending.previous : values[index]));
        const depth = Math.max(0, ...changed.map((pending) => pending?.changeDepth ?? 0));
        invoke(host, method, [...values, ...previous], depth);
      }
    },
  };
};
