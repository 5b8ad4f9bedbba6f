import { root } from '../lib/paths.mjs';
import { bundleOptions } from './options.mjs';

const included = [
  'lamella',
  'lamella/store',
  'lamella/compose',
  'lamella/decorators',
  'lamella/controllers',
  'lamella/components',
];
const BANNER = '/*! Lamella (MIT), with Lit (BSD-3-Clause), es-toolkit (MIT) and Floating UI (MIT) */';

// Lit's development build has a variable named `global`, by which tools take a script for CommonJS. This mention of
// the name makes esbuild rename that variable.
const RESERVE_GLOBAL = 'typeof global;';
const ENTRY = [...included.map((name) => `export * from '${name}';`), RESERVE_GLOBAL].join('\n');

/** esbuild's options for each single file, by its name. Each holds the library, Lit and the elements. */
export function singleFilesFor(mode) {
  const module = {
    ...bundleOptions(mode),
    stdin: { contents: ENTRY, resolveDir: root },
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
