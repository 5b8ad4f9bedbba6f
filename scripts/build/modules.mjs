import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { root } from '../lib/paths.mjs';
import { baseOptions } from './options.mjs';

const sources = (patterns) =>
  globSync(patterns, { cwd: root, ignore: ['**/*.d.ts', 'src/vite/**', 'src/manifest/**'] });

// With every import left as written, the only code that files can share is esbuild's own helpers.
const keepImports = {
  name: 'keep-imports',
  setup: ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'entry-point' ? undefined : { path, external: true },
    ),
};

/** One module per source file. The elements share one copy of the decorator helpers. */
export function buildModules(outdir, options) {
  const shared = { ...baseOptions, ...options, outdir };
  return Promise.all([
    build({ ...shared, entryPoints: sources('src/**/*.ts'), outbase: 'src' }),
    build({
      ...shared,
      entryPoints: sources('{components,editor}/**/*.ts'),
      outbase: '.',
      bundle: true,
      splitting: true,
      chunkNames: 'helpers-[hash]',
      plugins: [keepImports],
    }),
  ]);
}
