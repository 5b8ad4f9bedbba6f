// Turns the words after `npm test --` into the suites to run, and the files of each.
import { existsSync, realpathSync } from 'node:fs';
import { posix, relative, resolve, sep } from 'node:path';
import { globSync } from 'tinyglobby';
import { fromRoot, root } from '../lib/paths.mjs';
import { giveUp } from '../lib/run.mjs';
import { suites, usualSuites, withoutBuild } from './suites.mjs';

/** A mistake in the command line. Its message is all that the contributor needs to see. */
class SelectionError extends Error {}

const isSuite = (word) => Object.hasOwn(suites, word);
const isEngine = (word) => isSuite(word) && suites[word].runner === 'page';
const isWithin = (path, file) => path === '' || `${file}/`.startsWith(`${path}/`);
const exists = (path) => existsSync(fromRoot(path));

function filesOf(name) {
  const { files, ignore = [] } = suites[name];
  return globSync(files, { cwd: root, ignore }).sort();
}

/** The folder of `test/` for a folder of the source: `src/forms` has `test/forms`, and `editor` has `test/editor`. */
const mirrorOf = (path) => posix.join('test', path.replace(/^src(\/|$)/, ''));

/** The path from the checkout's root to what `word` names: from the folder `from`, or else from the root or `test/`. */
function locate(word, from) {
  const found = [from, root, fromRoot('test')].map((base) => resolve(base, word)).find(existsSync);
  if (!found) {
    const names = Object.keys(suites).join(', ');
    throw new SelectionError(`There is no file, folder or suite "${word}". The suites are: ${names}.`);
  }
  return relative(realpathSync(root), realpathSync(found)).replaceAll(sep, '/');
}

/** Advice for a path that has no tests: the nearest folder above its place in `test/`. */
function adviceFor(path) {
  let folder = posix.dirname(isWithin('test', path) ? path : mirrorOf(path));
  while (!exists(folder)) folder = posix.dirname(folder);
  return folder.startsWith('test/') ? ` Try ${folder}.` : '';
}

/** The test files that `word` names. A folder of the source stands for its folder in `test/`. */
function testsAt(word, from) {
  const path = locate(word, from);
  const all = [...new Set(Object.keys(suites).flatMap(filesOf))];
  for (const place of [path, mirrorOf(path)]) {
    const files = all.filter((file) => isWithin(place, file));
    if (files.length > 0) return files;
  }
  throw new SelectionError(`"${word}" holds no tests.${adviceFor(path)}`);
}

/** The suites that run the tests at `paths`, with their files. A test that needs a browser runs in each of `engines` that it can. */
function selectPaths(paths, engines, from) {
  const open = Object.keys(suites).filter((name) => [undefined, ...engines].includes(suites[name].browser));
  const runnable = open.flatMap(filesOf);
  const chosen = paths.flatMap((word) => {
    const files = testsAt(word, from).filter((file) => runnable.includes(file));
    if (files.length > 0) return files;
    throw new SelectionError(`"${word}" holds no tests that run in ${engines.join(' or ')}.`);
  });
  return open
    .map((name) => [name, filesOf(name).filter((file) => chosen.includes(file))])
    .filter(([, files]) => files.length > 0);
}

/**
 * What to run for `words`, which are suites and paths, as a list of `{ name, files, isWhole, needsBuild }`.
 * Beside a path, the name of an engine says where the path's tests run. `from` is the folder that paths start from.
 */
export function select(words, from = process.env.INIT_CWD ?? process.cwd()) {
  const paths = words.filter((word) => !isSuite(word));
  const engines = paths.length > 0 ? words.filter(isEngine) : [];
  const whole =
    words.length > 0 ? words.filter((word) => isSuite(word) && !engines.includes(word)) : usualSuites;
  const chosen = new Map([
    ...selectPaths(paths, engines.length > 0 ? engines : ['chromium'], from),
    ...whole.map((name) => [name, filesOf(name)]),
  ]);

  const idle = engines.find((engine) => ![...chosen.keys()].some((name) => suites[name].browser === engine));
  if (idle) throw new SelectionError(`None of these tests runs in ${idle}.`);

  const fromSource = globSync(withoutBuild, { cwd: root });
  return [...chosen].map(([name, files]) => ({
    name,
    files,
    isWhole: whole.includes(name),
    needsBuild: suites[name].runner === 'node' && files.some((file) => !fromSource.includes(file)),
  }));
}

/** `select` for a script, which a mistake ends with one line. */
export function selectOrGiveUp(words) {
  try {
    return select(words);
  } catch (error) {
    if (error instanceof SelectionError) giveUp(error.message);
    throw error;
  }
}
