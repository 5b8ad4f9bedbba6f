// `npm run site [-- folder]`: builds the examples, and under docs/ the manual and the reference, as static files.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { installPackages } from './lib/install.mjs';
import { fromRoot } from './lib/paths.mjs';
import { giveUp, runScript } from './lib/run.mjs';

const [given] = process.argv.slice(2);
if (given?.startsWith('-')) giveUp(`There is no flag ${given}. The site works under any base path as it is.`);
const folder = given ? resolve(process.env.INIT_CWD ?? '', given) : fromRoot('site/dist');
if (!given) rmSync(folder, { recursive: true, force: true });
if (existsSync(folder) && readdirSync(folder).length > 0) {
  giveUp(`${folder} is not empty. Name a new folder, or none for site/dist/.`);
}

await installPackages();
const [{ build: buildExamples }, { build: buildManual }] = await Promise.all([
  import('vite'),
  import('vitepress'),
]);

const generating = runScript('site/generate.mjs');
await buildExamples({
  configFile: fromRoot('demo/vite.config.ts'),
  logLevel: 'error',
  build: { outDir: folder },
});
if (!(await generating)) giveUp('The reference could not be made.');
await buildManual(fromRoot('site'), { outDir: join(folder, 'docs') });
console.log(`The site is in ${folder}`);
