import { mkdirSync, writeFileSync } from 'node:fs';
import { randomUUID } from 'node:crypto';
import { createInstrumenter } from 'istanbul-lib-instrument';
import { fromRoot } from '../lib/paths.mjs';
import { countsOf } from './counts.mjs';

// Counting the TypeScript itself keeps compiler helpers out, and gives every compile mode the same branches.
const instrumenter = createInstrumenter({
  esModules: true,
  compact: false,
  coverageGlobalScope: 'globalThis',
  coverageGlobalScopeFunc: false,
  parserPlugins: ['typescript', 'decorators', 'decoratorAutoAccessors'],
});

/** Adds counters to a file of src/, and leaves any other as it is. */
export const instrument = (source, file) =>
  file.startsWith(fromRoot('src/')) ? instrumenter.instrumentSync(source, file) : source;

/** A file's counters at zero, so that one that no test loads still counts. */
export function emptyCounters(source, file) {
  instrumenter.instrumentSync(source, file);
  return instrumenter.lastFileCoverage();
}

/** Keeps one page's or process's counters for the report. */
export function saveCounters(counters) {
  if (!counters) return;
  mkdirSync(fromRoot('coverage/raw'), { recursive: true });
  writeFileSync(fromRoot(`coverage/raw/${randomUUID()}.json`), JSON.stringify(countsOf(counters)));
}
