import { run, runScript } from '../lib/run.mjs';
import { workers } from '../lib/workers.mjs';
import { suites } from './suites.mjs';

/** The script of Web Test Runner. */
export const PAGE_RUNNER = 'node_modules/@web/test-runner/dist/bin.js';

const runners = {
  page: ({ files, isWhole }, env, counts) =>
    runScript(PAGE_RUNNER, ['--static-logging', ...(isWhole ? [] : ['--files', ...files])], {
      env: { ...env, LAMELLA_COVERAGE: counts ? '1' : '' },
    }),

  node: ({ files }, env, counts) =>
    run(
      process.execPath,
      [
        ...(counts ? ['--import=./scripts/coverage/node.mjs'] : []),
        '--test',
        `--test-concurrency=${workers}`,
        '--test-reporter=./scripts/runner/node-reporter.mjs',
        ...files,
      ],
      { env },
    ),

  compiler: ({ files }, env) => runScript('scripts/runner/types.mjs', files, { env }),
};

/** Runs one entry of a selection, and resolves to whether it passed. */
export async function startSuite(chosen, { env: given, coverage }) {
  const { runner, browser = '', setUp, isCounted } = suites[chosen.name];
  // Without files, Node would go looking for some, and find the browser's.
  if (chosen.files.length === 0) {
    console.log(`The suite ${chosen.name} has no files.`);
    return false;
  }
  const env = { ...given, LAMELLA_BROWSER: browser };
  if (setUp && !(await runScript(setUp, [], { env }))) return false;
  return runners[runner](chosen, env, coverage && isCounted);
}
