// Writes the site's pages that are not in docs/: the reference, and the source files that the manual links to.
import { rmSync } from 'node:fs';
import { fromRoot } from '../scripts/lib/paths.mjs';
import { GENERATED } from './paths.mjs';
import { writeReference } from './reference/typedoc.mjs';
import { writeSourcePages } from './source-pages.mjs';

rmSync(fromRoot(GENERATED), { recursive: true, force: true });
writeSourcePages();
if (!(await writeReference())) process.exitCode = 1;
