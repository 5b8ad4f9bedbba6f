// For the development build: any word is a valid selector and a valid event, so a slip in either would be silent.
import { nameOf } from '../../shared/messages.js';
import { intendedName } from '../../shared/spelling.js';
import { intendedSelector, isNoTag } from '../kernel/bare-word.js';
import type { Feature, Host } from '../kernel/host.js';
import { findAll, NamedQueries } from '../kernel/query.js';
import type { Binding } from './binding.js';
import { DIRECT_TARGETS } from './direct.js';
import { eventAdvice, isKnownEvent } from './misspelt-event.js';

/** One event of one `@uiEvent`. `event` is its name as it was written. */
interface Written {
  member: string;
  event: string;
  binding: Binding;
}

/** Whether the target reads as an event, and the event as a target. `input` and `select` are both tags and events. */
function isSwapped({ event, binding: { target } }: Written): boolean {
  const [type = ''] = target.split(/[. ]/);
  if (!isKnownEvent(type)) return false;
  if (isNoTag(type)) return true;
  return /^[.#[]/.test(event) || DIRECT_TARGETS.includes(event);
}

/** How to mend a target that is no name and matches nothing. */
function targetAdvice(host: Host, written: Written, names: string[]): string | undefined {
  const { target } = written.binding;
  if (names.includes(target) || findAll(host, written.binding).length > 0) return undefined;
  const misspeltName = isNoTag(target) ? intendedName(target, names) : undefined;
  const meant = misspeltName ?? intendedSelector(host, target);
  const hasGoodEvent = meant && isKnownEvent(written.binding.type);
  if (!hasGoodEvent && isSwapped(written)) {
    return `the target comes first, then the event. Write @uiEvent("${written.event}", "${target}").`;
  }
  return (
    meant && `"${target}" is no ui element, and as a selector it matches nothing. Did you mean "${meant}"?`
  );
}

/** Warns, once for a class, of each target or event that seems to be a slip. */
export const MisspeltBindings: Feature<Written> = (table, blueprint) => {
  const names = [...(blueprint.tables.get(NamedQueries)?.keys() ?? []), ...DIRECT_TARGETS];
  const unchecked = [...table.values()];
  return {
    setUp(host): void {
      const warnings = new Set<string>();
      for (const written of unchecked.splice(0)) {
        const advice = targetAdvice(host, written, names) ?? eventAdvice(written.event);
        if (advice) warnings.add(`${nameOf(host)} ${written.member}: ${advice}`);
      }
      for (const warning of warnings) console.warn(warning);
    },
  };
};
