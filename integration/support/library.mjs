// The demo's widgets and the manual's fields, published as docs/start/publishing.md says.
import { appendFileSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fromRoot } from '../../scripts/lib/paths.mjs';
import { examplesOf } from '../../test/support/examples.mjs';
import { npm, project } from './workspace.mjs';

const readPage = (page) => readFileSync(fromRoot('docs', page), 'utf8');

/** Writes the blocks of a page of the manual that start with one of these names into a project. */
export function copyFromManual(app, page, ...names) {
  const blocks = [...readPage(page).matchAll(/^```\w+\n\/\/ ([\w./-]+).*\n([^]*?)^```$/gm)];
  for (const name of names) {
    const [, , code] = blocks.find((block) => block[1] === name);
    mkdirSync(dirname(app.path(name)), { recursive: true });
    writeFileSync(app.path(name), code);
  }
}

/** The project of the library, after `npm pack` has built it. */
export const library = project('library');

cpSync(fromRoot('demo/widgets'), library.path('src'), { recursive: true });
rmSync(library.path('src/main.ts'));
writeFileSync(library.path('src/fields.ts'), examplesOf(readPage('forms.md'))[0].code);
copyFromManual(
  library,
  'start/publishing.md',
  'package.json',
  'tsconfig.json',
  'custom-elements-manifest.config.mjs',
);
appendFileSync(
  library.path('src/index.ts'),
  "export * from './fields.js';\nexport * from './rating.js';\nimport './tags.js';\n",
);
await npm(library.folder, 'pack');

/** A project that has installed the packed library. Its peers are those of the workspace. */
export async function consumer(name) {
  const app = project(name);
  if (!existsSync(app.path('package.json'))) writeFileSync(app.path('package.json'), '{ "type": "module" }');
  const flags = ['--offline', '--legacy-peer-deps', '--no-package-lock'];
  await npm(app.folder, 'install', ...flags, library.path('acme-widgets-1.0.0.tgz'));
  return app;
}
