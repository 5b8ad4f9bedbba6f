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
  customElements.define('x-radios', rendering(() => html\`<input type="radio" value="a"><input type="radio" value="b">\`));
  customElements.define('x-select', rendering(() => html\`<select></select>\`));`;

const RADIOS = '<input type="radio" value="a"><input type="radio" value="b">';

const type = (field) => field.fill('typed');
const chooseLast = (radios) => radios.last().check();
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
  'a radio group': [RADIOS.replaceAll('type', 'name="n" type'), '<x-radios name="n"></x-radios>', chooseLast],
  'radio buttons among the children': [
    RADIOS.replaceAll('type', 'name="n" type'),
    `<x-wrap name="n" value="a">${RADIOS}</x-wrap>`,
    chooseLast,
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

const LATE_LISTS = ['<x-select name="n"></x-select>', '<x-wrap><select name="n"></select></x-wrap>'];

const inFirefox = process.env.LAMELLA_BROWSER === 'firefox';

// A listener for `unload` keeps the page out of the back/forward cache.
const pageWith = (fields) => `<!doctype html><script src="/dist/lamella.global.js"></script>
  <script type="module">${ELEMENTS}</script>
  <script>addEventListener('unload', () => {}); window.born = Math.random();</script>
  ${fields.map((field, index) => `<form action="/${index}">${field}<input name="plain"></form>`).join('')}
  <a href="/away">Away</a>`;

describe('a form after Back', () => {
  const cases = Object.values(CASES);
  let browser, server, page, expected, actual;

  const fieldOf = (index) =>
    page.locator('form').nth(index).locator(':is(input, select, textarea):not([name=plain])');
  const addOptions = (list) => list.evaluate((select) => select.append(new Option('a'), new Option('b')));
  const dataOfForms = () =>
    page.evaluate(() =>
      [...document.forms].map((form) =>
        [...new FormData(form)].map(([name, value]) => `${name}=${value.name ?? value}`),
      ),
    );

  async function editAndComeBack(path, edits) {
    page = await browser.newPage();
    await page.goto(server.url + path);
    for (const [index, edit] of edits.entries()) {
      await edit(fieldOf(index));
      await page.locator('[name=plain]').nth(index).fill('plain');
    }
    const born = await page.evaluate(() => window.born);
    await page.click('a');
    await page.waitForURL('**/away');
    // An `evaluate` that goes back fails if the page is gone before it has answered.
    await page.click('button');
    await page.waitForFunction(
      () => document.readyState === 'complete' && [...document.forms].at(-1)?.plain.value === 'plain',
    );
    assert.notEqual(await page.evaluate(() => window.born), born, 'The page came from the cache.');
    return dataOfForms();
  }

  before(async () => {
    const routes = {
      '/native': pageWith(cases.map(([native]) => native)),
      '/custom': pageWith(cases.map(([, custom]) => custom)),
      '/lists': pageWith(LATE_LISTS),
      '/away': '<!doctype html><button onclick="history.back()">Back</button>',
    };
    server = await serve(root, { routes });
    browser = await (inFirefox ? launchFirefox() : launch());
    const edits = cases.map(([, , edit]) => edit);
    expected = await editAndComeBack('/native', edits);
    actual = await editAndComeBack('/custom', edits);
  });

  after(async () => {
    await browser?.close();
    await server?.close();
  });

  for (const [index, title] of Object.keys(CASES).entries()) {
    const isBeyondReach = inFirefox && title === 'autocomplete=off around a child';
    const skip = isBeyondReach && 'Firefox reads the attribute only as it parses the child.';
    it(`is as a native one for ${title}`, { skip }, () => {
      assert.deepEqual(actual[index], expected[index]);
      assert.equal(actual[index].at(-1), 'plain=plain');
    });
  }

  it('has its choices once the options have arrived', async () => {
    const choose = async (list) => {
      await addOptions(list);
      await list.selectOption('b');
    };
    await editAndComeBack('/lists', [choose, choose]);
    for (const index of LATE_LISTS.keys()) await addOptions(fieldOf(index));
    assert.deepEqual(await dataOfForms(), [
      ['n=b', 'plain=plain'],
      ['n=b', 'plain=plain'],
    ]);
  });
});
