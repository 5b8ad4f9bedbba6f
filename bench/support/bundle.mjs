import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { giveUp } from '../../scripts/lib/run.mjs';
import { viteCompiler } from './vite-compiler.mjs';

/** The root of the repository. */
export const root = fileURLToPath(new URL('../../', import.meta.url));
/** The folder of the benchmark. */
export const benchDir = join(root, 'bench');

const modes = {
  standard: { experimentalDecorators: false, useDefineForClassFields: true },
  legacy: { experimentalDecorators: true, useDefineForClassFields: false },
};

/** Resolves `lamella` through the package's own `exports`, as a user's bundler would, and `lit` to the copy that it uses. */
const builtPackage = {
  name: 'built-package',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^(lamella|lit)(\/|$)/ }, ({ path, kind, pluginData }) =>
      pluginData ? undefined : resolve(path, { kind, resolveDir: root, pluginData: true }),
    );
  },
};

/** Added to the path of a contestant's file, this loads only what the file imports from packages. */
export const IMPORTS_ONLY = '?imports';

function importsOf(source) {
  const imports = source.matchAll(/^import (\{[^}]*\} from '[^.'][^']*');/gm);
  return Array.from(imports, ([, clause]) => `export ${clause};`).join('\n');
}

/** Loads the contestants' files, with one word swapped, and leaves them to `compile` or else to esbuild. */
const contestantFiles = (rename, compile) => ({
  name: 'contestant-files',
  setup({ onLoad }) {
    onLoad({ filter: /bench[\\/]contestants[\\/]/ }, async ({ path, suffix }) => {
      const written = await readFile(path, 'utf8');
      const source = rename ? written.replaceAll(...rename) : written;
      if (suffix === IMPORTS_ONLY) return { contents: importsOf(source), loader: 'ts' };
      return compile
        ? { contents: await compile(source, path), loader: 'js' }
        : { contents: source, loader: 'ts' };
    });
  },
});

/**
 * Bundles `code`, whose relative imports start in bench/, for production. `mode` is the kind of decorators, or
 * `vite` for standard ones that `lamella/vite` compiles. `rename` swaps one word for another in the
 * contestants' files, and other options go to esbuild.
 */
export async function bundle(code, { mode = 'standard', rename, ...options } = {}) {
  if (!existsSync(join(root, 'dist'))) giveUp('dist/ is missing. Run `npm run build` first.');
  const vite = mode === 'vite' ? await viteCompiler() : undefined;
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
    tsconfigRaw: { compilerOptions: modes[vite ? 'standard' : mode] },
    plugins: [builtPackage, contestantFiles(rename, vite?.compile), ...(vite ? [vite.helper] : [])],
    ...options,
  });
  const stray = Object.keys(result.metafile.inputs).find((path) =>
    /^src\/|\/(dev|development)\/|^bench\/node_modules\/@?lit/.test(path),
  );
  if (stray) throw new Error(`Expected only the production build and one copy of Lit, but bundled ${stray}.`);
  return result;
}
