// Runs the benchmark in Chromium and prints a Markdown table. `--help` lists the flags.
// A missed target is a result. Only a library that did not do the work fails the run.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch } from '../test/support/launch.mjs';
import { serve } from '../test/support/serve.mjs';
import { contestants } from './contestants.mjs';
import { measureFirstClick } from './first-click/measure.mjs';
import { measureFirstPopup } from './first-popup/measure.mjs';
import { rows } from './rows.mjs';
import { benchDir, root } from './support/bundle.mjs';
import { readFlags } from './support/flags.mjs';
import { table } from './support/format.mjs';
import { samplePairs } from './support/pairs.mjs';
import { profileTable } from './support/profile.mjs';
import { editorLine, head, popupLines, rowLines, setting, sizeLine } from './support/report.mjs';
import { buildPage, openWindow, takeSample } from './support/sample.mjs';
import { measureSizes } from './support/sizes.mjs';
import { workloads } from './workloads.mjs';

const flags = readFlags();
const chosenRows = rows.filter(({ id }) => flags.only.includes(id));
const chosenLibs = (workload) => workloads[workload].libs.filter((lib) => flags.libs.includes(lib));

// Progress goes to stderr, so that stdout is the table alone.
const shell = (command, cwd) => execSync(command, { cwd, stdio: ['ignore', 2, 2] });

/** The libraries that a row compares: the chosen ones but its baseline. */
const libsOf = ({ workload, against }) => chosenLibs(workload).filter((lib) => lib !== against);

/** Samples each library beside the row's baseline, or else at its largest size beside its smallest. */
async function sampleRow({ context, url }, row) {
  const { workload, against } = row;
  const { sizes } = workloads[workload];
  const runs = libsOf(row).map((lib) => ({ workload, lib, size: sizes.at(-1) }));
  const sample = (run) => takeSample(context, url, run);
  console.error(`Measuring ${workload}…`);
  if (against)
    return samplePairs({ workload, lib: against, size: sizes.at(-1) }, runs, flags.samples, sample);
  const pairs = [];
  for (const run of runs)
    pairs.push(...(await samplePairs({ ...run, size: sizes[0] }, [run], flags.samples, sample)));
  return pairs;
}

async function* tableLines(site) {
  // Everything is bundled first, so that all rows measure the same build.
  const rowsByWorkload = new Map(chosenRows.map((row) => [row.workload, row]));
  for (const [workload, row] of rowsByWorkload) {
    const libs = row.against ? [row.against, ...libsOf(row)] : libsOf(row);
    for (const lib of libs) await buildPage(site.dir, workload, lib);
  }
  const sizes = flags.only.includes('size') ? await measureSizes() : [];

  const pairs = {};
  for (const row of chosenRows) {
    pairs[row.workload] ??= await sampleRow(site, row);
    yield* rowLines(row, pairs[row.workload]);
  }
  if (flags.only.includes('popup')) {
    console.error('Measuring the first popup…');
    yield* (await measureFirstPopup(site, flags.samples)).flatMap(popupLines);
  }
  if (flags.only.includes('first-click')) {
    console.error('Measuring the first click…');
    yield* await measureFirstClick(site, flags.samples);
  }
  yield* sizes.map(sizeLine);
  if (flags.only.includes('editor')) {
    console.error('Measuring the editor…');
    const { measureEditor } = await import('./editor.mjs');
    yield* (await measureEditor(site.browser, { samples: flags.samples })).map(editorLine);
  }
}

async function printTable(site) {
  const lines = [];
  try {
    for await (const line of tableLines(site)) lines.push(line);
  } finally {
    // A row that fails does not cost the minutes spent on those before it.
    if (lines.length) console.log(`${table(head, lines)}\n\n${setting(site.browser, flags.samples)}`);
  }
}

async function printProfiles({ context, url, dir }) {
  const steps = new Map(chosenRows.map((row) => [`${row.workload}: ${row.step}`, row]));
  for (const [title, { workload, step }] of steps) {
    for (const lib of chosenLibs(workload)) {
      await buildPage(dir, workload, lib, { readable: true });
      const run = {
        workload,
        lib,
        size: workloads[workload].sizes.at(-1),
        profiling: { step, profiles: [] },
      };
      for (let round = 0; round < flags.samples; round++) await takeSample(context, url, run);
      const sourceMap = JSON.parse(await readFile(join(dir, `${workload}.${lib}.js.map`), 'utf8'));
      console.log(
        `${contestants[lib].title} (${title})\n\n${profileTable(run.profiling.profiles, sourceMap, dir)}\n`,
      );
    }
  }
}

const peers = Object.keys(JSON.parse(await readFile(join(benchDir, 'package.json'), 'utf8')).devDependencies);
if (!peers.every((peer) => existsSync(join(benchDir, 'node_modules', peer))))
  shell('npm ci --include=dev', benchDir);
if (flags.build) shell('npm run build', root);

const dir = await mkdtemp(join(tmpdir(), 'lamella-bench-'));
const server = await serve(dir, {
  // Only a cross-origin isolated page gets a clock that counts in microseconds.
  headers: { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' },
});
let browser;
try {
  browser = await launch();
  const context = await openWindow(browser);
  await (flags.profile ? printProfiles : printTable)({ browser, context, url: server.url, dir });
} finally {
  await browser?.close();
  await server.close();
  await rm(dir, { recursive: true });
}
