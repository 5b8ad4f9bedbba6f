import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundle, root } from './bundle.mjs';

const exporting = (names, from = 'lamella') => `export { ${names} } from '${from}';`;
const four = 'tag, prop, uiElement, uiEvent';

/** Limits are gzipped bytes. An entry that misses its `limit` passes the check up to its `ceiling`. */
const entries = [
  { name: '`uiEvent` alone', code: exporting('uiEvent'), limit: 4100, ceiling: 4600 },
  { name: '`tag`, `prop`, `uiElement` and `uiEvent`', code: exporting(four), limit: 7800, ceiling: 8650 },
  {
    name: 'Those four and `CoreComponent`',
    code: exporting(`${four}, CoreComponent`),
    limit: 12_800,
    ceiling: 14_700,
  },
  {
    name: 'Those four and `Component`',
    code: exporting(`${four}, Component`),
    limit: 18_400,
    ceiling: 21_900,
  },
  { name: '`debounce` alone', code: exporting('debounce', 'lamella/decorators'), limit: 1500, ceiling: 1800 },
  {
    name: '`createMixin` and `applyMixins`',
    code: exporting('applyMixins, createMixin', 'lamella/compose'),
    limit: 800,
  },
];

async function measure({ name, code, limit, ceiling = limit }) {
  const { outputFiles, metafile } = await bundle(code, {
    write: false,
    external: ['lit', 'lit-html', 'lit-element', '@lit/reactive-element'],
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

/** What a page with one popup loads from dist/elements/. Each file is gzipped by itself, as a server does it. */
function measurePopupPage() {
  const limit = 36_000;
  const paths = ['dist/elements/shared.js', 'dist/elements/popup.js'];
  const files = paths.map((path) => ({ path, contents: readFileSync(join(root, path)) }));
  return {
    name: '`shared.js` and `popup.js`, with Lit',
    limit,
    ceiling: 37_500,
    modules: files.map(({ path, contents }) => ({ path, bytes: contents.length })),
    bytes: files.reduce((sum, { contents }) => sum + gzipSync(contents, { level: 9 }).length, 0),
  };
}

/** Each entry's size when bundled from dist/ without Lit, minified and gzipped, and its minified bytes per module. */
export async function measureSizes() {
  const bundles = await Promise.all(entries.map(measure));
  return [...bundles, measurePopupPage()];
}
