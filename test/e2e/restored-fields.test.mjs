// After Back, a browser fills fields in again. The manual's remedy must keep an element in step with them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { fromRoot, root } from '../../scripts/lib/paths.mjs';
import { examplesOf } from '../support/examples.mjs';
import { launch, launchFirefox } from '../support/launch.mjs';
import { serve } from '../support/serve.mjs';

const manual = readFileSync(fromRoot('docs/events.md'), 'utf8');
const exampleWith = (text) => examplesOf(manual).find(({ code }) => code.includes(text)).code;

/** The manual's counter, and a subclass that renders its field. */
const SOURCE = `
  ${exampleWith('letter-count')}
  import { html } from 'lamella';
  @tag('light-count') class LightCount extends LetterCount {
    renderingTemplate() { return html\`<input><output></output>\`; }
  }`;

const FIELDS = {
  'in the markup': '<letter-count><input><output></output></letter-count>',
  'in a light template': '<light-count></light-count>',
};

const ARRIVALS = {
  'before the markup': '<script src="elements.js"></script>',
  'after the markup': '<script defer src="elements.js"></script>',
  'after the page has loaded': `<script>onload = () => setTimeout(() => import('./elements.js'), 50)</script>`,
};

async function compile(contents) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'ts', resolveDir: root },
    ...{ bundle: true, target: 'es2022', write: false },
  });
  return outputFiles[0].text;
}

describe('fields that the browser fills in again', () => {
  const routes = { '/other': '<!doctype html><h1>Other</h1>' };
  let browser, server;

  before(async () => {
    browser = await (process.env.LAMELLA_BROWSER === 'firefox' ? launchFirefox() : launch());
    server = await serve(root, { routes });
  });
  after(() => Promise.all([browser?.close(), server?.close()]));

  /** Opens a page, edits it, leaves and comes back, and returns what `read` then finds. */
  async function afterBack(source, markup, edit, read) {
    routes['/elements.js'] = await compile(source);
    // The listener keeps the page out of the cache that would hold it alive.
    routes['/'] =
      `<!doctype html><script>addEventListener('unload', () => {})</script>${markup}<a href="other">Leave</a>`;
    const page = await browser.newPage();
    const settle = async () => {
      await page.waitForFunction(
        () => document.readyState === 'complete' && !document.querySelector(':not(:defined)'),
      );
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    };
    try {
      await page.goto(server.url);
      await settle();
      await edit(page);
      await page.evaluate(() => (window.left = true));
      await page.click('a');
      await page.waitForSelector('h1');
      await page.goBack();
      await page.waitForSelector('a');
      await settle();
      assert.equal(await page.evaluate(() => window.left), undefined);
      return await read(page);
    } finally {
      await page.close();
    }
  }

  const type = (page) => page.locator('input').pressSequentially('mica');
  const readCount = async (page) => ({
    text: await page.inputValue('input'),
    count: await page.textContent('output'),
  });

  for (const [place, markup] of Object.entries(FIELDS)) {
    for (const [when, script] of Object.entries(ARRIVALS)) {
      it(`are read by an element that arrives ${when}, with the field ${place}`, async () => {
        const { text, count } = await afterBack(SOURCE, script + markup, type, readCount);
        assert.equal(count, String(text.length));
        // Whether it fills in a field that a script has made differs with the browser and the moment.
        if (place === 'in the markup') assert.equal(text, 'mica');
      });
    }
  }

  for (const [when, script] of Object.entries(ARRIVALS)) {
    it(`give way to the prop that a template binds them to, in an element that arrives ${when}`, async () => {
      const tick = (page) => page.check('input');
      const read = async (page) => [await page.isChecked('input'), await page.textContent('output')];
      const source = exampleWith('gift-wrap');
      assert.deepEqual(await afterBack(source, `${script}<gift-wrap></gift-wrap>`, tick, read), [
        false,
        'Plain',
      ]);
    });
  }

  it('are out of step without the remedy', async () => {
    const source = SOURCE.replace("@uiEvent('window', 'pageshow')", '').replace('@whileConnected', '');
    const markup = ARRIVALS['before the markup'] + FIELDS['in the markup'];
    assert.deepEqual(await afterBack(source, markup, type, readCount), { text: 'mica', count: '' });
  });
});
