// `shared.js`, and `lamella.js` on top of it. Rolldown builds these two, because it can let an entry export the inner parts
// that another needs. esbuild would put those in a third file, which would cost each page a round trip.
import { transform } from 'esbuild';
import { rolldown } from 'rolldown';
import { fromRoot } from '../lib/paths.mjs';
import { baseOptions } from './options.mjs';

const SHARED = 'virtual:shared';
const WHOLE = 'virtual:lamella';

/** Both files as `[name, code]`. `sharedSource` is the module that `shared.js` stands for. */
export async function buildLibrary(sharedSource, mode) {
  const isProduction = mode === 'production';
  const { target, tsconfigRaw } = baseOptions;
  // Importing the other entry is what makes that the place for all that both need.
  const entries = {
    [SHARED]: sharedSource,
    [WHOLE]: `import '${SHARED}'; export * from ${JSON.stringify(fromRoot('src/index.ts'))};`,
  };
  const source = {
    name: 'source',
    resolveId: (id) => (id in entries ? { id, moduleSideEffects: 'no-treeshake' } : undefined),
    load: (id) => entries[id],
    async transform(text, id) {
      if (!id.endsWith('.ts')) return undefined;
      const dropLabels = isProduction ? ['DEV'] : [];
      const { code } = await transform(text, { loader: 'ts', target, tsconfigRaw, dropLabels });
      // What only a dropped warning used is left as an import of no name.
      return { code: code.replace(/^import "\..*";$/gm, ''), moduleType: 'js' };
    },
  };
  const bundle = await rolldown({
    input: { shared: SHARED, lamella: WHOLE },
    preserveEntrySignatures: 'allow-extension',
    platform: 'browser',
    tsconfig: false,
    resolve: { conditionNames: ['browser', 'import', ...(isProduction ? [] : ['development'])] },
    plugins: [source],
  });
  const { output } = await bundle.generate({ format: 'esm', minifyInternalExports: true, comments: false });
  const names = output.map(({ name }) => name).sort();
  if (names.join() !== 'lamella,shared')
    throw new Error(`Wanted lamella.js and shared.js alone, got ${names}.`);
  return output.map(({ name, code }) => [name, code]);
}
