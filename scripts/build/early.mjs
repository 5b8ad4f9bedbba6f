import { build } from 'esbuild';
import { root } from '../lib/paths.mjs';
import { bundleOptions } from './options.mjs';

/** The text of `early.js`, a classic script. Its lines are short enough to paste. */
export async function buildEarly() {
  const contents = "import { recordEarlyEvents } from './src/early/record.ts'; recordEarlyEvents();";
  const { outputFiles } = await build({
    ...bundleOptions('production'),
    stdin: { contents, resolveDir: root },
    format: 'iife',
    write: false,
  });
  // Only between statements, so that indenting the lines does no harm.
  return outputFiles[0].text
    .trim()
    .replace(/.{1,150}(;|\}(?=function )|$)/g, '$&\n')
    .replaceAll('\n\n', '\n');
}
