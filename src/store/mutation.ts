// For the development build: listeners compare by identity, so they miss a change that a reducer makes in place.
import { isPlainObject } from '../shared/plain-object.js';

/** How many values are compared for one action, from the top of the state down, so that a large state stays quick. */
const BUDGET = 2000;

type Entry = [key: unknown, value: unknown];

/** The first entries of plain data. A getter is not called. */
function entriesOf(data: unknown): Entry[] {
  const entries: Entry[] = [];
  if (Array.isArray(data) || data instanceof Map || data instanceof Set) {
    entries.push(['length', Array.isArray(data) ? data.length : data.size]);
    for (const entry of data.entries()) {
      if (entries.length === BUDGET) break;
      entries.push(entry);
    }
  } else if (isPlainObject(data)) {
    const keys = Object.keys(data);
    entries.push(['length', keys.length]);
    for (const key of keys.slice(0, BUDGET)) {
      entries.push([key, Object.getOwnPropertyDescriptor(data, key)!.value]);
    }
  }
  return entries;
}

function isSame(before: Entry[], after: Entry[]): boolean {
  if (before.length !== after.length) return false;
  return before.every(
    ([key, value], index) => Object.is(key, after[index]![0]) && Object.is(value, after[index]![1]),
  );
}

/** Notes what the state holds, and returns the function that gives the path of a part that has changed since. */
function remember(state: unknown): () => string | undefined {
  const paths = new Map([[state, 'state']]);
  const contents = new Map<unknown, Entry[]>();
  let count = 0;
  // A map's loop also visits what is added meanwhile.
  for (const [data, path] of paths) {
    if (count >= BUDGET) break;
    const entries = entriesOf(data);
    contents.set(data, entries);
    count += entries.length + 1;
    for (const [key, value] of entries) {
      const isNewObject = typeof value === 'object' && value !== null && !paths.has(value);
      if (isNewObject) paths.set(value, typeof key === 'object' ? path : `${path}.${String(key)}`);
    }
  }
  return () => {
    const changed = [...contents].find(([data, entries]) => !isSame(entries, entriesOf(data)));
    return changed && paths.get(changed[0]);
  };
}

/** The same reducer, which warns when it changes its state in place or forgets to return it. */
export function withMutationCheck<State, Sent extends { type: string }>(
  reducer: (state: State, action: Sent) => State,
): (state: State, action: Sent) => State {
  let hasWarned = false;
  return (state, action) => {
    if (hasWarned || typeof state !== 'object' || state === null) return reducer(state, action);
    const changedPath = remember(state);
    const next = reducer(state, action);
    const path = changedPath();
    hasWarned = path !== undefined || next === undefined;
    if (path) {
      console.warn(
        `The reducer changed ${path} in place for "${action.type}", so watch and @select miss it. Return a new copy, as in [...items, item] or { ...state, key }.`,
      );
    } else if (next === undefined) {
      console.warn(
        `The reducer returned undefined for "${action.type}", so the state is lost. Return the state, or null.`,
      );
    }
    return next;
  };
}
