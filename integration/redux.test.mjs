import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { bundle } from './support/bundle.mjs';
import { visitFolder } from './support/pages.mjs';
import { project } from './support/workspace.mjs';

describe("Redux's add-ons", () => {
  const app = project('redux');
  before(() => bundle(app, 'main.ts'));

  it('fit the types of the store', () => app.run('typescript/bin/tsc'));

  for (const library of ['lamella', 'redux']) {
    describe(`on the store of ${library}, with @select following`, () => {
      const run = (page, scenario) => page.evaluate((args) => window.run(...args), [scenario, library]);
      const shows = (scenario, expected) => () =>
        visitFolder(app.folder, async (page) => assert.deepEqual(await run(page, scenario), expected));

      it(
        'DevTools travel in time, skip, replay and reset',
        shows('devTools', ['1', '11', '1', '11', '10', '20', '0']),
      );
      it('a saga reads and dispatches, under DevTools', shows('saga', ['6']));
      it('a slice of Redux Toolkit takes its actions and an async thunk', shows('toolkit', ['40', '42']));

      it('redux-persist brings the state back after a reload', () =>
        visitFolder(app.folder, async (page) => {
          assert.deepEqual(await run(page, 'persist'), ['0', '0', '5']);
          await page.reload();
          assert.deepEqual(await run(page, 'persist'), ['0', '5', '10']);
        }));
    });
  }
});
