import { gzipSync } from 'node:zlib';
import composeEntries from '../size-limits.compose.mjs';
import { bundle } from './bundle.mjs';

const counter = "export * from './contestants/lamella/counter.ts';";

/** Limits are gzipped bytes. An entry that misses its `limit` passes the check up to its `ceiling`. */
const entries = [
  { name: "The README's counter on `Component`", code: counter, limit: 7000, ceiling: 15_500 },
  {
    name: "The README's counter on `CoreComponent`",
    code: counter,
    rename: ['Component', 'CoreComponent'],
    limit: 5000,
    ceiling: 11_200,
  },
  ...composeEntries,
];

async function measure({ name, code, rename, limit, ceiling = limit }) {
  const { outputFiles, metafile } = await bundle(code, {
    rename,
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

/** Each entry's size when bundled from dist/ without Lit, minified and gzipped, and its minified bytes per module. */
export const measureSizes = () => Promise.all(entries.map(measure));
