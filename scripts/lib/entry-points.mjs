import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { fromRoot, root } from './paths.mjs';

/** Every module that the built package exports, as `{ name, types }`, with one entry for each element. */
export function entryPoints() {
  const { exports } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));
  return Object.entries(exports).flatMap(([path, { types }]) => {
    if (!types) return [];
    const stars = path.includes('*')
      ? globSync(types, { cwd: root }).map((file) => file.split('/').at(-2))
      : [''];
    return stars.sort().map((star) => ({
      name: `lamella${path.slice(1).replace('*', star)}`,
      types: fromRoot(types.replace('*', star)),
    }));
  });
}
