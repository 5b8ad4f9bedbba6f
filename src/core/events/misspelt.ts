// For the development build: a target that is no ui element's name is a selector, so a slip in it would be silent.
import { nameOf } from '../../shared/messages.js';
import { intendedName } from '../../shared/spelling.js';
import type { Feature } from '../kernel/host.js';
import { findAll, NamedQueries } from '../kernel/query.js';
import type { Binding } from './binding.js';
import { DIRECT_TARGETS } from './direct.js';

/** Whether the target is a bare word that is the tag of no element. One with a dash may be a custom element's. */
function isNoTag(target: string): boolean {
  return (
    /^[a-z_]\w*$/i.test(target) &&
    document.createElement(target) instanceof HTMLUnknownElement &&
    document.createElementNS('http://www.w3.org/2000/svg', target).constructor === SVGElement
  );
}

/** Warns, once for a class, of each target that matches nothing and is one slip away from a name. */
export const MisspeltTargets: Feature<[member: string, Binding]> = (bindings, blueprint) => {
  const names = [...(blueprint.tables.get(NamedQueries)?.keys() ?? []), ...DIRECT_TARGETS];
  const unchecked = [...bindings.values()].filter(([, { target }]) => !names.includes(target));
  return {
    setUp(host): void {
      for (const [member, binding] of unchecked.splice(0)) {
        const meant = isNoTag(binding.target) && intendedName(binding.target, names);
        if (!meant || findAll(host, binding).length > 0) continue;
        console.warn(
          `${nameOf(host)} ${member}: "${binding.target}" is no ui element, and as a selector it matches nothing. Did you mean "${meant}"?`,
        );
      }
    },
  };
};
