import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { before, describe, it } from 'node:test';
import { bundle } from './support/bundle.mjs';
import { checkElements, visitFolder } from './support/pages.mjs';
import { installed, project } from './support/workspace.mjs';

const tsc = (compiler, ...flags) => ({
  from: 'tsc',
  compile: (app) => app.run(`${compiler}/bin/tsc`, '--outDir', '.', ...flags),
});

/** Each turns elements.ts into elements.js. */
const compilers = {
  'tsc 6': tsc('typescript'),
  'tsc 7': tsc('typescript-7'),
  'tsc with experimentalDecorators': tsc('typescript', '--experimentalDecorators'),
  esbuild: {
    from: 'shared',
    compile: (app) => app.run('.bin/esbuild', 'elements.ts', '--target=es2022', '--outfile=elements.js'),
  },
  Babel: {
    from: 'babel',
    compile: (app) => app.run('.bin/babel', 'elements.ts', '--out-file', 'elements.js'),
  },
  SWC: {
    from: 'swc',
    compile(app) {
      const { transformFileSync } = createRequire(import.meta.url)(installed('@swc/core'));
      writeFileSync(
        app.path('elements.js'),
        transformFileSync(app.path('elements.ts'), { cwd: app.folder }).code,
      );
    },
  },
};

for (const [name, { from, compile }] of Object.entries(compilers)) {
  describe(`elements compiled by ${name}`, () => {
    const app = project(from, 'shared');
    before(() => compile(app));

    it('work on the development build', async () => {
      await bundle(app, 'elements.js', '--conditions=development');
      await visitFolder(app.folder, checkElements);
    });

    it('work minified, with mangled names', async () => {
      await bundle(app, 'elements.js', '--minify');
      assert.doesNotMatch(readFileSync(app.path('page.js'), 'utf8'), /class (StepCounter|Component)\b/);
      await visitFolder(app.folder, checkElements);
    });
  });
}
