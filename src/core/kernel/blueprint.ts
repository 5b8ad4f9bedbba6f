import { obtain } from '../../shared/obtain.js';
import type { Blueprint, Feature, Hooks, Host, TableKey } from './host.js';

/** A blueprint for `Class` that starts as a copy of `parent`. */
export function derive(Class: Blueprint['Class'], parent?: Blueprint): Blueprint {
  const tables: Blueprint['tables'] = new Map();
  parent?.tables.forEach((table, key) => tables.set(key, new Map(table)));
  return { Class, tables };
}

/** The class's own table. Asking for that of a feature is what makes the class run the feature. */
export function tableOf<Entry>({ tables }: Blueprint, key: TableKey<Entry>): Map<string, Entry> {
  return obtain(tables, key, () => new Map<string, never>());
}

/** One entry of a table, which the class may not have at all. */
export function entryOf<Entry>({ tables }: Blueprint, key: TableKey<Entry>, name: string): Entry | undefined {
  return tables.get(key)?.get(name);
}

type Hook = (host: Host, first?: unknown, second?: unknown) => unknown;

function inTurn(earlier: Hook, later: Hook): Hook {
  return (host, first, second) => {
    earlier(host, first, second);
    return later(host, first, second);
  };
}

/** The hooks of the class's features, joined into one function for each moment. A moment that none uses has none. */
export function hooksOf(blueprint: Blueprint): Hooks {
  if (blueprint.hooks) return blueprint.hooks;
  const joined: Record<string, Hook> = {};
  blueprint.hooks = joined;
  for (const [key, table] of blueprint.tables) {
    if (typeof key !== 'function') continue;
    const feature = key as Feature<never>;
    const hooks = Object.entries(feature(table, blueprint) ?? {}) as [string, Hook][];
    for (const [moment, hook] of hooks) {
      const earlier = joined[moment];
      joined[moment] = earlier ? inTurn(earlier, hook) : hook;
    }
  }
  return joined;
}
