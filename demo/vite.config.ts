import { globSync } from 'tinyglobby';
import { defineConfig } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { fromRoot, ownName, sourceOf } from '../scripts/lib/paths.mjs';
import { lamella } from '../src/tools/vite/index.js';
import { examples } from './plugins/examples.mjs';
import { serveSingleFiles } from './plugins/single-files.mjs';

const root = fromRoot('demo');

export default defineConfig({
  root,
  // Relative links, so the built site works from any folder of any host.
  base: './',
  appType: 'mpa',
  // For `%LAMELLA_VERSION%` in the pages.
  define: { 'import.meta.env.LAMELLA_VERSION': JSON.stringify(manifest.version) },
  plugins: [
    {
      name: 'lamella-source',
      enforce: 'pre',
      resolveId: (name) => (ownName.test(name) ? fromRoot(sourceOf(name)) : null),
    },
    lamella(),
    examples(fromRoot('demo/examples')),
    serveSingleFiles(),
  ],
  build: {
    rolldownOptions: {
      input: globSync('**/index.html', { cwd: root, absolute: true, ignore: ['dist/**', 'node_modules/**'] }),
    },
  },
});
