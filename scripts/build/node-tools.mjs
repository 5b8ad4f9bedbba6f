import { join } from 'node:path';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { root } from '../lib/paths.mjs';
import { baseOptions } from './options.mjs';

// Babel is CommonJS, and requires Node's own modules.
const defineRequire =
  "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";

/** The Vite and manifest plugins. Babel is packed into the one module that uses it. Resolves to that bundle. */
export async function buildNodeTools(outdir) {
  const shared = { ...baseOptions, platform: 'node' };
  const lower = 'src/tools/vite/lower.ts';
  const entryPoints = globSync('src/tools/**/*.ts', {
    cwd: root,
    ignore: [lower, 'src/tools/vite/babel/**'],
  });
  await build({ ...shared, entryPoints, outdir, outbase: 'src' });
  return build({
    ...shared,
    entryPoints: [lower],
    outfile: join(outdir, 'tools/vite/lower.js'),
    bundle: true,
    minify: true,
    metafile: true,
    banner: { js: defineRequire },
    // Babel asks for this only to read a TypeScript config file, and the plugin reads no config.
    external: ['@babel/preset-typescript'],
  });
}
