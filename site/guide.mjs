import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { fromRoot, root } from '../scripts/lib/paths.mjs';

/** The pages of the manual, as `{ file, title, text }`. `file` is a path in the checkout. */
export function guidePages() {
  return globSync('docs/**/*.md', { cwd: root })
    .sort()
    .map((file) => {
      const text = readFileSync(fromRoot(file), 'utf8');
      return { file, title: /^# (.*)/m.exec(text)[1], text };
    });
}
