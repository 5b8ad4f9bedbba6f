import { readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { fromRoot, sourceOf } from '../lib/paths.mjs';
import { instrument } from './instrument.mjs';

const isSource = (url = '') => url.startsWith(pathToFileURL(fromRoot('src/')).href);

/** Sends what runs only in Node to its source. The others stay on dist/, which is what those tests check. */
export function resolve(specifier, context, next) {
  if (/^lamella\/(vite|manifest)$/.test(specifier))
    return next(pathToFileURL(fromRoot(sourceOf(specifier))).href);
  if (specifier === './core/kernel/server-dom.js')
    return next(pathToFileURL(fromRoot('src/core/kernel/server-dom.ts')).href);
  const inSource = isSource(context.parentURL) && specifier.startsWith('.');
  return next(inSource ? specifier.replace(/\.js$/, '.ts') : specifier);
}

export function load(url, context, next) {
  if (!isSource(url)) return next(url);
  const file = fileURLToPath(url);
  const { code } = transformSync(instrument(readFileSync(file, 'utf8'), file), { loader: 'ts' });
  return { format: 'module', source: code, shortCircuit: true };
}
