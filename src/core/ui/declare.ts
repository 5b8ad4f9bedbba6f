import { tableOf } from '../kernel/blueprint.js';
import { addCheck } from '../kernel/checks.js';
import type { Blueprint } from '../kernel/host.js';
import { NamedQueries, selectorCheck, type Query } from '../kernel/query.js';
import { MisspeltSelectors } from './misspelt.js';

/** Gives a query a name, by which `this.ui` and the targets of events know it. */
export function addUi(blueprint: Blueprint, name: string, query: Query): void {
  tableOf(blueprint, NamedQueries).set(name, query);
  DEV: tableOf(blueprint, MisspeltSelectors).set(name, query);
  addCheck(blueprint, `ui.${name}`, selectorCheck(query));
}
