// Development warnings. A state may have no element, or get one later, so a misspelt name is not an error in itself.
import { quote } from '../../shared/messages.js';
import { intendedName } from '../../shared/spelling.js';
import { getApp } from './app.js';

/** How long an element has to arrive, in milliseconds, once the page has loaded. */
const PATIENCE = 1000;

const waiting = /* @__PURE__ */ new Set<string>();
const warned = /* @__PURE__ */ new Set<string>();

const idOf = (name: string): string => name.slice(name.indexOf('-') + 1);

/** Warns, once for a name, if no element has it and one of `names` differs from it only by a typo. */
export function warnOfMisspeltState(caller: string, name: string, names: string[]): void {
  const { owners } = getApp();
  const id = idOf(name);
  const awaitsDefinition = globalThis.document?.getElementById(id)?.matches(':not(:defined)');
  if (owners.has(name) || warned.has(name) || awaitsDefinition) return;
  const existsInScope = names.some((each) => each.startsWith(`${name}-~`));
  if (existsInScope) {
    warned.add(name);
    console.warn(
      `${caller}: the state ${quote(name)} is in an element with scopedStates. Pass its element instead.`,
    );
    return;
  }
  // Very short ids, as in `Tab-a` and `Tab-b`, differ by one letter on purpose.
  const candidates = names.filter((each) => owners.has(each) && (idOf(each).length > 2 || idOf(each) === id));
  const meant = intendedName(name, candidates);
  if (!meant) return;
  warned.add(name);
  console.warn(`${caller}: no element has the state ${quote(name)}. Did you mean ${quote(meant)}?`);
}

/** Gives that warning if the state's element has not arrived in a while, and the caller still waits for it. */
export function expectArrival(caller: string, name: string, stillWaits: () => boolean): void {
  const { owners } = getApp();
  if (!globalThis.document || owners.has(name) || waiting.has(name)) return;
  waiting.add(name);
  const check = (): void => {
    if (document.readyState !== 'complete') return addEventListener('load', checkLater, { once: true });
    waiting.delete(name);
    if (stillWaits()) warnOfMisspeltState(caller, name, [...owners.keys()]);
  };
  const checkLater = (): void => {
    setTimeout(check, PATIENCE);
  };
  checkLater();
}
