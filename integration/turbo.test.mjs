import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { bundle } from './support/bundle.mjs';
import { seeText, visitFolder } from './support/pages.mjs';
import { project } from './support/workspace.mjs';

const controls = '<output></output><button class="more">+</button>';
const counter = (attributes, children = controls) =>
  `<step-counter id="counter" ${attributes}>${children}</step-counter>`;
const panel = (attributes = '') =>
  `<help-panel id="help" ${attributes}><p class="note">Closed</p></help-panel>`;
const pageWith = (body) =>
  `<!doctype html><title>Turbo</title><script type="module" src="/page.js"></script><body>${body}`;

const routes = {
  '/': pageWith(
    `<main>${counter('step-size="5"')}${panel('entered border-width="3"')}<name-badge id="badge" name="Ada"></name-badge></main>
    <a href="/next">Next</a>`,
  ),
  '/next': pageWith(
    `<h1>Next</h1>${counter('step-size="2"')}<lm-popup id="info" label="Details">Anything.</lm-popup>`,
  ),
};

const app = project('turbo', 'shared');
before(() => bundle(app, 'main.js'));

/** Opens the first page and counts to five. */
const afterOneClick = (check) => () =>
  visitFolder(
    app.folder,
    async (page) => {
      await add(page, 5);
      await check(page);
    },
    { routes },
  );

async function add(page, expected) {
  await page.click('.more');
  await seeText(page, 'output', expected);
}

const seeStates = (page, names) =>
  page.waitForFunction(
    (text) => window.lamella.appStore.getState().app.currentState.join() === text,
    names.join(),
  );

describe('Turbo', () => {
  const stream = (page, attributes, content) =>
    page.evaluate(
      (message) => window.Turbo.renderStreamMessage(message),
      `<turbo-stream ${attributes}><template>${content}</template></turbo-stream>`,
    );

  it(
    "ends the old page's states on a visit, and brings the cached page back to life",
    afterOneClick(async (page) => {
      await seeStates(page, ['Help-help']);
      await page.evaluate(() => (window.sameDocument = true));
      await page.click('a');
      await seeText(page, 'h1', 'Next');
      await seeStates(page, []);
      await add(page, 2);

      await page.goBack();
      await seeText(page, 'output', 5);
      await add(page, 10);
      await seeStates(page, ['Help-help']);
      assert.equal(await page.evaluate(() => window.sameDocument), true);
    }),
  );

  it(
    'finds and hears the children that a stream put in',
    afterOneClick(async (page) => {
      await stream(page, 'action="update" target="counter"', `<p id="new">${controls}</p>`);
      await page.waitForSelector('#new');
      await add(page, 10);
    }),
  );

  it(
    'hands a state over to the element that replaces its owner',
    afterOneClick(async (page) => {
      await stream(page, 'action="replace" target="help"', panel('entered class="new"'));
      await seeText(page, '.new .note', 'Help-help');
      await seeStates(page, ['Help-help']);
      await page.keyboard.press('Escape');
      await seeStates(page, []);
    }),
  );
});

describe('Idiomorph', () => {
  const morph = (page, content) =>
    page.$eval(
      'main',
      (main, html) => void window.Idiomorph.morph(main, html, { morphStyle: 'innerHTML' }),
      content,
    );

  it(
    'leaves props, ui elements and events as the new markup says',
    afterOneClick(async (page) => {
      const before = await page.$('step-counter');
      await morph(
        page,
        `<name-badge id="badge"></name-badge>${counter('count="20"', `<div>${controls}</div>`)}`,
      );
      await seeText(page, 'output', 20);
      await add(page, 21);
      await seeText(page, 'name-badge b', 'Hello, stranger');
      assert.equal(await before.evaluate((element) => element.isConnected), true);
    }),
  );

  it(
    'exits and enters a state as its attribute goes and comes',
    afterOneClick(async (page) => {
      await morph(page, panel());
      await seeStates(page, []);
      await morph(page, panel('entered'));
      await seeStates(page, ['Help-help']);
    }),
  );

  it(
    'keeps a border whose attribute stays, though the inline style is stripped',
    afterOneClick(async (page) => {
      await morph(page, panel('entered border-width="3"'));
      const width = await page.$eval('#help', async (help) => {
        await help.updateComplete;
        return getComputedStyle(help).borderTopWidth;
      });
      assert.equal(width, '3px');
    }),
  );
});
