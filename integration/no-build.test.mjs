import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { it } from 'node:test';
import { checkCounter, checkPopup, seeText, visitFolder } from './support/pages.mjs';
import { installed, project } from './support/workspace.mjs';

const app = project('no-build');
symlinkSync(installed(''), app.path('node_modules'), 'junction');

const pages = {
  'an import map': 'import-map',
  'the single module': 'module',
  'the classic script': 'classic',
};

for (const [name, file] of Object.entries(pages)) {
  it(`runs a page's own element and a shipped one from ${name}`, () =>
    visitFolder(
      app.folder,
      async (page) => {
        await checkCounter(page);
        await checkPopup(page);
      },
      { path: `/${file}.html` },
    ));
}

it('loads the classic script in a page saved as UTF-16', () => {
  const page =
    '\uFEFF<script src="/node_modules/lamella/dist/lamella.global.js"></script><lm-group>Größe</lm-group>';
  return visitFolder(app.folder, (opened) => seeText(opened, 'lm-group:defined', 'Größe'), {
    routes: { '/': Buffer.from(page, 'utf16le') },
  });
});

it('shares one app store between two copies on a page, and runs each command once', () =>
  visitFolder(
    app.folder,
    async (page) => {
      await checkCounter(page);
      await checkPopup(page);
      await page.click('#toggle');
      await page.waitForSelector('#box[entered]');
      const seen = await page.evaluate(() => {
        const { Lamella: first, second } = window;
        const heard = [];
        second.onExit('*', ({ name }) => heard.push(name));
        const entered = second.isEntered('StateContainer-box');
        first.exitState('StateContainer-box');
        return { twoCopies: first.Component !== second.Component, entered, heard };
      });
      assert.deepEqual(seen, { twoCopies: true, entered: true, heard: ['StateContainer-box'] });
    },
    { path: '/two-copies.html' },
  ));
