// For the development build: a ui element whose selector matches nothing is just `null`.
import { warnOnce } from '../../shared/warn.js';
import { intendedSelector } from '../kernel/bare-word.js';
import type { Feature } from '../kernel/host.js';
import type { Query } from '../kernel/query.js';

/** Warns, for a class's first element, of each selector that lacks its `.` or `#`. */
export const MisspeltSelectors: Feature<Query> = (queries) => {
  const unchecked = [...queries];
  return {
    setUp(host): void {
      for (const [name, { selector }] of unchecked.splice(0)) {
        const meant = intendedSelector(host, selector);
        if (meant) {
          warnOnce(`<${host.localName}> ${name}: "${selector}" matches nothing. Did you mean "${meant}"?`);
        }
      }
    },
  };
};
