import { globSync } from 'tinyglobby';
import { root } from '../lib/paths.mjs';

const props = [
  'core/{bare,prop,option,lit,inherit,misspelt,tracing}*',
  'soundness/{declarations,decorated,loops,ordering}*',
];
const ui = ['core/{ui,presence,option}*', 'soundness/{declarations,decorated,page-surprises}*'];
const events = [
  'core/{ui,event,outside,key,option,action,form,misspelt,tracing}*',
  'soundness/{declarations,ordering,page-surprises}*',
];
const setUp = ['core/{lifecycle,set-up}*', 'soundness/declarations*'];

/**
 * The tests of each feature: the start of a path under src/core/, and patterns for the names of test
 * files under test/. The first row that fits counts, and the last row fits the files that all share.
 */
const FEATURES = [
  ['props/', props],
  ['ui/', [...ui, 'core/event*']],
  ['events/', events],
  ['actions/', ['core/{action,form,tracing}*', 'soundness/page-surprises*']],
  ['local-state', ['core/{local-state,option}*', 'soundness/{declarations,loops,ordering}*', 'view/*']],
  [
    'rendering/',
    ['core/{render,light,media,lit,deferred}*', ...setUp, 'soundness/{decorated,page-surprises}*'],
  ],
  ['set-up', [...setUp, 'core/{media,option,ui,while,deferred}*', 'soundness/decorated*']],
  ['define/define-lazy', ['core/define-lazy*', 'soundness/page-surprises*']],
  ['', ['core/*', 'soundness/{declarations,decorated,loops,ordering,page-surprises}*', 'view/*']],
];

/** The test files that have to catch a mutant of `file`. */
export function testsFor(file) {
  const [, patterns] = FEATURES.find(([start]) => file.replace('src/core/', '').startsWith(start));
  const found = globSync(
    patterns.map((pattern) => `test/${pattern.replace('/', '/**/')}.test.{ts,js}`),
    { cwd: root },
  );
  if (found.length === 0) throw new Error(`No test fits ${file}. Correct scripts/mutate/features.mjs.`);
  return found.sort();
}
