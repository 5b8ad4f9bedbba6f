import { relative } from 'node:path';
import { format } from 'node:util';
import { root } from '../lib/paths.mjs';
import { formatTally, reportTally } from '../lib/tally.mjs';

const indent = (text) => text.replace(/^/gm, '    ');

function* testsOf(suite, titles = []) {
  for (const test of suite?.tests ?? []) yield { ...test, title: [...titles, test.name].join(' > ') };
  for (const inner of suite?.suites ?? []) yield* testsOf(inner, [...titles, inner.name]);
}

function describeError({ name = 'Error', message, expected, actual, stack } = {}) {
  const values = expected === actual ? [] : [`expected: ${expected}`, `actual:   ${actual}`];
  const frames = (stack ?? '').split('\n').filter((line) => line.trim() && !line.includes('node_modules'));
  return indent([`${name}: ${message}`, ...values, ...frames.slice(0, 6)].join('\n'));
}

/** What went wrong in one run of one file. Mocha leaves the tests after a failed hook without a result. */
function faultsOf(session) {
  const faults = [
    ...session.errors.map((error) => describeError(error)),
    ...[...testsOf(session.testResults)]
      .filter((test) => !test.passed && !test.skipped)
      .map((test) => `  ✖ ${test.title}\n${test.error ? describeError(test.error) : indent('Did not run.')}`),
  ];
  return faults.length === 0 && !session.passed ? [indent('The file failed outside its tests.')] : faults;
}

function tallyOf(sessions) {
  const tests = sessions.flatMap((session) => [...testsOf(session.testResults)]);
  return {
    passed: tests.filter((test) => test.passed).length,
    failed: sessions.flatMap(faultsOf).length,
    skipped: tests.filter((test) => test.skipped).length,
  };
}

/** Prints failures and the counts. A file's console output shows when it fails, or with `showLogs`. */
export function quietReporter({ showLogs, saveCounters }) {
  let sessions, isWatching;
  return {
    start(run) {
      sessions = run.sessions;
      isWatching = run.config.watch;
    },

    getTestProgress({ sessions: all }) {
      if (!isWatching) return [];
      const left = all.filter(({ status }) => status !== 'FINISHED').length;
      return [left > 0 ? `Running, ${left} of ${all.length} to go…` : formatTally(tallyOf(all)), ''];
    },

    reportTestFileResults({ logger, sessionsForTestFile }) {
      for (const session of sessionsForTestFile) {
        const faults = faultsOf(session);
        if (faults.length === 0 && !(showLogs && session.logs.length > 0)) continue;
        const mode = session.group.name === 'default' ? '' : ` (${session.group.name})`;
        logger.log(`\n${relative(root, session.testFile)}${mode}`);
        for (const entry of session.logs.slice(0, 30)) logger.log(indent(`console: ${format(...entry)}`));
        for (const url of faults.length > 0 ? session.request404s : [])
          logger.log(indent(`not found: ${url}`));
        for (const fault of faults) logger.log(fault);
      }
    },

    stop() {
      const all = [...sessions.all()];
      for (const session of all) saveCounters?.(session.testCoverage);
      reportTally(tallyOf(all));
    },
  };
}
