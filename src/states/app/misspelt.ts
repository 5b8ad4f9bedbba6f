// Development warnings. A state may have no element, or get one later, so a misspelt name is not an error in itself.
import { pageMember } from '../../shared/dom.js';
import { quote } from '../../shared/messages.js';
import { intendedName } from '../../shared/spelling.js';
import { getApp } from './app.js';
import { afterWaiting, findNotImported, warnOfMissingImport } from './not-imported.js';
import { realNameFor } from './wrong-label.js';

const waiting = /* @__PURE__ */ new Set<string>();
const warned = /* @__PURE__ */ new Set<string>();

const idOf = (name: string): string => name.slice(name.indexOf('-') + 1);

/** Warns, once for a name, if no element has it and one of `names` differs from it only by a typo or by its label. */
export function warnOfMisspeltState(caller: string, name: string, names: string[]): void {
  const { owners } = getApp();
  const id = idOf(name);
  const awaitsDefinition =
    globalThis.document && pageMember(document, 'getElementById')(id)?.matches(':not(:defined)');
  if (owners.has(name) || warned.has(name) || awaitsDefinition) return;
  const realName = realNameFor(name);
  const isInScope = (each: string): boolean =>
    each.startsWith(`${name}-~`) || (each === realName && each.includes('-~'));
  const existsInScope = names.some(isInScope);
  if (existsInScope) {
    warned.add(name);
    console.warn(
      `${caller}: the state ${quote(name)} is in an element with scopedStates. Pass its element instead.`,
    );
    return;
  }
  // Very short ids, as in `Tab-a` and `Tab-b`, differ by one letter on purpose.
  const candidates = names.filter((each) => owners.has(each) && (idOf(each).length > 2 || idOf(each) === id));
  const meant = names.find((each) => each === realName) ?? intendedName(name, candidates);
  if (!meant) return;
  warned.add(name);
  console.warn(`${caller}: no element has the state ${quote(name)}. Did you mean ${quote(meant)}?`);
}

/** Gives that warning if the state's element has not arrived in a while, and the caller still waits for it. */
export function expectArrival(caller: string, name: string, stillWaits: () => boolean): void {
  const { owners } = getApp();
  if (!globalThis.document || owners.has(name) || waiting.has(name)) return;
  waiting.add(name);
  afterWaiting(() => {
    waiting.delete(name);
    // A listener may rightly wait for an element whose module is loaded on demand.
    const notImported = getApp().entered.has(name) && !owners.has(name) && findNotImported(name);
    if (notImported) warnOfMissingImport(notImported);
    else if (stillWaits()) warnOfMisspeltState(caller, name, [...owners.keys()]);
  });
}
