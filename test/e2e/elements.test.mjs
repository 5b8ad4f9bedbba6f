import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { fromRoot } from '../../scripts/lib/paths.mjs';
import { launch } from '../support/launch.mjs';
import { serve } from '../support/serve.mjs';

const ELEMENTS = ['popup', 'tabs', 'menu', 'state-container', 'group', 'list'];

function snippetIn(page) {
  const blocks = [...readFileSync(fromRoot(page), 'utf8').matchAll(/^```html\n([^]*?)^```$/gm)];
  return blocks.map(([, html]) => html).find((html) => html.includes('elements/shared.js'));
}

const snippet = snippetIn('docs/start/no-build.md');
const [style] = snippet.match(/<style>[^]*<\/style>/);
const scripts = (names, base = '') =>
  ['shared', ...names]
    .map((name) => `<script type="module" src="${base}/elements/${name}.js"></script>`)
    .join('');

const popup = `<button commandfor="info" command="--enter">More</button>
  <lm-popup id="info" label="Details"><span class="closed">Anything.</span></lm-popup>`;
const menu = `<button commandfor="edit" command="--toggle">Edit</button>
  <lm-menu id="edit" placement="right-start"><button class="closed">Cut</button></lm-menu>`;
const tabs = (id, attributes = '') => `<lm-tabs label="Plans" ${attributes}>
    <button commandfor="intro${id}" command="--enter">Intro</button>
    <button commandfor="prices${id}" command="--enter">Prices</button>
  </lm-tabs>
  <lm-state-container id="intro${id}" state-group="plans${id}" entered><p>Welcome.</p></lm-state-container>
  <lm-state-container id="prices${id}" state-group="plans${id}"><span class="closed">Free.</span></lm-state-container>`;
const boxes = '<lm-group><p>In a group.</p></lm-group><lm-list><li>Mix</li><li>Bake</li></lm-list>';

