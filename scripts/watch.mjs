// `npm run test:watch -- src/core/props`: runs the browser tests at those paths, and again after each edit.
import { installBrowser, installPackages } from './lib/install.mjs';
import { giveUp, runScript } from './lib/run.mjs';
import { PAGE_RUNNER } from './runner/start.mjs';
import { suites } from './runner/suites.mjs';

const words = process.argv.slice(2);
if (words.length === 0) giveUp('Name a folder or a file, as in: npm run test:watch -- src/core/props');

await installPackages();
// Finding the files takes a package, so this import has to wait.
const { selectOrGiveUp } = await import('./runner/selection.mjs');
const chosen = selectOrGiveUp(words).find(({ name }) => suites[name].runner === 'page');
if (!chosen) giveUp(`Only tests that run in a page can be watched. Run: npm test -- ${words.join(' ')}`);

const browser = process.env.LAMELLA_BROWSER ?? chosen.name;
await installBrowser(browser);
// The runner watches only in a terminal. Elsewhere it runs once.
const mode = process.stdin.isTTY ? '--watch' : '--static-logging';
const passed = await runScript(PAGE_RUNNER, [mode, '--files', ...chosen.files], {
  env: { LAMELLA_BROWSER: browser },
  stdio: 'inherit',
});
process.exitCode = passed ? 0 : 1;
