/**
 * Only the counts in a page's or process's counters, without the places in the source, which are the same in all
 * of them and far larger. It uses nothing from outside itself, so that a page can run it.
 */
export function countsOf(counters = globalThis.__coverage__) {
  if (!counters) return undefined;
  return Object.fromEntries(Object.entries(counters).map(([file, { s, f, b }]) => [file, { s, f, b }]));
}

/** Adds the counts of one file to its full counters. */
export function addCounts(total, { s: statements, f: functions, b: branches }) {
  for (const [id, count] of Object.entries(statements)) total.s[id] += count;
  for (const [id, count] of Object.entries(functions)) total.f[id] += count;
  for (const [id, counts] of Object.entries(branches))
    total.b[id] = total.b[id].map((sum, way) => sum + counts[way]);
}
