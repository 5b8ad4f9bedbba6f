import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { root } from '../lib/paths.mjs';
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

/**
 * Dropped labels and unused helpers leave imports of no name behind, which users' bundlers warn about.
 * Their lines stay, empty, so that source maps hold.
 */
async function buildWithout(leftovers, options) {
  const { outputFiles } = await build({ ...baseOptions, ...options, write: false });
  for (const { path, text } of outputFiles) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text.replace(leftovers, ''));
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
