// `npm run api` compares the built declarations with the reports in api/. `npm run api:update` rewrites those.
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { apiReports } from './api/report.mjs';
import { fromRoot } from './lib/paths.mjs';
import { giveUp, run } from './lib/run.mjs';

function writeReports(folder) {
  const reports = apiReports();
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [name, text] of reports) writeFileSync(join(folder, name), text);
}

if (!existsSync(fromRoot('dist'))) giveUp('There is no dist/ to report on. Run: npm run build');

if (process.argv.includes('--update')) {
  writeReports(fromRoot('api'));
} else {
  const current = mkdtempSync(join(tmpdir(), 'lamella-api-'));
  writeReports(current);
  const same = await run('git', ['--no-pager', 'diff', '--no-index', '--exit-code', 'api', current]);
  rmSync(current, { recursive: true });
  if (!same) giveUp('The public API differs from api/. If that is meant, run: npm run api:update');
  console.log('The public API matches api/.');
}
