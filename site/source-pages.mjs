import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fromRoot } from '../scripts/lib/paths.mjs';
import { guidePages } from './guide.mjs';
import { isSource, sourcePageOf, targetOf } from './links.mjs';

/** Writes a page for each source file that the manual links to. VitePress fills in the file at `<<<`. */
export function writeSourcePages() {
  const targets = guidePages().flatMap(({ file, text }) => {
    const prose = text.replace(/```[^]*?```/g, '');
    return [...prose.matchAll(/\]\(([^)\s]+)\)/g)].flatMap(([, link]) => targetOf(file, link) ?? []);
  });
  for (const file of targets.filter(isSource)) {
    const page = fromRoot(sourcePageOf(file));
    mkdirSync(dirname(page), { recursive: true });
    writeFileSync(page, `---\nsearch: false\naside: false\n---\n\n# ${file}\n\n<<< @/${file}\n`);
  }
}
