// For warnings of the development build. Call these under `DEV:`, so that a production bundle drops them.

/** How many letters have to be added, removed, changed or swapped to turn one word into the other, in any case. */
function distance(a: string, b: string): number {
  const from = [...a.toLowerCase()];
  const to = [...b.toLowerCase()];
  // `table[i][j]` is the distance between the first `i` letters of one word and the first `j` of the other.
  const table: number[][] = [];
  const at = (i: number, j: number): number => table[i]![j]!;
  for (let i = 0; i <= from.length; i++) {
    const row = [i];
    table.push(row);
    for (let j = 1; j <= to.length; j++) {
      if (i === 0) {
        row.push(j);
        continue;
      }
      const isSame = from[i - 1] === to[j - 1];
      const isSwap = !isSame && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      const byChanging = isSwap ? at(i - 2, j - 2) + 1 : at(i - 1, j - 1) + (isSame ? 0 : 1);
      row.push(Math.min(at(i, j - 1) + 1, at(i - 1, j) + 1, byChanging));
    }
  }
  return at(from.length, to.length);
}

/**
 * The name that `word` is one slip away from, if any. Case, dashes and underscores are not counted. Names
 * that are very short, or differ only in a number, are often meant to be different.
 */
export function intendedName(word: string, names: Iterable<string>): string | undefined {
  const plain = (text: string): string => text.replace(/[-_]/g, '');
  const letters = (text: string): string => text.replace(/\d+/g, '');
  const others = [...names].filter((name) => letters(name) !== letters(word));
  const within = (slips: number): string | undefined =>
    others.find((name) => plain(name).length > 2 && distance(plain(word), plain(name)) <= slips);
  return within(0) ?? within(1);
}

/** The keys of an options type. Write it with `satisfies Record<keyof Options, …>`, so that the compiler misses none. */
export type KeyTable = Readonly<Record<string, unknown>>;

/** Warns of each key of `options` that is not in `known`, and names the nearest that is. */
export function warnOfUnknownKeys(place: string, options: object | undefined, known: KeyTable): void {
  const keys = Object.keys(known);
  for (const key of Object.keys(options ?? {})) {
    if (keys.includes(key)) continue;
    const nearest = keys.reduce((best, next) => (distance(key, next) < distance(key, best) ? next : best));
    DEV: console.warn(`${place}: there is no option "${key}", so it is ignored. Did you mean "${nearest}"?`);
  }
}
