// `npm test [-- suite... --coverage --no-build]`: installs what is missing, runs the suites and adds up their counts.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installBrowser, installPackages } from './lib/install.mjs';
import { fromRoot, root } from './lib/paths.mjs';
import { giveUp, run, runScript } from './lib/run.mjs';
import { formatTally } from './lib/tally.mjs';
import { workers } from './lib/workers.mjs';

const coverage = process.argv.includes('--coverage');
const named = process.argv.slice(2).filter((argument) => !['--coverage', '--no-build'].includes(argument));

const inBrowser = (browser) => ({
  browser,
  start: (env) =>
    runScript('node_modules/@web/test-runner/dist/bin.js', ['--static-logging'], {
      env: {
        ...env,
        LAMELLA_BROWSER: browser,
        LAMELLA_COVERAGE: coverage && browser === 'chromium' ? '1' : '',
      },
    }),
});

const inNode = (pattern, { browser, flags = [], setUp }) => ({
  browser,
  needsBuild: true,
  async start(given) {
    const env = { ...given, LAMELLA_BROWSER: browser ?? '' };
    if (setUp && !(await runScript(setUp, [], { env }))) return false;
    const { globSync } = await import('tinyglobby');
    const files = globSync(pattern, { cwd: root }).sort();
    const reporter = '--test-reporter=./scripts/runner/node-reporter.mjs';
    const args = [...flags, '--test', `--test-concurrency=${workers}`, reporter, ...files];
    // Without files Node would go looking for some, and find the browser's.
    return files.length > 0 && run(process.execPath, args, { env });
  },
});

const counted = coverage ? ['--import=./scripts/coverage/node.mjs'] : [];

const suites = {
  chromium: inBrowser('chromium'),
  firefox: inBrowser('firefox'),
  webkit: inBrowser('webkit'),
  node: inNode('test/node/**/*.test.mjs', { flags: counted }),
  types: { start: (env) => runScript('scripts/runner/types.mjs', [], { env }) },
  e2e: inNode('test/e2e/**/*.test.mjs', { browser: 'chromium', flags: counted }),
  'e2e-firefox': inNode('test/e2e/{demo,form-back,hot-updates,reveal}.test.mjs', { browser: 'firefox' }),
  // The set-up installs the tools that all files use.
  integration: inNode('integration/*.test.mjs', {
    browser: 'chromium',
    setUp: 'integration/support/workspace.mjs',
  }),
};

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

const chosen = named.length > 0 ? named : ['chromium', 'node', 'types', 'e2e'];
const unknown = chosen.find((name) => !Object.hasOwn(suites, name));
if (unknown) giveUp(`There is no suite "${unknown}". Choose from: ${Object.keys(suites).join(', ')}.`);

await installPackages();
for (const browser of new Set(chosen.flatMap((name) => suites[name].browser ?? [])))
  await installBrowser(browser);
if (coverage) rmSync(fromRoot('coverage'), { recursive: true, force: true });

const tallies = [];

async function runWithoutBrowser() {
  const builds = chosen.some((name) => suites[name].needsBuild) && !process.argv.includes('--no-build');
  if (builds && !(await runScript('scripts/build.mjs'))) {
    console.log('✖ build');
    tallies.push({ passed: 0, failed: 1, skipped: 0 });
  }
  for (const name of chosen.filter((each) => !suites[each].browser))
    tallies.push(await count(name, suites[name].start));
}

// Browser suites take turns, since each uses all cores. The build and the other suites run beside the first.
const withoutBrowser = runWithoutBrowser();
for (const name of chosen.filter((each) => suites[each].browser)) {
  if (suites[name].needsBuild) await withoutBrowser;
  tallies.push(await count(name, suites[name].start));
}
await withoutBrowser;
if (coverage)
  tallies.push(await count('coverage', (env) => runScript('scripts/coverage/report.mjs', [], { env })));

const sum = (key) => tallies.reduce((total, tally) => total + tally[key], 0);
console.log(`\n${formatTally({ passed: sum('passed'), failed: sum('failed'), skipped: sum('skipped') })}`);
process.exitCode = sum('failed') > 0 ? 1 : 0;
