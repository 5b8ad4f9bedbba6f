// Writes the site's pages that are not in docs/: the reference, and the source files that the manual links to.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { fromRoot } from '../scripts/lib/paths.mjs';
import { GENERATED } from './paths.mjs';
import { writeReference } from './reference/typedoc.mjs';
import { writeSourcePages } from './source-pages.mjs';

/** Gives `target` the files of `source`, and touches only those that differ. A running site may be reading it. */
function update(target, source) {
  const files = globSync('**', { cwd: source });
  for (const file of files) {
    const [from, to] = [join(source, file), join(target, file)];
    if (existsSync(to) && readFileSync(to).equals(readFileSync(from))) continue;
    mkdirSync(dirname(to), { recursive: true });
    renameSync(from, to);
  }
  const stale = globSync('**', { cwd: target }).filter((file) => !files.includes(file));
  for (const file of stale) rmSync(join(target, file), { force: true });
}

mkdirSync(fromRoot('.cache'), { recursive: true });
const aside = mkdtempSync(fromRoot('.cache/site-'));
try {
  writeSourcePages(aside);
  if (await writeReference(aside)) update(fromRoot(GENERATED), aside);
  else process.exitCode = 1;
} finally {
  rmSync(aside, { recursive: true, force: true });
}
