// A server-written page with ten kinds of element, as each library's docs have it loaded. Each kind is the benchmark's counter
// under another name, and Vite builds each site.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { contestants } from '../contestants.mjs';
import { benchDir, root } from '../support/bundle.mjs';

const KINDS = [...'abcdefghij'];

const sourceOf = (lib) =>
  readFileSync(join(benchDir, 'contestants', contestants[lib].folder, 'counter.ts'), 'utf8');
const asKind = (text, kind) => text.replaceAll('step-counter', `step-${kind}`);
const each = (write) => KINDS.map(write).join('\n');

/** `element` gives one kind's module, and `main` the script that the page names. */
const SITES = {
  'lamella-legacy': {
    title: 'Lamella, `early.js` and `defineLazy`',
    hasTargets: true,
    inline: () => readFileSync(join(root, 'dist/elements/early.js'), 'utf8'),
    element: (kind) => asKind(sourceOf('lamella-legacy'), kind),
    markup: (kind) => asKind(contestants['lamella-legacy'].markup, kind),
    main: `import { defineLazy } from 'lamella';
      defineLazy(import.meta.glob('./elements/*.ts'), { when: 'interaction' });`,
  },
  stimulus: {
    title: 'Stimulus, in one bundle',
    element: () =>
      sourceOf('stimulus').replace(/^Application\.start.*/m, 'export default CounterController;'),
    markup: (kind) => contestants.stimulus.markup.replaceAll('counter', `step-${kind}`),
    main: `import { Application } from '@hotwired/stimulus';
      const application = Application.start();
      ${each((kind) => `import ${kind} from './elements/step-${kind}.ts'; application.register('step-${kind}', ${kind});`)}`,
  },
  catalyst: {
    title: 'Catalyst, with `lazyDefine`',
    element: (kind) => asKind(sourceOf('catalyst'), kind),
    markup: (kind) => asKind(contestants.catalyst.markup, kind),
    main: `import { lazyDefine } from '@github/catalyst/lib/lazy-define.js';
      ${each((kind) => `lazyDefine('step-${kind}', () => import('./elements/step-${kind}.ts'));`)}`,
  },
};

/** Writes a site's source where it finds the peers, builds it, and returns its scripts. */
async function buildScripts(lib, { element, main }) {
  const folder = mkdtempSync(join(benchDir, '.site-'));
  try {
    mkdirSync(join(folder, 'elements'));
    for (const kind of KINDS) writeFileSync(join(folder, `elements/step-${kind}.ts`), element(kind));
    writeFileSync(join(folder, 'main.js'), main);
    const compilerOptions = { experimentalDecorators: true, useDefineForClassFields: false };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    const { output } = await build({
      root: folder,
      base: `/${lib}/`,
      configFile: false,
      logLevel: 'error',
      resolve: { alias: { lamella: join(root, 'dist/index.js') } },
      build: {
        write: false,
        rolldownOptions: { input: join(folder, 'main.js'), output: { entryFileNames: 'main.js' } },
      },
    });
    return output;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Builds the sites. `files` has each page and script by its path. */
export async function buildSites() {
  const files = new Map();
  const sites = [];
  for (const [lib, site] of Object.entries(SITES)) {
    for (const { fileName, code } of await buildScripts(lib, site)) files.set(`/${lib}/${fileName}`, code);
    const script = site.inline?.() ?? '';
    const head = `${script && `<script>${script}</script>`}<script type="module" src="/${lib}/main.js"></script>`;
    files.set(
      `/${lib}`,
      `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${head}<body>${each(site.markup)}`,
    );
    sites.push({ lib, title: site.title, hasTargets: site.hasTargets, script });
  }
  return { sites, files };
}
