import { readdirSync, readFileSync } from 'node:fs';
import { fromRoot } from '../lib/paths.mjs';

/** The licence of each package that went into one of the given esbuild results. */
export function licensesOf(results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = inputs.flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  const notices = [...new Set(folders)].map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(fromRoot(folder, 'package.json'), 'utf8'));
    const file = readdirSync(fromRoot(folder)).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(fromRoot(folder, file), 'utf8').trim() : ''}`;
  });
  return `${notices.sort().join(`\n\n${'-'.repeat(72)}\n\n`)}\n`;
}
