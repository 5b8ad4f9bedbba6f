import { fileURLToPath } from 'node:url';
import { join } from 'node:path';

/** The checkout's folder. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

/** An absolute path inside the checkout. */
export const fromRoot = (...parts) => join(root, ...parts);

/** Matches `lamella` and its sub-paths. */
export const ownName = /^lamella(\/|$)/;

/** The source file behind a public name: `lamella/store` is `src/store/index.ts`. */
export function sourceOf(name) {
  const path = name.slice('lamella/'.length);
  if (!path) return 'src/index.ts';
  if (/^(vite|manifest|testing)$/.test(path)) return `src/tools/${path}/index.ts`;
  return /^(components|editor)(\/|$)/.test(path) ? `${path}/index.ts` : `src/${path}/index.ts`;
}
