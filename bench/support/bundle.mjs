import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** The root of the repository. */
export const root = fileURLToPath(new URL('../../', import.meta.url));
/** The folder of the benchmark. */
export const benchDir = join(root, 'bench');

const modes = {
  standard: { experimentalDecorators: false, useDefineForClassFields: true },
  legacy: { experimentalDecorators: true, useDefineForClassFields: false },
};

/** Resolves `lamella` through the package's own `exports`, as a user's bundler would. */
const builtPackage = {
  name: 'built-package',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^lamella(\/|$)/ }, ({ path, kind, pluginData }) => {
      if (!existsSync(join(root, 'dist'))) throw new Error('dist/ is missing. Run `npm run build` first.');
      return pluginData ? undefined : resolve(path, { kind, resolveDir: root, pluginData: true });
    });
  },
};

const renaming = ([from, to]) => ({
  name: 'rename',
  setup({ onLoad }) {
    onLoad({ filter: /bench[\\/]contestants[\\/]/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replaceAll(from, to),
      loader: 'ts',
    }));
  },
});

/**
 * Bundles `code`, whose relative imports start in bench/, for production. `mode` is the kind of decorators,
 * `rename` swaps one name for another in the contestants' files, and other options go to esbuild.
 */
export async function bundle(code, { mode = 'standard', rename, ...options } = {}) {
  const result = await build({
    stdin: { contents: code, resolveDir: benchDir, loader: 'ts' },
    absWorkingDir: root,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    legalComments: 'none',
    metafile: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    // Also keeps out the root tsconfig, whose paths lead to the source.
    tsconfigRaw: { compilerOptions: modes[mode] },
    plugins: rename ? [builtPackage, renaming(rename)] : [builtPackage],
    ...options,
  });
  const stray = Object.keys(result.metafile.inputs).find((path) =>
    /^src\/|\/(dev|development)\/|^bench\/node_modules\/@?lit/.test(path),
  );
  if (stray) throw new Error(`Expected only the production build and one copy of Lit, but bundled ${stray}.`);
  return result;
}
