import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundle, root } from './bundle.mjs';

const exporting = (names, from = 'lamella') => `export { ${names} } from '${from}';`;
const four = 'tag, prop, uiElement, uiEvent';

/** A `ceiling` is the most gzipped bytes that `npm run size` lets pass. All ceilings are in this file. */
const entries = [
  { name: '`uiEvent` alone', code: exporting('uiEvent'), ceiling: 4750 },
  { name: '`tag`, `prop`, `uiElement` and `uiEvent`', code: exporting(four), ceiling: 8850 },
  {
    name: 'Those four and `CoreComponent`',
    code: exporting(`${four}, CoreComponent`),
    ceiling: 14_900,
  },
  {
    name: 'Those four and `Component`',
    code: exporting(`${four}, Component`),
    ceiling: 22_750,
  },
  { name: '`debounce` alone', code: exporting('debounce', 'lamella/decorators'), ceiling: 1800 },
  {
    name: '`createMixin` and `applyMixins`',
    code: exporting('applyMixins, createMixin', 'lamella/compose'),
    ceiling: 800,
  },
  {
    name: '`defineLazy`, with all that it imports',
    code: exporting('defineLazy'),
    ceiling: 2550,
    external: [],
  },
  {
    name: '`enterState`, `onEnter` and `onExit`, likewise',
    code: exporting('enterState, onEnter, onExit'),
    ceiling: 3000,
    external: [],
  },
];

const LIT = ['lit', 'lit-html', 'lit-element', '@lit/reactive-element'];

async function measure({ name, code, ceiling, external = LIT }) {
  const { outputFiles, metafile } = await bundle(code, {
    write: false,
    external,
  });
  const { contents } = outputFiles[0];
  const modules = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .map(([path, { bytesInOutput }]) => ({ path, bytes: bytesInOutput }))
    .filter(({ bytes }) => bytes > 0);
  const rest = modules.reduce((left, { bytes }) => left - bytes, contents.length);
  modules.push({ path: "(the compiler's helpers and the exports)", bytes: rest });
  modules.sort((a, b) => b.bytes - a.bytes);
  return { name, ceiling, modules, bytes: gzipSync(contents, { level: 9 }).length };
}

/** What a page loads from dist/elements/. Each file is gzipped by itself, as a server does it. */
function measureFiles(name, names, ceiling) {
  const paths = names.map((each) => `dist/elements/${each}.js`);
  const files = paths.map((path) => ({ path, contents: readFileSync(join(root, path)) }));
  return {
    name,
    ceiling,
    modules: files.map(({ path, contents }) => ({ path, bytes: contents.length })),
    bytes: files.reduce((sum, { contents }) => sum + gzipSync(contents, { level: 9 }).length, 0),
  };
}

/** Each entry's size when bundled from dist/ without Lit, minified and gzipped, and its minified bytes per module. */
export async function measureSizes() {
  const bundles = await Promise.all(entries.map(measure));
  const whole = await measure({ code: "export * from 'lamella';", external: [] });
  return [
    ...bundles,
    measureFiles('`early.js`', ['early'], 1000),
    measureFiles('`shared.js` and `popup.js`, with Lit', ['shared', 'popup'], 38_600),
    measureFiles(
      '`shared.js` and `lamella.js`, against 1.1 times one bundle',
      ['shared', 'lamella'],
      Math.round(whole.bytes * 1.1),
    ),
  ];
}
