// For the development build: a state needs no element, or gets one later, so a slip in its name would be silent.
import { quote } from '../../shared/messages.js';
import { intendedName } from '../../shared/spelling.js';
import { getApp } from './app.js';

/** How long an element has to arrive, in milliseconds, once the page has loaded. */
const PATIENCE = 1000;

const waiting = /* @__PURE__ */ new Set<string>();
const warned = /* @__PURE__ */ new Set<string>();

const idOf = (name: string): string => name.slice(name.indexOf('-') + 1);

/** Warns, once for a name, if no element has it and one of `names` is a slip away. */
export function warnOfMisspeltState(caller: string, name: string, names: string[]): void {
  const { owners } = getApp();
  const id = idOf(name);
  // An element that is not defined yet is on its way.
  if (
    owners.has(name) ||
    warned.has(name) ||
    globalThis.document?.getElementById(id)?.matches(':not(:defined)')
  )
    return;
  if (names.some((each) => each.startsWith(`${name}-~`))) {
    warned.add(name);
    console.warn(
      `${caller}: the state ${quote(name)} is in an element with scopedStates. Pass its element instead.`,
    );
    return;
  }
  // `Tab-a` is no slip for `Tab-b`.
  const candidates = names.filter((each) => owners.has(each) && (idOf(each).length > 2 || idOf(each) === id));
  const meant = intendedName(name, candidates);
  if (!meant) return;
  warned.add(name);
  console.warn(`${caller}: no element has the state ${quote(name)}. Did you mean ${quote(meant)}?`);
}

/** The same, if the state's element has not arrived in a while and the caller is still `waits` for it. */
export function expectArrival(caller: string, name: string, waits: () => boolean): void {
  const { owners } = getApp();
  if (!globalThis.document || owners.has(name) || waiting.has(name)) return;
  waiting.add(name);
  const check = (): void => {
    if (document.readyState !== 'complete') return addEventListener('load', later, { once: true });
    waiting.delete(name);
    if (waits()) warnOfMisspeltState(caller, name, [...owners.keys()]);
  };
  const later = (): void => void setTimeout(check, PATIENCE);
  later();
}
