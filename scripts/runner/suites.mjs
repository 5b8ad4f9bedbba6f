// What each suite is made of. Runs before node_modules exists, so it imports nothing.

const IN_PAGE = 'test/**/*.test.{ts,js}';
/** The search for leaks, hot updates, and the runs that first build the examples' pages. */
const SLOW = 'test/e2e/{soak,hot-*,demo,editor,editor-storage,standalone}.test.mjs';

/**
 * The suites by name. `runner` says what runs the `files`, and `browser` which engine they need. With
 * `--coverage`, what a suite with `isCounted` reaches in `src/` is counted. `setUp` is a script that runs first.
 */
export const suites = {
  chromium: { runner: 'page', files: IN_PAGE, browser: 'chromium', isCounted: true },
  firefox: { runner: 'page', files: IN_PAGE, browser: 'firefox' },
  webkit: { runner: 'page', files: IN_PAGE, browser: 'webkit' },
  node: { runner: 'node', files: 'test/node/**/*.test.mjs', isCounted: true },
  types: { runner: 'compiler', files: 'test/types/**/*.ts' },
  e2e: {
    runner: 'node',
    files: 'test/e2e/**/*.test.mjs',
    ignore: SLOW,
    browser: 'chromium',
    isCounted: true,
  },
  'e2e-slow': { runner: 'node', files: SLOW, browser: 'chromium', isCounted: true },
  'e2e-firefox': {
    runner: 'node',
    files: 'test/e2e/{demo,form-back,hot-updates,restored-fields,reveal}.test.mjs',
    browser: 'firefox',
  },
  site: { runner: 'node', files: 'test/site/*.test.mjs', browser: 'chromium' },
  integration: {
    runner: 'node',
    files: 'integration/*.test.mjs',
    browser: 'chromium',
    setUp: 'integration/support/workspace.mjs',
  },
};

/** What `npm test` runs when it is given nothing. */
export const usualSuites = ['chromium', 'node', 'types', 'e2e'];

/** The tests under `node:test` that read only the source. Any other gets a fresh `dist/` first. */
export const withoutBuild = [
  'test/node/{bench-pairs,import-circles,import-direction,test-selection}.test.mjs',
  'test/e2e/{demo,editor,editor-storage,standalone}.test.mjs',
  'test/site/start.test.mjs',
];
