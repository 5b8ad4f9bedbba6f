// Merges the saved counters, writes coverage/index.html, and fails under the threshold.
import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import istanbulCoverage from 'istanbul-lib-coverage';
import istanbulReport from 'istanbul-lib-report';
import istanbulReports from 'istanbul-reports';
import { globSync } from 'tinyglobby';
import { fromRoot, root } from '../lib/paths.mjs';
import { reportTally } from '../lib/tally.mjs';
import { addCounts } from './counts.mjs';
import { emptyCounters } from './instrument.mjs';

const THRESHOLD = 95;

/** These run only inside Vitest and Jest, from the packed package, where nothing counts. `integration/` tests them. */
const NOT_COUNTED = ['src/tools/testing/**', 'src/tools/vite/vitest-set-up.ts'];

const filesOf = (pattern) =>
  globSync(pattern, { cwd: root, ignore: ['**/*.d.ts', ...NOT_COUNTED] }).map((path) => resolve(root, path));
const totals = Object.fromEntries(
  filesOf('src/**/*.ts').map((file) => [file, emptyCounters(readFileSync(file, 'utf8'), file)]),
);
for (const saved of filesOf('coverage/raw/*.json')) {
  for (const [file, counts] of Object.entries(JSON.parse(readFileSync(saved, 'utf8')))) {
    if (totals[file]) addCounts(totals[file], counts);
  }
}
const coverageMap = istanbulCoverage.createCoverageMap(totals);
istanbulReports
  .create('html')
  .execute(istanbulReport.createContext({ dir: fromRoot('coverage'), coverageMap }));

const { pct, covered, total } = coverageMap.getCoverageSummary().branches;
const enough = pct >= THRESHOLD;
for (const file of enough ? [] : coverageMap.files().sort()) {
  const lines = Object.entries(coverageMap.fileCoverageFor(file).getBranchCoverageByLine())
    .filter(([, line]) => line.covered < line.total)
    .map(([number]) => number);
  if (lines.length > 0) console.log(`${relative(root, file)}: ${lines.join(', ')}`);
}
console.log(
  `Branch coverage of src/: ${pct}% (${covered} of ${total}; ${THRESHOLD}% needed). See coverage/index.html.`,
);
reportTally({ passed: enough ? 1 : 0, failed: enough ? 0 : 1, skipped: 0 });
process.exitCode = enough ? 0 : 1;
