import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { fromRoot, root } from '../lib/paths.mjs';
import { baseOptions } from './options.mjs';

const sources = (patterns) => globSync(patterns, { cwd: root, ignore: ['**/*.d.ts', 'src/tools/**'] });

// With every import left as written, the only code that files can share is esbuild's own helpers.
const keepImports = {
  name: 'keep-imports',
  setup: ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'entry-point' ? undefined : { path, external: true },
    ),
};

/** Where each controller's module is, from the folder of an element. */
const controllers = new Map(
  [
    ...readFileSync(fromRoot('src/controllers/index.ts'), 'utf8').matchAll(
      /^export \{ (\w+).* from '\.(.*)';/gm,
    ),
  ].map(([, name, path]) => [name, `../../controllers${path}`]),
);

/** Makes the elements import each controller by its path. An import map then needs no entry for them, and a popup loads no other. */
function linkControllers(text) {
  return text.replace(/^import \{(.*)\} from "lamella\/controllers";$/gm, (_, names) =>
    names
      .split(',')
      .map((name) => `import {${name}} from "${controllers.get(name.trim().split(' ')[0])}";`)
      .join(' '),
  );
}

/**
 * Dropped labels and unused helpers leave imports of no name behind, which users' bundlers warn about.
 * Their lines stay, empty, so that source maps hold.
 */
async function buildWithout(leftovers, options) {
  const { outputFiles } = await build({ ...baseOptions, ...options, write: false });
  for (const { path, text } of outputFiles) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, linkControllers(text.replace(leftovers, '')));
  }
}

/** One module per source file. The elements share one copy of the decorator helpers. */
export function buildModules(outdir, options) {
  return Promise.all([
    buildWithout(/^import "\..*";$/gm, {
      ...options,
      outdir,
      entryPoints: sources('src/**/*.ts'),
      outbase: 'src',
    }),
    buildWithout(/^import "[./]+helpers-\w+\.js";$/gm, {
      ...options,
      outdir,
      entryPoints: sources('{components,editor}/**/*.ts'),
      outbase: '.',
      bundle: true,
      splitting: true,
      chunkNames: 'helpers-[hash]',
      plugins: [keepImports],
    }),
  ]);
}
