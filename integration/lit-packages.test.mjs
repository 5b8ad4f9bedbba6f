import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import { bundle } from './support/bundle.mjs';
import { seeText, visitFolder } from './support/pages.mjs';
import { project } from './support/workspace.mjs';

const app = project('lit-packages', 'shared');
const routes = { '/greeting/de': 'Hallo', '/greeting/fr': 'Bonjour', '/greeting/es': 'Hola' };
const inApp = (check) => () => visitFolder(app.folder, check, { routes });

before(() => bundle(app, 'main.ts', '--conditions=development'));

it("type-checks beside Lit's decorators", () => app.run('typescript/bin/tsc'));

it(
  'provides a property through @lit/context, and runs a @lit/task on each change',
  inApp(async (page) => {
    await seeText(page, 'local-greeting p', 'Hallo');
    await page.$eval('language-scope', (scope) => (scope.language = 'fr'));
    await seeText(page, 'local-greeting p', 'Bonjour');
    await page.$eval('language-scope', (scope) => scope.setAttribute('language', 'es'));
    await seeText(page, 'local-greeting p', 'Hola');
  }),
);

it(
  'submits, validates and resets a form-associated element that is also a state',
  inApp(async (page) => {
    const read = () =>
      page.$eval('form', async (form) => {
        await form.querySelector('star-rating').updateComplete;
        return [new FormData(form).get('stars'), form.checkValidity()];
      });
    await page.waitForSelector('star-rating:state(entered)');
    assert.deepEqual(await read(), ['0', false]);
    await page.click('star-rating button');
    assert.deepEqual(await read(), ['1', true]);
    await page.$eval('form', (form) => form.reset());
    assert.deepEqual(await read(), ['0', false]);
  }),
);

it(
  'leaves the one attachInternals() call to the user, also after a state was entered',
  inApp(async (page) => {
    await page.waitForSelector('#late:state(entered)', { state: 'attached' });
    await page.$eval('#late', (element) => element.claim());
    await page.waitForSelector('#late:state(entered):state(claimed)', { state: 'attached' });
  }),
);
