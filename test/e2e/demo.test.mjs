import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import axe from 'axe-core';
import { createServer } from 'vite';
import { freePort } from '../../scripts/lib/free-port.mjs';
import { fromRoot } from '../../scripts/lib/paths.mjs';
import { demoConfig, serveDemo } from '../support/demo-site.mjs';
import { launch, launchFirefox } from '../support/launch.mjs';
import { serve } from '../support/serve.mjs';

const inFirefox = process.env.LAMELLA_BROWSER === 'firefox';
const strictPolicy = "default-src 'self'; require-trusted-types-for 'script'";

describe('the demo', () => {
  let browser, site, page, problems;

  before(async () => {
    site = await serveDemo();
    browser = inFirefox ? await launchFirefox() : await launch({ ignoreDefaultArgs: ['--hide-scrollbars'] });
  });
  after(async () => {
    await browser?.close();
    await site?.close();
  });
  afterEach(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });

  async function open(path = '', { root = `${site.url}/site/`, ...options } = {}) {
    page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options });
    problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on(
      'console',
      (message) =>
        /error|warning/.test(message.type()) &&
        !message.text().startsWith('Lit is in dev mode') &&
        problems.push(message.text()),
    );
    await page.goto(root + path);
  }
  const button = (name) => page.getByRole('button', { name, exact: true });
  const dialog = (name) => page.getByRole('dialog', { name });
  const shows = (selector, text) => page.locator(selector).getByText(text, { exact: true }).first().waitFor();
  const still = () =>
    page.waitForFunction(() =>
      [document, ...[...document.querySelectorAll('lm-popup')].map((popup) => popup.shadowRoot)].every(
        (root) => root.getAnimations().length === 0,
      ),
    );

  async function useHelloPopup() {
    await button('Open a popup').click();
    await dialog('Hello').waitFor();
    await shows('.current', 'Popup-info');
    await shows('.levels', 'Popup-info');
    await page.keyboard.press('Escape');
    await dialog('Hello').waitFor({ state: 'hidden' });
    await shows('.events li:first-child', 'escape');
  }

  async function useNoBuildPage() {
    await button('Add two').click();
    await shows('step-counter', '2');
    await button('Open a popup').click();
    await dialog('From one script tag').waitFor();
    await page.locator('#source', { hasText: 'class StepCounter' }).waitFor();
    assert.match(await page.textContent('#source'), /^<script src="lamella.global.js"><\/script>/);
  }

  it('opens a popup, and shows the store, the levels and the events', async () => {
    await open();
    await useHelloPopup();
  });

  it('shows the very source that it runs', async () => {
    await open();
    const listings = await page
      .locator('.listing')
      .evaluateAll((all) => all.map(({ children }) => [...children].map((child) => child.textContent)));
    assert.ok(listings.length > 20);
    for (const [name, text] of listings)
      assert.equal(text, (await readFile(fromRoot('demo/examples', name), 'utf8')).trim());
    assert.equal(await page.locator(':not(:defined)').count(), 0);
  });

  it('locks the scroll under a popup without shifting the page', async () => {
    await open();
    const measure = () =>
      page.evaluate(() => [
        scrollY,
        ...['.masthead', 'main'].map((selector) =>
          document.querySelector(selector).getBoundingClientRect().toJSON(),
        ),
      ]);
    assert.ok(
      await page.evaluate(() => innerWidth > document.documentElement.clientWidth),
      'a scrollbar takes room',
    );
    await button('Write a note').scrollIntoViewIfNeeded();
    const unlocked = await measure();
    await button('Write a note').click();
    await page.mouse.move(20, 400);
    await page.mouse.wheel(0, 500);
    await page.waitForTimeout(300);
    assert.deepEqual(await measure(), unlocked);
    await page.keyboard.press('Escape');
    await page.mouse.wheel(0, 500);
    await page.waitForFunction((from) => scrollY > from, unlocked[0]);
  });

  it('asks before it discards a note, one layer for each Escape', async () => {
    await open();
    await button('Write a note').press('Enter');
    await page.keyboard.type('Draft');
    await page.keyboard.press('Escape');
    await shows('.levels li:first-child', 'Popup-sure');
    await page.keyboard.press('Escape');
    await shows('.levels li:first-child', 'Popup-note');
    assert.equal(await page.locator('#draft').inputValue(), 'Draft');
    await page.keyboard.press('Escape');
    await button('Discard').click();
    await dialog('New note').waitFor({ state: 'hidden' });
    assert.equal(await page.evaluate(() => document.activeElement.textContent.trim()), 'Write a note');
  });

  it('restores states from a link and a reload, and closes a popup on Back', async () => {
    await open('?entered=StateContainer-gecko');
    await page.locator('#gecko').waitFor();
    await page.locator('slide-deck').press('ArrowRight');
    await button('Next').click();
    await page.reload();
    await page.locator('#three').waitFor();
    assert.deepEqual(
      await page.locator('lm-state-container[entered]').evaluateAll((all) => all.map(({ id }) => id)),
      ['gecko', 'three'],
    );
    await button('Open a popup').click();
    await dialog('Hello').waitFor();
    await page.goBack();
    await dialog('Hello').waitFor({ state: 'hidden' });
    await page.goBack();
    await page.locator('#two').waitFor();
  });

  it('loads a product for a link, says when it cannot, and keeps it through a reload', async () => {
    await open();
    await page.getByRole('link', { name: 'Talc' }).click();
    await page.getByText('a fingernail scratches it').waitFor();
    await page.reload();
    await page.getByText('a fingernail scratches it').waitFor();
    await page.keyboard.press('Escape');
    await button('Slate').click();
    await shows('#product', 'It could not be loaded.');
    problems = problems.filter((text) => !text.includes('404'));
  });

  it('links to the widgets, whose toast is in the accessibility tree over a drawer', async () => {
    await open();
    await page.getByRole('link', { name: 'Widgets' }).click();
    await page.waitForSelector('ui-card:defined');
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
    assert.deepEqual(
      violations.map(({ id }) => id),
      [],
    );
    await button('Cart').click();
    await button('Order').click();
    await page.locator('ui-toast', { hasText: 'Ordered.' }).waitFor();
    if (inFirefox) return;
    const session = await page.context().newCDPSession(page);
    const { nodes } = await session.send('Accessibility.getFullAXTree');
    assert.ok(nodes.some(({ name, ignored }) => name?.value === 'Ordered.' && !ignored));
  });

  it('switches tabs and folds the accordion', async () => {
    await open();
    await page.getByRole('tab', { name: 'Nacre' }).click();
    await page.locator('#nacre').waitFor();
    assert.equal(await page.locator('#gills').isVisible(), false);
    await button('Do I need a build step?').press('Space');
    await page.locator('#build').waitFor();
    await page.keyboard.press('Space');
    await page.locator('#build').waitFor({ state: 'hidden' });
  });

  it('chooses from the menu, and keeps it out of the address', async () => {
    await open();
    await button('Specimen').press('ArrowDown');
    await page.getByRole('menu', { name: 'Specimen' }).waitFor();
    await page.keyboard.press('p');
    await page.keyboard.press('Enter');
    await shows('#menu-example .stage', 'You chose polish.');
    assert.equal(new URL(page.url()).search, '');
  });

  it('chooses from a submenu, and keeps a note that is saved', async () => {
    await open();
    await button('Specimen').click();
    await page.getByRole('menuitem', { name: 'Send to' }).click();
    await page.getByRole('menuitem', { name: 'The lab' }).click();
    await shows('#menu-example .stage', 'You chose the lab.');
    await button('Write a note').press('Enter');
    await page.keyboard.type('Draft');
    await button('Save').click();
    await shows('#popups-example .stage', 'Saved: Draft');
  });

  it('says when a list cannot be loaded, and adds no task of only spaces', async () => {
    await open();
    await page.$eval(
      'remote-list',
      (list) => (list.outerHTML = '<remote-list src="icon.svg"></remote-list>'),
    );
    await shows('remote-list', 'The list could not be loaded.');
    const rows = await page.locator('todo-list label').count();
    await page.getByLabel('New task').fill('   ');
    await page.keyboard.press('Enter');
    assert.equal(await page.locator('todo-list label').count(), rows);
  });

  it('runs each decorator’s example', async () => {
    await open();
    await button('Add five').dblclick();
    await shows('step-counter', '10');

    await page.getByLabel('Filter').pressSequentially('sh');
    assert.deepEqual(await page.locator('list-filter li:visible').allTextContents(), ['Shale']);
    await page.keyboard.press('Escape');
    assert.equal(await page.locator('list-filter li:visible').count(), 4);

    await button('5 of 5').click();
    await page.locator('star-rating[value="5"]').waitFor();

    await button('Switch the lamp').click();
    await shows('lamp-panel', 'enter: Panel-lamp');

    await button('Roll').click();
    await shows('dice-cup', /^[1-6]$/);

    await page.locator('pointer-pad').hover();
    await shows('pointer-pad', /\d+ × \d+/);

    await shows('remote-list', 'Muscovite');

    await shows('name-badge', 'Hello, world!');
    await page.locator('name-badge input').pressSequentially('<b>');
    await shows('name-badge', 'Hello, <b>!');

    await button('Click fast').click({ clickCount: 3 });
    await shows('#debounced', '1');
    await shows('#all', '3');
    await shows('#first', '1');
  });

  it('validates, submits and resets the form', async () => {
    await open();
    const invalid = () => page.locator('#review :state(user-invalid)').count();
    await button('Send').click();
    assert.equal(await invalid(), 2);
    await page.waitForFunction(() => document.activeElement.id === 'code');
    // Firefox says so of the element, although it has given the focus to the field inside.
    if (inFirefox) problems = problems.filter((text) => !text.endsWith('is not focusable.'));
    await page.getByText('Specimen code', { exact: true }).first().click();
    await page.keyboard.type('MU12');
    await button('Clarity 4').click();
    await page.locator('code-field input').press('Enter');
    await shows('#review', '{"code":"MU12","score":"4"}');
    await page.locator('code-field input').fill('M');
    await page.locator('code-field input').press('Enter');
    await shows('#review output', 'Two letters and a number, as in MU12.');
    if (inFirefox) problems = problems.filter((text) => !text.endsWith('is not focusable.'));
    await button('Reset').click();
    assert.deepEqual([await page.locator('code-field input').inputValue(), await invalid()], ['', 0]);
  });

  it('has the form filled in again after Back', async () => {
    await open();
    await page.locator('code-field input').pressSequentially('MU12');
    await button('Clarity 4').click();
    // The listener keeps the page out of the cache that would hold it alive.
    await page.evaluate(() => addEventListener('unload', () => {}, (window.left = true)));
    await page.getByRole('link', { name: 'No build', exact: true }).click();
    await button('Add two').waitFor();
    await page.goBack();
    await page.locator('[aria-label="Clarity 4"][aria-pressed=true]').waitFor();
    assert.equal(await page.locator('code-field input').inputValue(), 'MU12');
    assert.equal(await page.evaluate(() => window.left), undefined);
  });

  it('has the ticks and the filters in step with their elements after Back', async () => {
    await open();
    await page.getByLabel('Write an element').check();
    await page.getByLabel('Filter').pressSequentially('sh');
    await page.getByLabel('Find a mineral').pressSequentially('musc');
    await page.evaluate(() => addEventListener('unload', () => {}, (window.left = true)));
    await page.getByRole('link', { name: 'No build', exact: true }).click();
    await button('Add two').waitFor();
    await page.goBack();
    await page.locator('list-filter li', { hasText: 'Mica' }).waitFor({ state: 'hidden' });
    assert.equal(await page.evaluate(() => window.left), undefined);
    await shows('todo-count', '1 left');
    await page.waitForFunction(() => document.querySelectorAll('todo-list :checked').length === 1);
    // Firefox does not fill in a field that a template has made.
    const query = await page.getByLabel('Find a mineral').inputValue();
    assert.equal(query, inFirefox ? '' : 'musc');
    if (query) await shows('mineral-search', 'Muscovite');
  });

  it("runs the examples of Lit's task and context", async () => {
    await open();
    await page.getByLabel('Find a mineral').pressSequentially('musc');
    await shows('mineral-search', 'Muscovite');
    await page.locator('tally-button button').first().click();
    const texts = await page.locator('tally-button button').allTextContents();
    assert.deepEqual(
      texts.map((text) => text.match(/\d+/)[0]),
      ['1', '1', '0'],
    );
  });

  it('keeps a to-do list on a store', async () => {
    await open();
    await page.getByLabel('New task').pressSequentially('Ship it');
    await page.keyboard.press('Enter');
    await shows('todo-count', '2 left');
    await page.getByLabel('Ship it').check();
    await shows('todo-count', '1 left');
  });

  for (const [name, options] of Object.entries({
    'in light colours': {},
    'on a phone in dark colours': {
      colorScheme: 'dark',
      viewport: { width: 360, height: 740 },
      isMobile: true,
      hasTouch: true,
    },
    'in forced colours': { forcedColors: 'active' },
  })) {
    const skip = inFirefox && Object.keys(options).length > 0 && 'Firefox is driven without emulated media';
    it(`fits the screen and passes axe ${name}`, { skip }, async () => {
      await open('', { ...options, reducedMotion: 'reduce' });
      await page.evaluate(axe.source);
      // axe measures the page's own colours, even where the browser has replaced them.
      const rules = { 'color-contrast': { enabled: !options.forcedColors } };
      const violations = async () =>
        (
          await page.evaluate((settings) => window.axe.run(settings), { rules, resultTypes: ['violations'] })
        ).violations.map(({ id, nodes }) => `${id}: ${nodes[0].target}`);
      assert.ok(
        (await page.evaluate(() => document.documentElement.scrollWidth)) <= page.viewportSize().width,
      );
      assert.deepEqual(await violations(), []);
      await button('Write a note').click();
      await still();
      assert.deepEqual(await violations(), []);
    });
  }

  it('leaves the @mediaQuery example off in a narrow window', async () => {
    await open('', { viewport: { width: 400, height: 700 } });
    await page.locator('pointer-pad').hover();
    assert.doesNotMatch(await page.locator('pointer-pad').textContent(), /×/);
  });

  it('works under a strict content security policy with Trusted Types', async (test) => {
    const strict = await serve(site.folder, { headers: { 'content-security-policy': strictPolicy } });
    test.after(strict.close);
    await open('', { root: `${strict.url}/site/` });
    await useHelloPopup();
    await button('Switch the lamp').click();
    const style = (selector, property) =>
      page.locator(selector).evaluate((element, name) => getComputedStyle(element)[name], property);
    assert.equal(await style('lamp-panel', 'backgroundColor'), 'rgb(255, 215, 0)');
    assert.equal(await style('lm-group[border-width]', 'borderTopWidth'), '2px');
  });

  it('links to a page that loads only the single file', async () => {
    await open();
    await page.getByRole('link', { name: 'No build', exact: true }).click();
    await useNoBuildPage();
    // The page's own list, which no late request of the page before can get into.
    const loaded = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name, initiatorType }) => ({ name, initiatorType })),
    );
    // A module that is imported or preloaded may have another initiator than a script tag.
    const isScript = ({ name, initiatorType }) =>
      initiatorType === 'script' || /\.m?[jt]s$/.test(new URL(name).pathname);
    const requested = loaded.filter(isScript).map(({ name }) => name);
    assert.deepEqual(requested, [`${site.url}/site/lamella.global.js`]);
  });

  it('links to the editor', async () => {
    await open();
    await page.getByRole('link', { name: 'Editor', exact: true }).click();
    await page.locator('lm-editor:defined').waitFor();
  });

  it('works on the dev server too', async (test) => {
    const server = await createServer({
      ...demoConfig,
      cacheDir: join(site.folder, 'cache'),
      server: { host: '127.0.0.1', port: await freePort(), watch: null },
    });
    test.after(() => server.close());
    const [root] = (await server.listen()).resolvedUrls.local;
    await open('', { root });
    await useHelloPopup();
    // Some warnings of the development build first give an element a second to arrive.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1100)));
    assert.match(await (await fetch(`${root}examples/counter.ts`)).text(), /import\.meta\.hot\?\.accept/);
    await page.goto(`${root}no-build/`);
    await useNoBuildPage();
  });
});
