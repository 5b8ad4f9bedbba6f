// `dist/elements/`: modules for pages with no build. A page names `shared.js` and one file for each element, so
// the browser fetches them all at once.
import { join } from 'node:path';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { root } from '../lib/paths.mjs';
import { bundleOptions } from './options.mjs';

const STATE_FUNCTIONS = [
  ...['enterState', 'exitState', 'toggleState', 'isEntered', 'reveal'],
  ...['onEnter', 'onExit', 'whenEntered', 'whenExited', 'subscribe', 'appStore', 'configureApp'],
];

/** What the elements import from `lamella`. */
const COMMON = [
  ...['Component', 'tag', 'prop', 'css', 'html', 'nothing'],
  ...['Revealable', 'ElementsAligner', 'BackgroundImageArea'],
];

const FLOATING = 'components/menu/floating.ts';

const linkToSiblings = {
  name: 'link-to-siblings',
  setup({ onResolve }) {
    onResolve({ filter: /^lamella$/ }, () => ({ path: './shared.js', external: true }));
    onResolve({ filter: /^\.\/floating\.js$/ }, ({ path }) => ({ path, external: true }));
  },
};

/** Writes the modules to `outdir`, and returns esbuild's results. */
export function buildElements(outdir, mode) {
  const options = { ...bundleOptions(mode), metafile: true };
  const elements = globSync('components/*/index.ts', { cwd: root });
  return Promise.all([
    build({
      ...options,
      stdin: { contents: `export { ${[...STATE_FUNCTIONS, ...COMMON]} } from 'lamella';`, resolveDir: root },
      outfile: join(outdir, 'shared.js'),
      banner: { js: '/*! Lamella (MIT), with Lit (BSD-3-Clause) */' },
    }),
    build({
      ...options,
      entryPoints: elements.map((path) => ({ in: path, out: path.split('/')[1] })),
      outdir,
      plugins: [linkToSiblings],
    }),
    build({
      ...options,
      entryPoints: [FLOATING],
      outfile: join(outdir, 'floating.js'),
      banner: { js: '/*! Lamella (MIT), with Floating UI (MIT) */' },
    }),
  ]);
}
