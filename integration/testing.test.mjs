// Runs the files of the manual's page on testing, and a suite of more, in the real test runners.
import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { findChromium } from '../scripts/lib/browsers.mjs';
import { fromRoot } from '../scripts/lib/paths.mjs';
import { examplesOf } from '../test/support/examples.mjs';
import { exec, installed, project } from './support/workspace.mjs';

const launchOptions = JSON.stringify({ executablePath: await findChromium(), args: ['--no-sandbox'] });

/** The project, with each example that starts with its file's name. */
function withExamples() {
  const app = project('vitest');
  for (const page of ['vite.md', 'testing.md']) {
    for (const { code } of examplesOf(readFileSync(fromRoot('docs/start', page), 'utf8'))) {
      const [, name] = /^\/\/ (\S+)\n/.exec(code) ?? [];
      if (name)
        writeFileSync(
          app.path(name),
          code.replace('playwright()', `playwright({ launchOptions: ${launchOptions} })`),
        );
    }
  }
  return app;
}

describe("a user's own tests", () => {
  const vitest = async (app, ...flags) => {
    const command = [installed('.bin/vitest'), 'run', '--no-color', '.test.', ...flags];
    // An error after the last test is only printed.
    const printed = await exec(app.folder, 'sh', '-c', '"$@" 2>&1', 'sh', ...command);
    assert.doesNotMatch(printed, /Error/);
    assert.match(printed, /Test Files +3 passed \(3\)/);
  };

  for (const environment of ['jsdom', 'happy-dom']) {
    it(`pass in Vitest with ${environment}`, () => {
      const app = withExamples();
      rmSync(app.path('vitest.config.js'));
      return vitest(app, `--environment=${environment}`);
    });
  }

  it("pass in Vitest's browser mode", () => vitest(withExamples(), '--browser.headless'));

  it('pass in Web Test Runner', async () => {
    const app = withExamples();
    const config = `import { chromeLauncher } from '@web/test-runner';
      export default { rootDir: '..', browsers: [chromeLauncher({ launchOptions: ${launchOptions} })] };`;
    writeFileSync(app.path('web-test-runner.config.mjs'), config);
    await app.run('.bin/esbuild', 'main.ts', '--target=es2022', '--outfile=main.js');
    assert.match(await app.run('.bin/wtr', 'badge.spec.js', '--node-resolve'), /1 passed, 0 failed/);
  });
});
