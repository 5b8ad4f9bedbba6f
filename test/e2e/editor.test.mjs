import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { serveDemo } from '../support/demo-site.mjs';
import { launch } from '../support/launch.mjs';
import { serve } from '../support/serve.mjs';

describe("the editor's demo page", () => {
  let browser, site, page, problems;

  before(async () => {
    site = await serveDemo();
    browser = await launch({ ignoreDefaultArgs: ['--hide-scrollbars'] });
  });
  after(async () => {
    await browser?.close();
    await site?.close();
  });
  afterEach(async () => {
    await page.context().close();
    assert.deepEqual(problems, []);
  });

  const value = () => page.locator('lm-editor').evaluate((editor) => editor.value);
  const button = (name) => page.getByRole('button', { name, exact: true });
  const palette = (name) => page.locator('lm-editor-palette').getByRole('button', { name, exact: true });
  const tab = (name) => page.getByRole('tab', { name });
  const field = (name) => page.getByLabel(name, { exact: true });
  const live = (selector) => page.frameLocator('[title="The page"]').locator(selector).first();
  const handle = (name) => page.locator(`[data-handle="${name}"]`);
  const focused = (locator) => locator.evaluate((element) => element.matches(':focus'));
  const settle = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

  async function visit(html, { server = site, ...options } = {}) {
    const context = await browser.newContext({ viewport: { width: 1700, height: 950 }, ...options });
    page = await context.newPage();
    page.setDefaultTimeout(10_000);
    problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => /error|warning/.test(message.type()) && problems.push(message.text()));
    await page.goto(`${server.url}/site/editor/`);
    await live('h1').waitFor();
    if (html !== undefined)
      await page.locator('lm-editor').evaluate((editor, text) => (editor.value = text), html);
    await settle();
  }

  /** The centre of an element in the window, also inside the scaled frame. */
  async function centre(locator) {
    await settle();
    return locator.evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const frame = element.ownerDocument.defaultView.frameElement;
      const outer = frame?.getBoundingClientRect() ?? { x: 0, y: 0 };
      const zoom = frame ? outer.width / frame.width : 1;
      return [outer.x + (x + width / 2) * zoom, outer.y + (y + height / 2) * zoom];
    });
  }

  async function drag([x, y], [toX, toY]) {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(toX, toY, { steps: 8 });
    await page.mouse.up();
    await settle();
  }

  const dragBy = ([x, y], dx, dy) => drag([x, y], [x + dx, y + dy]);

  async function keys(...names) {
    for (const name of names) await page.keyboard.press(name);
    await settle();
  }

  async function tabTo(locator, key = 'Tab') {
    for (let count = 0; count < 60 && !(await focused(locator)); count++) await page.keyboard.press(key);
    assert.ok(await focused(locator), `Tab never reached ${locator}`);
  }

  async function download(name) {
    const [file] = await Promise.all([page.waitForEvent('download'), button('Download').click()]);
    await file.saveAs(join(site.folder, name));
    return join(site.folder, name);
  }

  async function openFile(file) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Open').click()]);
    await chooser.setFiles(file);
    await page.waitForFunction(() => document.querySelector('[type="file"]').value === '');
  }

  it('builds a page with pointer and keys, whose download runs offline', async () => {
    await visit('');
    const [x, y] = await centre(page.locator('[title="The page"]'));
    await drag(await centre(palette('Group')), [x, y]);
    assert.match(await value(), /^<lm-group left="392px" top="304px" width="240px" height="160px">/);
    await drag(await centre(palette('List')), [x, y]);
    await live('lm-group > lm-list').waitFor();

    await page.mouse.click(x, y + 60);
    await dragBy([x, y + 60], -100, -50);
    await dragBy(await centre(handle('se')), 60, 40);
    assert.match(await value(), /left="292px" top="254px" width="300px" height="200px"/);
    const [middleX, middleY] = await centre(live('lm-group'));
    await drag(await centre(handle('rotate')), [middleX - 50, middleY + 50 * Math.sqrt(3)]);
    assert.match(await value(), /style="rotate: 30deg"/);

    await field('Background Color').click();
    await page.keyboard.type('#ffd9c7\n');
    await page.mouse.dblclick(...(await centre(live('li'))));
    await page.keyboard.type('Fish & <b>chips\n');
    await page.keyboard.type('Peas');
    await keys('Tab');
    assert.match(await value(), /<li>Fish &amp; &lt;b&gt;chips<\/li>\s*<li>Peas<\/li>\s*<li>Second item/);

    await page.mouse.click(x + 400, y + 300);
    await palette('Popup').click();
    await live('lm-popup dialog').waitFor();
    await tab('Settings').click();
    await field('Label').click();
    await page.keyboard.type('Opening hours\n');
    await page.mouse.click(x + 400, y + 300);
    await live('lm-popup dialog').waitFor({ state: 'hidden' });
    await drag(await centre(palette('Button')), [x + 300, y - 200]);
    await page.mouse.dblclick(...(await centre(live('body > button'))));
    await page.keyboard.type('When to come\n');
    await field('Target').focus();
    await keys('ArrowDown');

    const finished = await value();
    let steps = 0;
    for (; (await value()) !== '' && steps < 20; steps++) await keys('Control+z');
    assert.equal(steps, 13);
    for (; steps > 0; steps--) await button('Redo').click();
    assert.equal(await value(), finished);
    assert.doesNotMatch(finished, /--[a-z-]+:|contenteditable|entered|track-visit|data-/);

    const file = await download('built.html');
    await page.context().setOffline(true);
    await page.goto(pathToFileURL(file).href);
    assert.equal(await page.locator('lm-editor, iframe').count(), 0);
    const look = await page.locator('lm-group').evaluate((group) => {
      const { left, width, rotate, backgroundColor } = getComputedStyle(group);
      return [left, width, rotate, backgroundColor];
    });
    assert.deepEqual(look, ['292px', '300px', '30deg', 'rgb(255, 217, 199)']);
    assert.equal(await page.locator('li').first().textContent(), 'Fish & <b>chips');
    assert.equal(await page.getByRole('dialog').count(), 0);
    await button('When to come').click();
    await page.getByRole('dialog', { name: 'Opening hours' }).waitFor();
  });

  it('works by keyboard alone, and a popup on the canvas never takes the focus', async () => {
    await visit('');
    const canvas = page.getByRole('application');
    await tabTo(palette('Popup'));
    await keys('Enter');
    await live('lm-popup dialog').waitFor();
    assert.ok(await focused(palette('Popup')));
    await tabTo(canvas);
    await keys('Enter', 'Enter');
    await page.keyboard.type('Two');
    await keys('Shift+Enter');
    await page.keyboard.type('lines\n');
    assert.ok(await focused(canvas));
    await keys('Enter', 'x', 'Escape', 'Escape', 'Escape');
    await tabTo(palette('Group'), 'Shift+Tab');
    await keys('Space');
    await tabTo(page.getByRole('tree'));
    await keys('ArrowUp');
    await live('lm-popup dialog').waitFor();
    assert.ok(await focused(page.getByRole('tree')));
    await keys('End', 'Tab', 'Shift+ArrowRight', 'Alt+ArrowDown', 'r');
    await tabTo(field('Width'));
    await page.keyboard.type('300\n');
    assert.equal(
      (await value()).replace(/\n\s*/g, ''),
      '<lm-popup><p>Two<br>lines</p></lm-popup><lm-group left="58px" top="48px" width="300px" height="161px" style="rotate: 15deg"></lm-group>',
    );

    await tabTo(tab('Layers'), 'Shift+Tab');
    await keys('ArrowRight', 'Tab', 'Space');
    await live('lm-popup dialog').waitFor();
    await keys('Space');
    await live('lm-popup dialog').waitFor({ state: 'hidden' });
  });

  it('builds a product page by keyboard alone, whose download works with the server stopped', async () => {
    const photo =
      '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="150"><circle cx="75" cy="75" r="70" fill="teal"/></svg>';
    const server = await serve(site.folder, { routes: { '/kettle.svg': photo } });
    const canvas = () => page.getByRole('application');
    const type = (text) => page.keyboard.type(text);
    async function reach(locator) {
      const order = (element) => {
        const all = (root) =>
          [...root.querySelectorAll('*')].flatMap((each) => [
            each,
            ...(each.shadowRoot ? all(each.shadowRoot) : []),
          ]);
        const elements = all(document);
        return elements.indexOf(element) - elements.findLastIndex((each) => each.matches(':focus'));
      };
      const isBefore = (await locator.evaluate(order)) < 0;
      await tabTo(locator, isBefore ? 'Shift+Tab' : 'Tab');
    }
    async function press(locator) {
      await reach(locator);
      await keys('Enter');
    }
    async function add(name, ...onCanvas) {
      await press(palette(name));
      await reach(canvas());
      await keys(...onCanvas);
    }
    async function fill(name, text) {
      await reach(field(name));
      await type(`${text}\n`);
    }

    let file;
    try {
      await visit('', { server });
      await tabTo(palette('Heading'));
      await add('Heading', 'Enter');
      await type('The Tern kettle\n');
      await add('Text', 'Enter');
      for (const [text, key] of [
        ['Boils in ', 'b'],
        ['two minutes', 'b'],
        [', and ', 'i'],
        ['quietly', 'i'],
      ]) {
        await type(text);
        await keys(`Control+${key}`);
      }
      await type('. See the reviews');
      await keys('Control+Shift+ArrowLeft', 'Control+k');
      await type('example.com/reviews\n');
      await keys('Enter');

      await add('Image');
      await reach(tab('Style'));
      await keys('ArrowLeft');
      await press(field('Image'));
      await type(`${server.url}/kettle.svg\n`);
      await fill('Description', 'A teal kettle');
      await add('Tabs', 'Escape');
      await add('Popup');
      await fill('Label', 'Your order');
      await reach(canvas());
      await keys('Escape');
      await add('Button', 'Enter');
      await type('Order now\n');
      await reach(field('Target'));
      await type('Popup');

      // One card and two copies, which land askew. The last goes to the page's right edge, guide by guide.
      await reach(canvas());
      await keys('Escape');
      await add('Group');
      await reach(tab('Settings'));
      await keys('ArrowRight');
      await fill('Top', 480);
      await fill('Left', 8);
      await add('Text', 'Enter');
      await type('One litre\n');
      await keys('Escape', 'Control+d', 'Control+d');
      for (let count = 0; count < 40 && !(await value()).includes('left="784px"'); count++)
        await keys('Control+ArrowRight');
      await keys('Shift+PageUp', 'Shift+PageUp');
      await press(button('Align top'));
      await press(button('Distribute horizontally'));
      await fill('Background Color', '#c9f2e8');
      await reach(canvas());
      await keys('Control+g');

      await tabTo(button('Download'), 'Shift+Tab');
      const [saving] = await Promise.all([page.waitForEvent('download'), keys('Enter')]);
      await saving.saveAs((file = join(site.folder, 'product.html')));
    } finally {
      await server.close();
    }

    const requests = [];
    page.on('request', (request) => /^http/.test(request.url()) && requests.push(request.url()));
    await page.goto(pathToFileURL(file).href);
    assert.equal(await page.getByRole('heading').textContent(), 'The Tern kettle');
    assert.equal(
      await page.locator('body > p').innerHTML(),
      'Boils in <strong>two minutes</strong>, and <em>quietly</em>. See the <a href="https://example.com/reviews">reviews</a>',
    );
    const cards = await page.locator('lm-group > lm-group').evaluateAll((all) =>
      all.map((card) => {
        const { x, y } = card.getBoundingClientRect();
        return [x, y, getComputedStyle(card).backgroundColor, card.textContent.trim()];
      }),
    );
    assert.deepEqual(
      cards,
      [8, 396, 784].map((x) => [x, 480, 'rgb(201, 242, 232)', 'One litre']),
    );
    await tab('First').focus();
    await keys('ArrowRight');
    await page.getByText('Panel 2').waitFor();
    await page.getByText('Panel 1').waitFor({ state: 'hidden' });
    await button('Order now').click();
    await page.getByRole('dialog', { name: 'Your order' }).waitFor();
    assert.equal(await page.getByAltText('A teal kettle').evaluate((image) => image.naturalWidth), 300);
    assert.deepEqual(requests, []);
  });

  it('selects by a dragged rectangle, on the canvas and in Layers, and snaps unless Ctrl is held', async () => {
    const box = (id, left) =>
      `<lm-group id="${id}" left="${left}px" top="100px" width="80px" height="80px"></lm-group>`;
    await visit(box('a', 100) + box('b', 300) + box('c', 700));
    const selected = () => page.locator('[role="treeitem"][aria-selected="true"] .clipped').allTextContents();
    const row = (name) => page.getByRole('treeitem', { name });
    const [x, y] = await centre(live('#a'));
    await dragBy([x - 80, y - 80], 300, 100);
    assert.deepEqual(await selected(), ['#a', '#b']);
    await drag(await centre(row('#c')), await centre(row('#b')));
    assert.deepEqual(await selected(), ['#b', '#c']);
    await row('#a').click({ modifiers: ['Shift'] });
    await row('#b').click({ modifiers: ['Shift'] });
    assert.deepEqual(await selected(), ['#a', '#c']);
    await dragBy([x, y], 20, 83);
    assert.deepEqual((await value()).match(/top="\d+/g), ['top="180', 'top="100', 'top="180']);
    await page.keyboard.down('Control');
    await dragBy([x + 20, y + 80], 20, 3);
    await page.keyboard.up('Control');
    assert.deepEqual((await value()).match(/top="\d+/g), ['top="183', 'top="100', 'top="183']);
  });

  it('takes text from an input method, with the format that was turned on, as one step', async () => {
    await visit('<p>Tea</p>');
    const input = await page.context().newCDPSession(page);
    async function compose(stages, text) {
      for (const stage of stages)
        await input.send('Input.imeSetComposition', {
          text: stage,
          selectionStart: stage.length,
          selectionEnd: stage.length,
        });
      // The Enter that picks a candidate belongs to the input method.
      await input.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key: 'Enter',
        windowsVirtualKeyCode: 229,
      });
      await input.send('Input.insertText', { text });
    }
    await page.mouse.dblclick(...(await centre(live('p'))));
    await compose(['お', 'おちゃ'], 'お茶');
    await keys('Control+b');
    await compose(['に', 'にほん'], '日本');
    await compose(['ご'], '語');
    await keys('Control+b');
    await compose(['で', 'です'], 'です');
    await keys('Enter');
    assert.equal(await value(), '<p>お茶<strong>日本語</strong>です</p>');
    await keys('Control+z');
    assert.equal(await value(), '<p>Tea</p>');
  });

  it('copies and pastes formatted words through the clipboard', async () => {
    await visit('<p>a <strong>b</strong> <a href="https://example.com/">c</a></p><p id="to">d</p>');
    await page.mouse.dblclick(...(await centre(live('p'))));
    await keys('Control+c', 'Escape', 'PageDown', 'Enter', 'Control+v', 'Enter');
    assert.match(
      await value(),
      /<p id="to">a <strong>b<\/strong> <a href="https:\/\/example.com\/">c<\/a><\/p>/,
    );
  });

  it('leaves a half-typed value alone, and undoes it as a whole', async () => {
    await visit('<lm-group left="50px" top="50px" width="90px" height="90px"></lm-group>');
    await page.mouse.click(...(await centre(live('lm-group'))));
    await field('Left').click();
    await keys('Control+a');
    await page.keyboard.type('-10.05', { delay: 20 });
    assert.match(await value(), /left="-10.05px"/);
    await keys('Control+z');
    assert.equal(await field('Left').inputValue(), '50');
    await keys('Tab');
    assert.match(await value(), /left="50px"/);
  });

  it('scrolls a long page by its scroll bar', async () => {
    await visit('<div style="height: 7680px"></div>');
    const { x, y, width } = await page.locator('[title="The page"]').boundingBox();
    await dragBy([x + width - 5, y + 40], 0, 100);
    assert.ok((await live('html').evaluate((html) => html.scrollTop)) > 900);
  });

  it('works by touch on a tablet', async () => {
    await visit('', { viewport: { width: 820, height: 1180 }, hasTouch: true });
    const input = await page.context().newCDPSession(page);
    async function swipe([x, y], [toX, toY]) {
      await input.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
      for (const share of [0.25, 0.5, 0.75, 1]) {
        const touchPoints = [{ x: x + (toX - x) * share, y: y + (toY - y) * share }];
        await input.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints });
      }
      // A finger that lifts at speed starts a fling, and the next tap would only stop that.
      await page.waitForTimeout(200);
      await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    }
    const near = ([x, y], [wantedX, wantedY]) =>
      assert.ok(Math.hypot(x - wantedX, y - wantedY) < 2, `${x}, ${y}`);
    await swipe(await centre(palette('Group').locator('.symbol')), [400, 400]);
    near(await centre(live('lm-group')), [400, 400]);
    await swipe([400, 400], [300, 300]);
    near(await centre(live('lm-group')), [300, 300]);
    const [x, y] = await centre(handle('se'));
    await swipe([x, y], [x + 60, y + 60]);
    near(await centre(handle('se')), [x + 60, y + 60]);
    await palette('Text').tap();
    await live('lm-group > p').waitFor();
  });

  it('starts with the sample, and keeps the work across a reload', async () => {
    await visit();
    await page.mouse.dblclick(...(await centre(live('h1'))));
    await page.keyboard.type('Mine now');
    await page.mouse.click(...(await centre(live('h2'))));
    await page.mouse.dblclick(...(await centre(live('h2'))));
    await page.keyboard.type('All');
    await tab('Settings').click();
    await page.reload();
    assert.equal(await live('h2').textContent(), 'All');
    assert.equal(await live('h1').textContent(), 'Mine now');
  });

  it('opens its own download again, with one copy of the library however often', async () => {
    await visit();
    const first = await download('first.html');
    await openFile(first);
    assert.doesNotMatch(await value(), /<script/);
    assert.match(await value(), /<title>Why nacre is so tough<\/title>/);
    assert.equal(await readFile(await download('second.html'), 'utf8'), await readFile(first, 'utf8'));
  });

  it('says why a file was refused, and keeps the work', async () => {
    await visit('<p>Mine</p>');
    await writeFile(join(site.folder, 'big.html'), Buffer.alloc(6 * 1024 * 1024, 'a'));
    await openFile(join(site.folder, 'big.html'));
    assert.match(await page.getByRole('alert').textContent(), /^big.html was not opened. The page is 6.0 MB/);
    assert.equal(await value(), '<p>Mine</p>');
  });

  it("runs the page's scripts in the preview only, and there without the editor's origin", async () => {
    const script =
      'try { parent.document.title = "reached"; } catch { document.querySelector("p").append(origin); }';
    await visit(
      `<p>Origin: </p><a href="#end">End</a><script>${script}</script><button commandfor="a" command="--enter">Go</button><lm-popup id="a" label="A"></lm-popup>`,
    );
    await button('Preview').click();
    const preview = page.frameLocator('dialog iframe');
    await preview.getByText('Origin: null').waitFor();
    await preview.getByRole('link').click();
    await preview.getByRole('button', { name: 'Go' }).click();
    await preview.getByRole('dialog', { name: 'A' }).waitFor();
    assert.equal(await page.title(), 'Lamella editor');
    await button('Back to the editor').click();
    await page.locator('dialog iframe').waitFor({ state: 'detached' });
  });

  it('starts a new page with a title, slides and an accordion, which work in its download', async () => {
    await visit();
    await button('New').click();
    await page.getByText('Drag an element here').waitFor();
    await field('Title').fill('Tea & cake');
    await palette('Accordion').click();
    await page.mouse.dblclick(...(await centre(live('button'))));
    await page.keyboard.type('Where?\n');
    await keys('Escape', 'Escape');
    await palette('Slides').click();
    const [file] = await Promise.all([page.waitForEvent('download'), button('Download').click()]);
    assert.equal(file.suggestedFilename(), 'Tea & cake.html');
    await file.saveAs(join(site.folder, 'tea.html'));
    await page.goto(pathToFileURL(join(site.folder, 'tea.html')).href);
    assert.equal(await page.title(), 'Tea & cake');
    await page.getByRole('heading', { name: 'Slide 1' }).waitFor();
    await tab('Slide 2').click();
    await page.getByRole('heading', { name: 'Slide 2' }).waitFor();
    await page.getByRole('heading', { name: 'Slide 1' }).waitFor({ state: 'hidden' });
    assert.equal(await page.getByText('Answer 1').isVisible(), false);
    await button('Where?').click();
    await page.getByText('Answer 1').waitFor();
  });

  it('pastes into a new line after Enter', async () => {
    await visit('<p>Tea</p>');
    await page.mouse.dblclick(...(await centre(live('p'))));
    await keys('Control+c', 'End', 'Enter', 'Control+v', 'r', 'Enter');
    assert.equal(await value(), '<p>Tea<br>Tear</p>');
  });

  it('opens a link or a form of the preview in a tab of its own', async () => {
    const other = await serve(site.folder, { routes: { '/other.html': '<h1>Other</h1>' } });
    try {
      const address = `${other.url}/other.html`;
      await visit(
        `<a href="${address}"><b>Away</b></a><form action="${address}"><button>Send</button></form>`,
      );
      await button('Preview').click();
      const preview = page.frameLocator('dialog iframe');
      for (const name of ['Away', 'Send']) {
        const [opened] = await Promise.all([
          page.context().waitForEvent('page'),
          preview.getByText(name).click(),
        ]);
        await opened.getByRole('heading', { name: 'Other' }).waitFor();
        await opened.close();
      }
      assert.ok(await preview.getByText('Away').isVisible());
    } finally {
      await other.close();
    }
  });

  it("fits the preview to a tablet's width, also when it is turned", async () => {
    await visit(undefined, { viewport: { width: 820, height: 1180 } });
    await button('Preview').click();
    const root = page.frameLocator('dialog iframe').locator('html');
    await root.locator('h1').waitFor();
    for (const [width, height, shown] of [
      [820, 1180, 788],
      [1180, 900, 1024],
    ]) {
      await page.setViewportSize({ width, height });
      await settle();
      assert.equal(Math.round((await page.locator('dialog iframe').boundingBox()).width), shown);
      assert.equal(await root.evaluate((html) => html.scrollWidth - html.clientWidth), 0);
    }
  });

  it('works under a strict content security policy with Trusted Types', async () => {
    const policy =
      "default-src 'self'; style-src-elem 'self' 'unsafe-inline'; require-trusted-types-for 'script'";
    const server = await serve(site.folder, { headers: { 'content-security-policy': policy } });
    try {
      await visit(undefined, { server });
      await dragBy(await centre(live('h1')), 40, 0);
      assert.match(await value(), /<h1 style="position: absolute; left: 112px/);
    } finally {
      await server.close();
    }
  });

  for (const [colorScheme, width] of [
    ['light', 1440],
    ['dark', 1440],
    ['light', 820],
  ]) {
    it(`passes axe in ${colorScheme} at ${width} px`, async () => {
      await visit(undefined, { colorScheme, viewport: { width, height: 1000 } });
      await page.evaluate(axe.source);
      async function check() {
        await settle();
        const { violations } = await page.evaluate(() => window.axe.run({ iframes: false }));
        assert.deepEqual(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          [],
        );
      }
      await page.mouse.click(...(await centre(live('[background-color="#ff8a5c"]'))));
      await check();
      await field('Background Image').click();
      await check();
      await keys('Escape');
      await tab('States').click();
      await tab('Settings').click();
      await button('Keyboard shortcuts').click();
      await check();
      await keys('Escape');
      await page.mouse.dblclick(...(await centre(live('h1'))));
      await page.keyboard.type('Mine');
      await button('New').click();
      await button('Recent').click();
      await page.getByRole('listitem').waitFor();
      await check();
    });
  }
});
