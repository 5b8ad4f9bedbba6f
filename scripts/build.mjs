// `npm run build`. It builds aside and then swaps, so that dist/ is whole for whoever is reading it.
// `preprepare` runs it after `npm install` in a clone, which is how an install by git URL gets its dist/.
// A `prepare` script would do the same, but npm warns everyone who installs a tarball that has one.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { buildDeclarations } from './build/declarations.mjs';
import { buildElements } from './build/elements.mjs';
import { licensesOf } from './build/licenses.mjs';
import { buildManifest } from './build/manifest.mjs';
import { buildModules } from './build/modules.mjs';
import { buildNodeTools } from './build/node-tools.mjs';
import { singleFilesFor } from './build/single-files.mjs';
import { fromRoot } from './lib/paths.mjs';

mkdirSync(fromRoot('.cache'), { recursive: true });
const aside = mkdtempSync(fromRoot('.cache/build-'));
const out = join(aside, 'dist');

/** The files that need no import map: the single files and `elements/`. */
async function buildBundles(outdir, mode) {
  const singleFiles = Object.entries(singleFilesFor(mode)).map(([name, options]) =>
    build({ ...options, outfile: join(outdir, name), metafile: true }),
  );
  const results = await Promise.all([...singleFiles, buildElements(join(outdir, 'elements'), mode)]);
  return results.flat();
}

try {
  const [bundles, babel] = await Promise.all([
    buildBundles(out, 'production'),
    buildNodeTools(out),
    buildBundles(join(out, 'development'), 'development'),
    buildModules(out, { dropLabels: ['DEV'] }),
    buildModules(join(out, 'development'), { sourcemap: true }),
  ]);
  writeFileSync(join(out, 'THIRD-PARTY-LICENSES.txt'), licensesOf([...bundles, babel]));
  const faults = buildDeclarations(out);
  if (existsSync(fromRoot('dist'))) renameSync(fromRoot('dist'), join(aside, 'old'));
  renameSync(out, fromRoot('dist'));
  await buildManifest();
  if (faults) {
    console.error(faults);
    process.exitCode = 1;
  }
} finally {
  rmSync(aside, { recursive: true, force: true });
}
