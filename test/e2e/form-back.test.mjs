// Back without the back/forward cache: a form of elements must come back as the same form of native fields does.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { root } from '../../scripts/lib/paths.mjs';
import { launch, launchFirefox } from '../support/launch.mjs';
import { serve } from '../support/serve.mjs';

const ELEMENTS = `
  const { Component, FormControl, html } = Lamella;
  class Wrap extends Component.with(FormControl) {
    static control = 'input, select, textarea';
  }
  const rendering = (view) => class extends Wrap { render() { return view(); } };
  customElements.define('x-wrap', Wrap);
  customElements.define('x-text', rendering(() => html\`<input>\`));
  customElements.define('x-password', rendering(() => html\`<input type="password">\`));
  customElements.define('x-check', rendering(() => html\`<input type="checkbox">\`));
  customElements.define('x-file', rendering(() => html\`<input type="file">\`));
  customElements.define('x-select', rendering(() => html\`<select></select>\`));`;

const type = (field) => field.fill('typed');
const chooseFile = (field) => field.setInputFiles(`${root}/LICENSE`);

async function typeAndShow(field) {
  await type(field);
  await field.evaluate((input) => {
    input.type = 'text';
  });
}

/** The native markup, the markup with an element, and what is done to the native field in either. */
const CASES = {
  'a child with a name': ['<input name="n">', '<x-wrap><input name="n"></x-wrap>', type],
  'a child with no name': ['<input name="n">', '<x-wrap name="n"><input></x-wrap>', type],
  'a text area': [
    '<textarea name="n">old</textarea>',
    '<x-wrap name="n" value="old"><textarea></textarea></x-wrap>',
    type,
  ],
  'a text field': ['<input name="n" value="old">', '<x-text name="n" value="old"></x-text>', type],
  'a box': [
    '<input name="n" type="checkbox" value="yes">',
    '<x-check name="n" value="yes"></x-check>',
    (box) => box.check(),
  ],
  'a file': ['<input name="n" type="file">', '<x-file name="n"></x-file>', chooseFile],
  'autocomplete=off': [
    '<input name="n" autocomplete="off">',
    '<x-text name="n" autocomplete="off"></x-text>',
    type,
  ],
  'autocomplete=off around a child': [
    '<input name="n" autocomplete="off">',
    '<x-wrap autocomplete="off"><input name="n"></x-wrap>',
    type,
  ],
  'a password that was shown': [
    '<input name="n" type="password">',
    '<x-password name="n"></x-password>',
    typeAndShow,
  ],
  'a child password that was shown': [
    '<input name="n" type="password">',
    '<x-wrap name="n"><input type="password"></x-wrap>',
    typeAndShow,
  ],
};

describe('a form after Back', () => {
  let browser, server, page, markup;

  before(async () => {
    const form = (request, response) => {
      response.writeHead(200, { 'content-type': 'text/html' });
      // A listener for `unload` keeps the page out of the back/forward cache.
      response.end(`<!doctype html><script src="/dist/lamella.global.js"></script>
        <script type="module">${ELEMENTS}</script>
        <script>addEventListener('unload', () => {}); window.born = Math.random();</script>
        <form><p>${markup}</p><input name="plain"></form><a href="/away">Away</a>`);
    };
    server = await serve(root, { routes: { '/form': form, '/away': '<!doctype html><p>Away</p>' } });
    browser = await (process.env.LAMELLA_BROWSER === 'firefox' ? launchFirefox() : launch());
  });

  after(async () => {
    await browser?.close();
    await server?.close();
  });

  const data = () =>
    page.evaluate(() =>
      [...new FormData(document.forms[0])].map(([name, value]) => `${name}=${value.name ?? value}`),
    );

  async function editAndComeBack(fields, edit) {
    markup = fields;
    await page?.close();
    page = await browser.newPage();
    await page.goto(`${server.url}/form`);
    await edit(page.locator('input, select, textarea').and(page.locator(':not([name=plain])')));
    await page.fill('[name=plain]', 'plain');
    const born = await page.evaluate(() => window.born);
    await page.click('a');
    await page.waitForURL('**/away');
    await page.evaluate(() => history.back());
    await page.waitForFunction(
      () => document.readyState === 'complete' && document.forms[0]?.plain.value === 'plain',
    );
    assert.notEqual(await page.evaluate(() => window.born), born, 'The page came from the cache.');
    return data();
  }

  for (const [title, [native, custom, edit]] of Object.entries(CASES)) {
    it(`is as a native one for ${title}`, async () => {
      const expected = await editAndComeBack(native, edit);
      assert.deepEqual(await editAndComeBack(custom, edit), expected);
    });
  }

  for (const fields of ['<x-select name="n"></x-select>', '<x-wrap><select name="n"></select></x-wrap>']) {
    it(`has its choice once the options have arrived, for ${fields}`, async () => {
      const addOptions = (list) => list.evaluate((select) => select.append(new Option('a'), new Option('b')));
      await editAndComeBack(fields, async (list) => {
        await addOptions(list);
        await list.selectOption('b');
      });
      await addOptions(page.locator('select'));
      assert.deepEqual(await data(), ['n=b', 'plain=plain']);
    });
  }
});
