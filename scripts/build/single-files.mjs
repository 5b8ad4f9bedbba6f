import { root } from '../lib/paths.mjs';
import { bundleOptions } from './options.mjs';

const included = ['lamella', 'lamella/store', 'lamella/compose', 'lamella/decorators', 'lamella/components'];
const BANNER = '/*! Lamella (MIT), with Lit (BSD-3-Clause), es-toolkit (MIT) and Floating UI (MIT) */';

/** esbuild's options for each single file, by its name. Each holds the library, Lit and the elements. */
export function singleFilesFor(mode) {
  const module = {
    ...bundleOptions(mode),
    stdin: { contents: included.map((name) => `export * from '${name}';`).join('\n'), resolveDir: root },
    banner: { js: BANNER },
  };
  return {
    'lamella.min.js': module,
    // A classic script is decoded in the page's encoding, such as UTF-16, unless it has a byte-order mark.
    'lamella.global.js': {
      ...module,
      format: 'iife',
      globalName: 'Lamella',
      banner: { js: `\uFEFF${BANNER}` },
    },
  };
}

/** The options of the production files. */
export const singleFiles = singleFilesFor('production');
