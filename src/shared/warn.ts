// For the development build. Call these under `DEV:`, so that a production bundle drops them.

const given = /* @__PURE__ */ new Set<string>();

/** Warns of a mistake, unless the same warning has been given before. */
export function warnOnce(message: string): void {
  if (given.has(message)) return;
  given.add(message);
  console.warn(message);
}
