// `npm run test:watch -- src/core/props`: runs one folder's browser tests, and again after each edit.
import { existsSync } from 'node:fs';
import { installBrowser, installPackages } from './lib/install.mjs';
import { fromRoot } from './lib/paths.mjs';
import { giveUp, runScript } from './lib/run.mjs';

const [given] = process.argv.slice(2);
if (!given) giveUp('Name a folder, as in: npm run test:watch -- src/core/props');

// test/ mirrors src/, and has a folder for components/ and for editor/.
const folder = `test/${given.replace(/^(\.\/)?((src|test)\/)?/, '')}`.replace(/\/$/, '');
const files = `${folder}/**/*.test.{ts,js}`;
if (!existsSync(fromRoot(folder))) giveUp(`There is no folder ${folder}/. Name one that has browser tests.`);

await installPackages();
await installBrowser(process.env.LAMELLA_BROWSER ?? 'chromium');
// The runner watches only in a terminal. Elsewhere it runs once.
const mode = process.stdin.isTTY ? '--watch' : '--static-logging';
const passed = await runScript('node_modules/@web/test-runner/dist/bin.js', [mode, '--files', files], {
  stdio: 'inherit',
});
process.exitCode = passed ? 0 : 1;