describe('the modules in dist/elements', () => {
  const routes = {};
  let browser, server, otherOrigin, page, problems, warnings, requests;

  before(async () => {
    [browser, server, otherOrigin] = await Promise.all([
      launch(),
      serve(fromRoot('dist'), { routes }),
      serve(fromRoot('dist'), { headers: { 'access-control-allow-origin': '*' } }),
    ]);
  });
  after(() => Promise.all([browser?.close(), server?.close(), otherOrigin?.close()]));

  beforeEach(async () => {
    [problems, warnings, requests] = [[], [], []];
    page = await browser.newPage();
    page.setDefaultTimeout(10_000);
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      if (message.type() === 'error') problems.push(message.text());
      if (message.type() === 'warning') warnings.push(message.text());
    });
    page.on('request', (request) => {
      if (request.resourceType() === 'script') requests.push(request.url().split('/').at(-1));
    });
  });
  afterEach(() => page.close());

  function open(markup, options) {
    routes['/'] = `<!doctype html><meta charset="utf-8">${markup}`;
    return page.goto(server.url, options);
  }

  const withoutAnchors = () =>
    page.addInitScript(() => {
      const { supports } = CSS;
      CSS.supports = (name, ...rest) => name !== 'position-area' && supports(name, ...rest);
    });

  async function usePopup() {
    await page.getByRole('button', { name: 'More' }).click();
    await page.getByRole('dialog', { name: 'Details' }).waitFor();
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
  }

  async function useEverything() {
    await usePopup();
    await page.getByRole('tab', { name: 'Intro' }).press('ArrowRight');
    await page.getByRole('tabpanel', { name: 'Prices' }).waitFor();
    await page.getByRole('button', { name: 'Edit' }).click();
    await page.waitForFunction(() => {
      const box = (selector) => document.querySelector(selector).getBoundingClientRect();
      return Math.abs(box('#edit').left - box('[commandfor="edit"]').right - 4) < 1;
    });
    await page.getByRole('menuitem', { name: 'Cut' }).click();
    await page.getByRole('menu').waitFor({ state: 'hidden' });
    assert.deepEqual(problems, []);
  }

  it("open the manual's popup with the two files that the page names", async () => {
    await open(snippet);
    await usePopup();
    assert.deepEqual([requests.sort(), problems], [['popup.js', 'shared.js'], []]);
  });

  it('keep the popup open that a double click has opened', async () => {
    await open(snippet);
    await page.waitForSelector('lm-popup:defined', { state: 'attached' });
    await page.getByRole('button', { name: 'More' }).dblclick({ delay: 40 });
    assert.equal(await page.$eval('lm-popup', (popup) => popup.entered), true);
  });

  for (const name of ELEMENTS) {
    it(`define lm-${name} alone with ${name}.js, which imports only shared.js`, async () => {
      await open(`<script type="module" src="elements/${name}.js"></script>`);
      const defined = await page.evaluate(
        (all) => all.filter((each) => customElements.get(`lm-${each}`)),
        ELEMENTS,
      );
      assert.deepEqual([defined, requests, problems], [[name], [`${name}.js`, 'shared.js'], []]);
    });
  }

  it('let a script hear and drive a state through shared.js', async () => {
    await open(snippet);
    const heard = await page.evaluate(async () => {
      const { enterState, exitState, isEntered, onEnter, whenExited } = await import('/elements/shared.js');
      const log = [];
      onEnter('Popup-info', ({ reason }) => log.push(reason));
      enterState('Popup-info', 'hello');
      const exited = whenExited('Popup-info');
      exitState('Popup-info', 'goodbye');
      return [...log, (await exited).reason, isEntered('Popup-info')];
    });
    assert.deepEqual(heard, ['hello', 'goodbye', false]);
  });

  it('reveal and lay out a container, whose mixins are in its own file', async () => {
    await open(`${scripts(['state-container'])}<a href="#inner">Go</a>
      <lm-state-container id="box" gap="7" background-size="cover"><p id="inner">Found.</p></lm-state-container>`);
    await page.getByRole('link').click();
    const drawn = await page.locator('#box[entered]').evaluate((box) => {
      const { display, gap, backgroundSize } = getComputedStyle(box);
      return [display, gap, backgroundSize];
    });
    assert.deepEqual([drawn, problems], [['flex', '7px', 'cover'], []]);
  });

  it('fetch no Floating UI where CSS can place the menu', async () => {
    await open(scripts(ELEMENTS) + popup + tabs('') + menu + boxes);
    await useEverything();
    assert.ok(!requests.includes('floating.js'));
  });

  for (const folder of ['', '/development']) {
    it(`work from dist${folder} on another origin, with Floating UI`, async () => {
      await withoutAnchors();
      await open(scripts(ELEMENTS, otherOrigin.url + folder) + popup + tabs('') + menu + boxes);
      await useEverything();
      assert.ok(requests.includes('floating.js'));
      assert.deepEqual(
        warnings.filter((text) => !text.includes('Lit is in dev mode')),
        [],
      );
    });
  }

  it('open the menu below its button when Floating UI fails to load', async () => {
    await withoutAnchors();
    await page.route('**/floating.js', (route) => route.abort());
    await open(scripts(['menu']) + menu);
    const button = page.getByRole('button', { name: 'Edit' });
    await button.click();
    const [above, below] = [await button.boundingBox(), await page.getByRole('menu').boundingBox()];
    assert.deepEqual([below.x, below.y], [above.x, above.y + above.height + 4]);
    await page.getByRole('menuitem', { name: 'Cut' }).click();
    await page.getByRole('menu').waitFor({ state: 'hidden' });
    assert.ok(requests.includes('floating.js'));
  });

  const neighbours = {
    before: `<script src="lamella.global.js"></script>${scripts(ELEMENTS)}`,
    after: `${scripts(['popup', 'tabs'])}<script defer src="lamella.global.js"></script>`,
  };
  for (const [order, head] of Object.entries(neighbours)) {
    it(`share their states with a lamella.global.js that runs ${order} them`, async () => {
      await open(head + popup + tabs('') + menu);
      await useEverything();
      const entered = await page.evaluate(async () => {
        const { isEntered } = await import('/elements/shared.js');
        window.Lamella.enterState('Popup-info');
        return isEntered('Popup-info');
      });
      assert.equal(entered, true);
      await page.getByRole('dialog', { name: 'Details' }).waitFor();
    });
  }

  for (const font of ['16px serif', '18px/1.5 sans-serif']) {
    it(`show nothing closed and move nothing as they arrive, in ${font}`, async () => {
      let release;
      const released = new Promise((resolve) => (release = resolve));
      await page.route('**/*.js', (route) => released.then(() => route.continue()));
      const vertical = `<div style="display: flex">${tabs('2', 'orientation="vertical"')}</div>`;
      const parts = [popup, tabs('1'), menu, vertical, boxes].map((part) => `${part}<p>Text.</p>`);
      const head = `${scripts(ELEMENTS)}${style}<style>body { font: ${font} }</style>`;
      await open(`${head}${parts.join('')}<p id="end">End.</p>`, { waitUntil: 'commit' });
      const look = () =>
        page.evaluate(() => ({
          shown: [...document.querySelectorAll('.closed')].filter((each) => each.checkVisibility()).length,
          places: [...document.querySelectorAll('p, li')].map((each) => {
            const { x, y } = each.getBoundingClientRect();
            return `${each.textContent} ${Math.round(x)},${Math.round(y)}`;
          }),
        }));

      await page.locator('#end').waitFor();
      const early = await look();
      release();
      await page.getByRole('tab', { selected: true }).nth(1).waitFor();
      await page.waitForLoadState();
      assert.equal(early.shown, 0);
      assert.deepEqual(early, await look());
    });
  }

  const early = readFileSync(fromRoot('dist/elements/early.js'), 'utf8');
  const hash = createHash('sha256').update(early).digest('base64');
  const policy = (sources) =>
    `<meta http-equiv="content-security-policy" content="default-src 'self' ${sources}; require-trusted-types-for 'script'">`;
  const withEarly = {
    'pasted, as in the manual': snippet,
    'allowed by its hash': `${policy(`'sha256-${hash}'`)}<script>${early}</script>${scripts(['popup'])}${popup}`,
    'as a file': `${policy('')}<script src="elements/early.js"></script>${scripts(['popup'])}${popup}`,
    'beside a bundle': `<script>${early}</script><script type="module" src="lamella.min.js"></script>${popup}`,
  };
  for (const [way, markup] of Object.entries(withEarly)) {
    it(`open the popup for a click that came before them, with early.js ${way}`, async () => {
      let release;
      const released = new Promise((resolve) => (release = resolve));
      await page.route(/(shared|min)\.js$/, (route) => released.then(() => route.continue()));
      await open(markup, { waitUntil: 'commit' });
      await page.getByRole('button', { name: 'More' }).dblclick();
      release();
      await page.getByRole('dialog', { name: 'Details' }).waitFor();
      assert.deepEqual(problems, []);
    });
  }

  it('have the present early.js in the snippet', () =>
    assert.ok(snippet.includes(`<script>\n${early}</script>`)));

  for (const folder of ['', '/development']) {
    it(`give all of the library from dist${folder}'s lamella.js, on the one copy in shared.js`, async () => {
      await open(scripts(['popup'], folder) + popup);
      const [names, isShared] = await page.evaluate(async (base) => {
        const library = await import(`${base}/elements/lamella.js`);
        return [Object.keys(library), document.querySelector('lm-popup') instanceof library.Component];
      }, folder);
      assert.deepEqual([names, isShared], [Object.keys(await import('lamella')), true]);
      assert.deepEqual([requests.sort(), problems], [['lamella.js', 'popup.js', 'shared.js'], []]);
    });
  }

  it('have the same snippet in the README', () => assert.equal(snippetIn('README.md'), snippet));

  const heads = {
    'elements/': (base) => scripts(['popup'], base),
    'lamella.min.js': (base) => `<script type="module" src="${base}/lamella.min.js"></script>`,
    'lamella.global.js': (base) => `<script src="${base}/lamella.global.js"></script>`,
  };
  for (const [name, head] of Object.entries(heads)) {
    it(`warn of a mistake from the development twin of ${name} alone`, async () => {
      const mistake = '<lm-popup id="info" entered="false"></lm-popup>';
      await open(head('') + mistake);
      assert.deepEqual(warnings, []);
      await open(head('/development') + mistake);
      assert.match(warnings.join(), /entered="false" is true/);
    });
  }
});
