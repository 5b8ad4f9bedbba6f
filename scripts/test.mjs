// `npm test [-- suite... path... --coverage --no-build]`: installs what is missing, runs the tests and adds up their counts.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installBrowser, installPackages } from './lib/install.mjs';
import { fromRoot } from './lib/paths.mjs';
import { giveUp, runScript } from './lib/run.mjs';
import { formatTally } from './lib/tally.mjs';
import { startSuite } from './runner/start.mjs';
import { suites } from './runner/suites.mjs';

const FLAGS = ['--coverage', '--no-build'];

const words = process.argv.slice(2).filter((word) => !FLAGS.includes(word));
const unknown = words.find((word) => word.startsWith('-'));
if (unknown) giveUp(`There is no flag ${unknown}. The flags are: ${FLAGS.join(', ')}.`);
const coverage = process.argv.includes('--coverage');

/** Runs one step. One that fails without counting a failure, as in a crash, counts as one. */
async function count(name, start) {
  const folder = mkdtempSync(join(tmpdir(), 'lamella-'));
  const file = join(folder, 'tally.json');
  writeFileSync(file, JSON.stringify({ passed: 0, failed: 0, skipped: 0 }));
  const began = Date.now();
  const succeeded = await start({
    LAMELLA_TALLY: file,
    LAMELLA_WORKSPACE: process.env.LAMELLA_WORKSPACE ?? folder,
  });
  const tally = JSON.parse(readFileSync(file, 'utf8'));
  rmSync(folder, { recursive: true });
  if (!succeeded) tally.failed ||= 1;
  console.log(
    `${tally.failed ? '✖' : '✔'} ${name} (${formatTally(tally)}, ${Math.round((Date.now() - began) / 1000)} s)`,
  );
  return tally;
}

await installPackages();
// Finding the files takes a package, so this import has to wait.
const { selectOrGiveUp } = await import('./runner/selection.mjs');
const selection = selectOrGiveUp(words);
const browserOf = ({ name }) => suites[name].browser;

for (const browser of new Set(selection.flatMap((chosen) => browserOf(chosen) ?? [])))
  await installBrowser(browser);
if (coverage) rmSync(fromRoot('coverage'), { recursive: true, force: true });

const tallies = [];

async function runSuite(chosen) {
  tallies.push(await count(chosen.name, (env) => startSuite(chosen, { env, coverage })));
}

async function runWithoutBrowser() {
  const builds = selection.some(({ needsBuild }) => needsBuild) && !process.argv.includes('--no-build');
  if (builds && !(await runScript('scripts/build.mjs'))) {
    console.log('✖ build');
    tallies.push({ passed: 0, failed: 1, skipped: 0 });
  }
  for (const chosen of selection.filter((each) => !browserOf(each))) await runSuite(chosen);
}

// Browser suites take turns, since each uses all cores. The build and the other suites run beside the first.
const withoutBrowser = runWithoutBrowser();
for (const chosen of selection.filter(browserOf)) {
  if (chosen.needsBuild) await withoutBrowser;
  await runSuite(chosen);
}
await withoutBrowser;
if (coverage)
  tallies.push(await count('coverage', (env) => runScript('scripts/coverage/report.mjs', [], { env })));

const sum = (key) => tallies.reduce((total, tally) => total + tally[key], 0);
console.log(`\n${formatTally({ passed: sum('passed'), failed: sum('failed'), skipped: sum('skipped') })}`);
process.exitCode = sum('failed') > 0 ? 1 : 0;
