import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundle, root } from './bundle.mjs';

const exporting = (names, from = 'lamella') => `export { ${names} } from '${from}';`;
const four = 'tag, prop, uiElement, uiEvent';

/** Limits are gzipped bytes. An entry that misses its `limit` passes the check up to its `ceiling`. */
const entries = [
  { name: '`uiEvent` alone', code: exporting('uiEvent'), limit: 4100, ceiling: 4750 },
  { name: '`tag`, `prop`, `uiElement` and `uiEvent`', code: exporting(four), limit: 7800, ceiling: 8850 },
  {
    name: 'Those four and `CoreComponent`',
    code: exporting(`${four}, CoreComponent`),
    limit: 12_800,
    ceiling: 14_900,
  },
  {
    name: 'Those four and `Component`',
    code: exporting(`${four}, Component`),
    limit: 18_400,
    ceiling: 22_550,
  },
  { name: '`debounce` alone', code: exporting('debounce', 'lamella/decorators'), limit: 1500, ceiling: 1800 },
  {
    name: '`createMixin` and `applyMixins`',
    code: exporting('applyMixins, createMixin', 'lamella/compose'),
    limit: 800,
  },
  {
    name: '`defineLazy`, with all that it imports',
    code: exporting('defineLazy'),
    limit: 2500,
    external: [],
  },
  {
    name: '`enterState`, `onEnter` and `onExit`, likewise',
    code: exporting('enterState, onEnter, onExit'),
    limit: 3000,
    external: [],
  },
];

const LIT = ['lit', 'lit-html', 'lit-element', '@lit/reactive-element'];

async function measure({ name, code, limit, ceiling = limit, external = LIT }) {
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
  return { name, limit, ceiling, modules, bytes: gzipSync(contents, { level: 9 }).length };
}

/** What a page loads from dist/elements/. Each file is gzipped by itself, as a server does it. */
function measureFiles(name, names, limit, ceiling = limit) {
  const paths = names.map((each) => `dist/elements/${each}.js`);
  const files = paths.map((path) => ({ path, contents: readFileSync(join(root, path)) }));
  return {
    name,
    limit,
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
    measureFiles('`shared.js` and `popup.js`, with Lit', ['shared', 'popup'], 36_000, 38_600),
    measureFiles(
      '`shared.js` and `lamella.js`, against 1.1 times one bundle',
      ['shared', 'lamella'],
      Math.round(whole.bytes * 1.1),
    ),
  ];
}
