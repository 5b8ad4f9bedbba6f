import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { guidePages } from './guide.mjs';
import { isSource, sourcePageOf, targetOf } from './links.mjs';

/** Writes a page for each source file that the manual links to. VitePress fills in the file at `<<<`. */
export function writeSourcePages(folder) {
  const targets = guidePages().flatMap(({ file, text }) => {
    const prose = text.replace(/```[^]*?```/g, '');
    return [...prose.matchAll(/\]\(([^)\s]+)\)/g)].flatMap(([, link]) => targetOf(file, link) ?? []);
  });
  for (const file of targets.filter(isSource)) {
    const page = join(folder, sourcePageOf(file));
    mkdirSync(dirname(page), { recursive: true });
    writeFileSync(page, `---\nsearch: false\naside: false\n---\n\n# ${file}\n\n<<< @/${file}\n`);
  }
}
