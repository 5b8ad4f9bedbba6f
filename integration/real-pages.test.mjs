import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { visitFolder } from './support/pages.mjs';
import { installed } from './support/workspace.mjs';

const read = (path) => readFileSync(installed(path), 'utf8');
const SCRIPT = '<script src="/lamella/dist/lamella.global.js"></script>';

const open = (markup, check) => () =>
  visitFolder(installed(''), check, {
    routes: { '/': `<!doctype html><meta charset="utf-8"><title>Page</title>${SCRIPT}${markup}` },
  });

const styleOf = (page, selector, property) =>
  page.$eval(selector, (element, name) => getComputedStyle(element)[name], property);

const sheets = {
  Tailwind: `@layer base { ${read('tailwindcss/preflight.css')} }`,
  "Tailwind's reset outside a layer": read('tailwindcss/preflight.css'),
  Bootstrap: read('bootstrap/dist/css/bootstrap.css'),
};

for (const [name, sheet] of Object.entries(sheets)) {
  describe(`under ${name}`, () => {
    it(
      'a menu has its padding and border, and a popup an edge in forced colours',
      open(
        `<style>${sheet}</style><button commandfor="m" command="--toggle">Open</button>
        <lm-menu id="m"><button commandfor="p" command="--enter">Item</button><lm-popup id="p" label="A"></lm-popup></lm-menu>`,
        async (page) => {
          await page.emulateMedia({ forcedColors: 'active' });
          await page.getByText('Open').click();
          assert.equal(await styleOf(page, 'lm-menu', 'paddingTop'), '4.8px');
          assert.equal(await styleOf(page, 'lm-menu', 'borderTopWidth'), '1px');
          await page.getByText('Item').click();
          assert.equal(await styleOf(page, 'dialog:modal', 'borderTopWidth'), '1px');
        },
      ),
    );
  });
}

describe("a popup in the browser's accessibility tree", () => {
  it(
    'is one alert dialog with the name and the description of its element, and nothing while it is closed',
    open(
      `<h1 id="title">Delete?</h1>
      <lm-popup id="p" role="alertdialog" aria-labelledby="title" aria-describedby="text"><p id="text">For good.</p></lm-popup>`,
      async (page) => {
        const session = await page.context().newCDPSession(page);
        async function dialogs() {
          const { nodes } = await session.send('Accessibility.getFullAXTree');
          return nodes
            .filter(({ ignored, role }) => !ignored && role.value.endsWith('dialog'))
            .map(({ role, name, description }) => [role.value, name.value, description?.value]);
        }
        assert.deepEqual(await dialogs(), []);
        await page.$eval('#p', (popup) => popup.enterState());
        assert.deepEqual(await dialogs(), [['alertdialog', 'Delete?', 'For good.']]);
      },
    ),
  );
});

describe('popups from two copies of Lamella', () => {
  const markup = `<script type="module">
      import { Popup } from '/lamella/dist/lamella.min.js';
      customElements.define('other-popup', class extends Popup {});
    </script>
    <button commandfor="a" command="--enter">Open</button>
    <lm-popup id="a" label="A"><button commandfor="b" command="--enter">More</button></lm-popup>
    <other-popup id="b" label="B"></other-popup>`;
  const facts = (page) =>
    page.evaluate(() => [
      [...document.querySelectorAll('[entered]')].map(({ id }) => id).join(),
      getComputedStyle(document.body).overflowY,
    ]);

  for (const [first, second] of ['ab', 'ba']) {
    it(
      `share one scroll lock and return the focus, if ${first} closes first`,
      open(markup, async (page) => {
        await page.getByText('Open').click();
        await page.getByText('More').click();
        await page.$eval(`#${first}`, (popup) => popup.exitState());
        assert.deepEqual(await facts(page), [second, 'hidden']);
        await page.$eval(`#${second}`, (popup) => popup.exitState());
        assert.deepEqual(await facts(page), ['', 'visible']);
        assert.equal(await page.evaluate(() => document.activeElement.textContent), 'Open');
      }),
    );
  }

  it(
    'close one at a time on Escape, though no click came between them',
    open(markup, async (page) => {
      await page.evaluate(() => ['a', 'b'].forEach((id) => document.getElementById(id).enterState()));
      for (const left of [
        ['a', 'hidden'],
        ['', 'visible'],
      ]) {
        await page.keyboard.press('Escape');
        assert.deepEqual(await facts(page), left);
      }
    }),
  );
});
