import { fromRoot, ownName, root, sourceOf } from '../lib/paths.mjs';

/** What every esbuild run shares. The inline tsconfig keeps `paths` out, so `lamella` stays a name. */
export const baseOptions = {
  absWorkingDir: root,
  format: 'esm',
  target: 'es2022',
  logLevel: 'warning',
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: true } },
};

const fromSource = {
  name: 'from-source',
  setup: ({ onResolve }) =>
    onResolve({ filter: ownName }, ({ path }) => ({ path: fromRoot(sourceOf(path)) })),
};

const MODES = {
  production: { minify: true, dropLabels: ['DEV'] },
  development: { conditions: ['development'] },
};

/** The options of a file that holds its dependencies. In development it is readable, and has Lamella's and Lit's warnings. */
export function bundleOptions(mode) {
  return { ...baseOptions, ...MODES[mode], bundle: true, plugins: [fromSource] };
}
