import { freePort } from './scripts/lib/free-port.mjs';
import { root } from './scripts/lib/paths.mjs';
import { workers } from './scripts/lib/workers.mjs';
import { bundlePlugin } from './scripts/runner/bundle-plugin.mjs';
import { launcherFor } from './scripts/runner/launchers.mjs';
import { defaultMode, modeGroups, pageFor, randomRuns } from './scripts/runner/modes.mjs';
import { quietReporter } from './scripts/runner/reporter.mjs';
import { sourcePlugin } from './scripts/runner/source-plugin.mjs';

// The runner applies --files to its default group alone, so the mode groups have to read it themselves.
const chosen = process.argv
  .slice(2)
  .map((argument) => argument.replace(/^--files=/, ''))
  .filter((argument) => !argument.startsWith('-') && /[*/]/.test(argument));
const files = chosen.length > 0 ? chosen : ['test/**/*.test.{ts,js}'];
const coverage = process.env.LAMELLA_COVERAGE ? await import('./scripts/coverage/instrument.mjs') : undefined;

/** In a single run no module changes, so the browser need not ask about each again for every test file. */
async function cacheModules(context, next) {
  await next();
  if (/\.(m?js|ts)$/.test(context.path) && context.status === 200)
    context.set('cache-control', 'max-age=3600');
}
const runsOnce = !process.argv.some((argument) => /^--(watch|manual)$/.test(argument));

export default {
  rootDir: root,
  files,
  groups: modeGroups(files),
  testRunnerHtml: pageFor(defaultMode),
  port: await freePort(),
  nodeResolve: { exportConditions: ['browser', 'development'] },
  plugins: [...(runsOnce ? [bundlePlugin({ instrument: coverage?.instrument })] : []), sourcePlugin()],
  middleware: runsOnce ? [cacheModules] : [],
  browsers: [await launcherFor(process.env.LAMELLA_BROWSER ?? 'chromium')],
  reporters: [quietReporter({ showLogs: chosen.length > 0, saveCounters: coverage?.saveCounters })],
  concurrency: workers,
  // Generous, so that a busy machine is slow rather than red.
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 240_000 * randomRuns.length,
  // WebKit takes over ten seconds to remove the 50,000 listeners of one test in huge-values.test.js.
  testFramework: { config: { timeout: 60_000 } },
};
