import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { describe, it } from 'node:test';
import { globSync } from 'tinyglobby';
import { fromRoot, root } from '../../scripts/lib/paths.mjs';
import { select } from '../../scripts/runner/selection.mjs';
import { suites, withoutBuild } from '../../scripts/runner/suites.mjs';

const PROPS = 'test/core/props/props.modes.test.ts';
const STORE = ['test/store/mutation.test.js', 'test/store/store.test.js'];

const filesBySuite = (words, from = root) =>
  Object.fromEntries(select(words, from).map(({ name, files }) => [name, files]));
const suitesFor = (...words) => Object.keys(filesBySuite(words));
const builds = (...words) => select(words, root).some(({ needsBuild }) => needsBuild);

describe('the choice of tests', () => {
  it('is the four usual suites by default, without the slow runs', () => {
    const chosen = filesBySuite([]);
    assert.deepEqual(Object.keys(chosen), ['chromium', 'node', 'types', 'e2e']);
    assert.ok(chosen.e2e.includes('test/e2e/docs.test.mjs'));
    assert.doesNotMatch(chosen.e2e.join(), /soak|hot-|demo|editor/);
  });

  it('takes whole suites by name, in the order given and each once', () => {
    const chosen = select(['webkit', 'node', 'webkit'], root);
    assert.deepEqual(
      chosen.map(({ name, isWhole }) => [name, isWhole]),
      [
        ['webkit', true],
        ['node', true],
      ],
    );
  });

  for (const [file, suite] of Object.entries({
    [PROPS]: 'chromium',
    [STORE[0]]: 'chromium',
    'test/node/vite.test.mjs': 'node',
    'test/types/store.ts': 'types',
    'test/e2e/docs.test.mjs': 'e2e',
    'test/e2e/demo.test.mjs': 'e2e-slow',
    'test/e2e/hot-updates.test.mjs': 'e2e-slow',
    'test/e2e/soak.test.mjs': 'e2e-slow',
    'integration/turbo.test.mjs': 'integration',
  })) {
    it(`runs only ${file}, in ${suite}`, () => assert.deepEqual(filesBySuite([file]), { [suite]: [file] }));
  }

  for (const [word, from] of [
    ['test/store', root],
    ['./test/store/', root],
    ['test//core/../store', root],
    ['src/store', root],
    ['./src/store/', root],
    ['store', root],
    [fromRoot('test/store'), tmpdir()],
    [fromRoot('src/store/'), tmpdir()],
    ['.', fromRoot('test/store')],
    ['.', fromRoot('src/store')],
    ['../store', fromRoot('test/core')],
    ['test/store', fromRoot('docs')],
  ]) {
    it(`finds the store's tests as ${word} from ${from}`, () =>
      assert.deepEqual(filesBySuite([word], from), { chromium: STORE }));
  }

  it('prefers the folder that npm was called in to the root', () => {
    assert.deepEqual(filesBySuite(['.'], fromRoot('test/types')), filesBySuite(['types']));
  });

  it('finds the tests of the source folders outside src/', () => {
    assert.deepEqual(filesBySuite(['editor']), filesBySuite(['test/editor']));
    assert.deepEqual(filesBySuite(['components']), filesBySuite(['test/components']));
  });

  it('runs each kind in a folder that holds several, and each file once', () => {
    const chosen = filesBySuite(['test']);
    assert.deepEqual(Object.keys(chosen).slice(0, 5), ['chromium', 'node', 'types', 'e2e', 'e2e-slow']);
    const files = Object.values(chosen).flat();
    assert.equal(new Set(files).size, files.length);
  });

  it('adds up paths that overlap, and suites beside them', () => {
    assert.deepEqual(filesBySuite([STORE[1], 'test/types/store.ts', PROPS, 'test/store']), {
      chromium: [PROPS, ...STORE],
      types: ['test/types/store.ts'],
    });
    assert.deepEqual(filesBySuite(['types', 'test/types/store.ts', PROPS]), {
      chromium: [PROPS],
      ...filesBySuite(['types']),
    });
  });

  it('runs the paths in the engines that are named beside them', () => {
    assert.deepEqual(filesBySuite(['firefox', 'test/store']), { firefox: STORE });
    assert.deepEqual(filesBySuite(['test/store', 'webkit', 'chromium']), { chromium: STORE, webkit: STORE });
    assert.deepEqual(suitesFor('firefox', 'test/e2e/demo.test.mjs'), ['e2e-firefox']);
    assert.deepEqual(suitesFor('webkit', 'test/store', 'test/node'), ['webkit', 'node']);
  });

  it('builds only for tests that read the build', () => {
    assert.equal(builds('test/core', 'test/types', 'test/node/import-circles.test.mjs'), false);
    assert.equal(builds('test/e2e/editor.test.mjs'), false);
    assert.equal(builds('test/core', 'test/node/build.test.mjs'), true);
    assert.equal(builds('test/e2e/elements.test.mjs'), true);
    assert.equal(builds('integration/turbo.test.mjs'), true);
  });

  for (const [words, message] of [
    [['test/stor'], /no file, folder or suite "test\/stor"\. The suites are: chromium, /],
    [['chrome'], /no file, folder or suite "chrome"/],
    [['test/store', 'test/store/missing.test.js'], /no file, folder or suite "test\/store\/missing/],
    [['test/support'], /"test\/support" holds no tests\.$/],
    [['docs'], /"docs" holds no tests\.$/],
    [[tmpdir()], /holds no tests\.$/],
    [['..'], /holds no tests\.$/],
    [['test/forms/fields.ts'], /holds no tests\. Try test\/forms\.$/],
    [['src/forms/button'], /holds no tests\. Try test\/forms\.$/],
    [['webkit', 'test/e2e'], /"test\/e2e" holds no tests that run in webkit\./],
    [['firefox', 'test/node'], /None of these tests runs in firefox\./],
  ]) {
    it(`refuses ${words.join(' ')}`, () => assert.throws(() => select(words, root), message));
  }
});

describe('the suites', () => {
  it('leave no test file out', () => {
    const held = Object.values(filesBySuite(Object.keys(suites))).flat();
    const all = globSync(['test/**/*.test.*', 'integration/*.test.*'], { cwd: root });
    assert.deepEqual(
      all.filter((file) => !held.includes(file)),
      [],
    );
  });

  it('all run in CI', () => {
    const [, line] = /^step npm test (.*)/m.exec(readFileSync(fromRoot('.ci/run'), 'utf8'));
    const withFiles = select(Object.keys(suites), root).filter(({ files }) => files.length > 0);
    assert.deepEqual(
      withFiles.map(({ name }) => name).filter((name) => !line.split(' ').includes(name)),
      [],
    );
  });

  it('skip the build for no file that imports the package or serves dist/', () => {
    const readsBuild = (file) =>
      /^import .*'lamella\b|fromRoot\('dist/m.test(readFileSync(fromRoot(file), 'utf8'));
    assert.ok(readsBuild('test/node/vite.test.mjs') && readsBuild('test/e2e/elements.test.mjs'));
    assert.deepEqual(globSync(withoutBuild, { cwd: root }).filter(readsBuild), []);
  });
});

describe('npm test', () => {
  function npmTest(folder, ...words) {
    const env = { ...process.env, INIT_CWD: fromRoot(folder), NODE_TEST_CONTEXT: undefined };
    return spawnSync(process.execPath, ['scripts/test.mjs', ...words], { cwd: root, env, encoding: 'utf8' });
  }

  it('runs a file that is named from the folder in which npm was called', () => {
    const { status, stdout } = npmTest('test/node', 'bench-pairs.test.mjs');
    assert.match(stdout, /^✔ node \((\d+) passed, 0 failed, \d+ s\)\n\n\1 passed, 0 failed\n$/);
    assert.equal(status, 0);
  });

  for (const word of ['test/missing', '--missing']) {
    it(`fails with one line for ${word}`, () => {
      const { status, stdout, stderr } = npmTest('.', word);
      assert.match(stderr, /^There is no .*missing.*\n$/);
      assert.deepEqual([status, stdout], [1, '']);
    });
  }
});
