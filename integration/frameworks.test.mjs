import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { seeText, visitFolder } from './support/pages.mjs';
import { project } from './support/workspace.mjs';

const frameworks = {
  'React 19': { from: 'react', typeChecker: 'typescript/bin/tsc' },
  'Vue 3': { from: 'vue', typeChecker: '.bin/vue-tsc' },
  'Svelte 5': { from: 'svelte' },
};

for (const [name, { from, typeChecker }] of Object.entries(frameworks)) {
  describe(name, () => {
    const app = project(from, 'shared');
    const inApp = (check) => () => visitFolder(app.path('dist'), check);
    before(() => app.run('.bin/vite', 'build'));

    if (typeChecker) it('has types for the tags, which refuse mistakes', () => app.run(typeChecker));

    it(
      'passes props in and hears events',
      inApp(async (page) => {
        await page.click('.more');
        await seeText(page, '#count', '5');
        await page.click('#step');
        await page.click('.more');
        await seeText(page, '#count', '7');
        await seeText(page, 'output', '7');
      }),
    );

    it(
      'binds `entered` both ways',
      inApp(async (page) => {
        for (let round = 0; round < 2; round++) {
          await page.click('#open');
          await page.waitForSelector('#info dialog[open]');
          await page.keyboard.press('Escape');
          await seeText(page, '#state', 'closed escape');
        }
        await page.$eval('#info', (popup) => popup.enterState());
        await seeText(page, '#state', 'open');
      }),
    );

    it(
      'binds the value of a FormControl both ways',
      inApp(async (page) => {
        assert.equal(await page.inputValue('#text input'), 'start');
        await page.fill('#text input', 'typed');
        await page.click('#score button');
        await seeText(page, '#model', 'typed 2');
        await page.click('#fill');
        await seeText(page, '#score button', '7');
        assert.equal(await page.inputValue('#text input'), 'filled');
      }),
    );

    if (from === 'react') {
      it(
        "gives a form's action the data of valid FormControls, and resets them after it",
        inApp(async (page) => {
          await page.click('#send');
          await page.waitForSelector('#title:state(user-invalid)');
          assert.equal(await page.textContent('#sent'), '');
          await page.click('#stars button');
          await page.fill('#title input', 'Mica');
          await page.press('#title input', 'Enter');
          await seeText(page, '#sent', 'title,Mica stars,3');
          await seeText(page, '#stars button', '2');
          assert.equal(await page.inputValue('#title input'), '');
        }),
      );
    }

    it(
      "does no harm with attributes named like an element's own members",
      inApp(async (page) => {
        await seeText(page, 'name-badge b', 'Hello, Ada');
        const members = await page.$eval('name-badge', (badge) => [
          typeof badge.state,
          badge.props.name,
          badge.signal.aborted,
          typeof badge.logger.warn,
          badge.stateName.startsWith('UI-'),
        ]);
        assert.deepEqual(members, ['object', 'Ada', false, 'function', true]);
      }),
    );
  });
}
