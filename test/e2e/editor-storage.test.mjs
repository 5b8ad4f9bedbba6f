import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { serveDemo } from '../support/demo-site.mjs';
import { launch } from '../support/launch.mjs';

const OLD_KEY = 'lamella-editor-page';

/** Runs in each page. While `localStorage.fault` is set, IndexedDB refuses as a full or a blocked one does, unless the tab is spared. */
function addFaults() {
  const hasFault = (name) => localStorage.fault === name && !sessionStorage.isSpared;
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (...values) {
    if (hasFault('full')) throw new DOMException('No room.', 'QuotaExceededError');
    return put.apply(this, values);
  };
  for (const [prototype, name] of [
    [IDBFactory.prototype, 'open'],
    [IDBDatabase.prototype, 'transaction'],
  ]) {
    const native = prototype[name];
    prototype[name] = function (...values) {
      if (hasFault('blocked')) throw new DOMException('Denied.', 'SecurityError');
      return native.apply(this, values);
    };
  }
}

/** One tab with the editor's page, worked as a person would. */
class Tab {
  /** How often it has asked before leaving. The answer is always to leave. */
  asked = 0;

  constructor(page) {
    this.page = page;
    page.on('dialog', (dialog) => {
      if (dialog.type() === 'beforeunload') this.asked++;
      void dialog.accept();
    });
  }

  get heading() {
    return this.page.frameLocator('[title="The page"]').locator('h1').first();
  }

  get warning() {
    return this.page.getByText(/^Not saved: /).filter({ visible: true });
  }

  value = () => this.page.locator('lm-editor').evaluate((editor) => editor.value);
  ready = () => this.page.locator('.saved:not(:empty)').waitFor();
  press = (name) => this.page.getByRole('button', { name, exact: true }).click();
  setFault = (fault) => this.page.evaluate((name) => (localStorage.fault = name), fault);

  /** Waits for the end of saving, and gives whether it worked. */
  async settled() {
    return (await this.page.locator('.saved', { hasText: /^(Saved|Not saved)$/ }).textContent()) === 'Saved';
  }

  /** Types over the first heading, and does not press Enter. */
  async type(text) {
    await this.page
      .getByRole('treeitem', { name: /^Heading/ })
      .first()
      .click();
    await this.page.getByRole('application').press('Enter');
    await this.page.keyboard.insertText(text);
  }

  async reload() {
    await this.page.reload();
    await this.ready();
  }

  async close() {
    await Promise.all([this.page.waitForEvent('close'), this.page.close({ runBeforeUnload: true })]);
  }

  async open(html, name = 'mine.html') {
    const picker = this.page.locator('editor-page > [type="file"]');
    await picker.setInputFiles({ name, mimeType: 'text/html', buffer: Buffer.from(html) });
    await this.page.waitForFunction((input) => input.value === '', await picker.elementHandle());
  }

  /** The first words of each page under Recent. */
  async recent() {
    await this.press('Recent');
    await this.page.getByRole('dialog', { name: 'Recent pages' }).waitFor();
    const excerpts = await this.page.locator('.restore span').allTextContents();
    await this.press('Close');
    return excerpts;
  }

  async restore(words) {
    await this.press('Recent');
    await this.page.locator('.restore', { hasText: words }).first().click();
    await this.page.getByRole('dialog').waitFor({ state: 'hidden' });
  }
}

describe("the editor page's storage", () => {
  let browser, site, context, errors;

  before(async () => {
    site = await serveDemo();
    browser = await launch();
  });
  after(async () => {
    await browser?.close();
    await site?.close();
  });
  beforeEach(async () => {
    errors = [];
    context = await browser.newContext({ viewport: { width: 1400, height: 900 } });
    context.setDefaultTimeout(15_000);
    context.on('weberror', (error) => errors.push(error.error().message));
    await context.addInitScript(addFaults);
  });
  afterEach(async () => {
    await context.close();
    assert.deepEqual(errors, []);
  });

  /** Opens a tab. `prepare` runs on the site before the editor does. */
  async function visit(prepare, argument) {
    const tab = new Tab(await context.newPage());
    if (prepare) {
      await tab.page.goto(`${site.url}/site/icon.svg`);
      await tab.page.evaluate(prepare, argument);
    }
    await tab.page.goto(`${site.url}/site/editor/`);
    await tab.ready();
    return tab;
  }

  const oldPage = ({ page }) => page.evaluate((key) => localStorage.getItem(key), OLD_KEY);

  it('keeps a page with a large photo, and words that were typed without Enter', async () => {
    const tab = await visit();
    await tab.open(
      `<h1>Old</h1><img src="data:image/png;base64,${randomBytes(6_000_000).toString('base64')}">`,
    );
    await tab.type('New');
    assert.ok(await tab.settled());
    const value = await tab.value();
    await tab.reload();
    assert.deepEqual(
      [await tab.heading.textContent(), (await tab.value()) === value, tab.asked],
      ['New', true, 0],
    );
  });

  it('keeps words that were typed just before a reload', async () => {
    const tab = await visit();
    await tab.type('One');
    await tab.page.keyboard.type(' two');
    await tab.reload();
    assert.equal(await tab.heading.textContent(), 'One two');
  });

  it('takes over the page of an earlier release unchanged, and removes it only once it is stored', async () => {
    const html = '<H1 class=a>Crème\r\n<p>brûlée';
    const tab = await visit(
      ([key, page]) => void Object.assign(localStorage, { [key]: page, fault: 'full' }),
      [OLD_KEY, html],
    );
    assert.deepEqual([await tab.settled(), await tab.value(), await oldPage(tab)], [false, html, html]);
    await tab.setFault('');
    await tab.reload();
    assert.deepEqual([await tab.settled(), await tab.value(), await oldPage(tab)], [true, html, null]);
    await tab.reload();
    assert.equal(await tab.value(), html);
  });

  it('opens work in the stored format', async () => {
    const tab = await visit(
      () =>
        new Promise((done) => {
          const request = indexedDB.open('lamella-editor', 1);
          request.onupgradeneeded = () => {
            const versions = request.result.createObjectStore('versions', { keyPath: 'id' });
            const html = request.result.createObjectStore('html');
            for (const [time, id] of ['older', 'newer'].entries()) {
              versions.put({ id, time, title: 'T', excerpt: id, isUntouched: false });
              html.put(`<h1>${id}</h1>`, id);
            }
          };
          request.onsuccess = () => done(request.result.close());
        }),
    );
    assert.deepEqual([await tab.value(), await tab.recent()], ['<h1>newer</h1>', ['older']]);
  });

  it('keeps the versions of two tabs, and gives each its own after a reload', async () => {
    const first = await visit();
    await first.open('<h1>Start</h1>');
    await first.settled();
    const second = await visit();
    await second.type('Second');
    await first.page.getByText('also open in another tab').waitFor();
    await first.type('First');
    for (const tab of [first, second]) await tab.settled();
    for (const tab of [first, second]) await tab.reload();
    assert.deepEqual([await first.value(), await second.value()], ['<h1>First</h1>', '<h1>Second</h1>']);
    assert.deepEqual([await first.recent(), await second.recent()], [['Second'], ['First']]);
  });

  it('keeps the last ten replaced pages, and not an untouched sample or new page', async () => {
    const tab = await visit();
    for (let count = 1; count <= 11; count++) await tab.open(`<h1>Page ${count}.</h1>`);
    for (const name of ['Sample', 'New', 'Sample', 'New']) await tab.press(name);
    await tab.page.getByText('Drag an element here').waitFor();
    await tab.reload();
    assert.match(await tab.value(), /Untitled page/);
    assert.deepEqual(
      await tab.recent(),
      [11, 10, 9, 8, 7, 6, 5, 4, 3, 2].map((count) => `Page ${count}.`),
    );
    await tab.restore('Page 2.');
    await tab.open('<h1>Next</h1>');
    await tab.open('<h1>Last</h1>');
    await tab.settled();
    assert.deepEqual((await tab.recent()).slice(0, 3), ['Next', 'Page 2.', 'Page 11.']);
  });

  it('goes back to the replaced page on Undo, and makes no second copy of it', async () => {
    const tab = await visit();
    await tab.open('<h1>Mine</h1>');
    await tab.open('<h1>Other</h1>');
    await tab.press('Undo');
    await tab.settled();
    await tab.reload();
    assert.deepEqual([await tab.value(), await tab.recent()], ['<h1>Mine</h1>', ['Other']]);
  });

  it('keeps every page when Undo and Redo pass quickly from one to another', async () => {
    const tab = await visit();
    for (const name of ['A', 'B', 'C']) {
      await tab.open(`<h1>${name}</h1>`);
      await tab.type(`${name} edited`);
    }
    await tab.press('Sample');
    await tab.heading.getByText('nacre').waitFor();
    await tab.page.locator('lm-editor').evaluate((editor) => {
      for (const way of ['undo', 'redo']) for (let count = 0; count < 6; count++) editor[way]();
    });
    await tab.settled();
    await tab.reload();
    assert.deepEqual(await tab.recent(), ['C edited', 'B edited', 'A edited']);
  });

  it('says for as long as it is true that the disk is full, and saves when a page is deleted', async () => {
    const tab = await visit();
    const photo = () => `<img src="data:image/png;base64,${randomBytes(1_500_000).toString('base64')}">`;
    const devtools = await context.newCDPSession(tab.page);
    await devtools.send('Storage.overrideQuotaForOrigin', { origin: site.url, quotaSize: 3_000_000 });
    await tab.reload();
    await tab.open(`<h1>First</h1>${photo()}`);
    assert.ok(await tab.settled());
    await tab.open(`<h1>Second</h1>${photo()}`);
    assert.match(await tab.warning.textContent(), /no room left/);
    await tab.press('Preview');
    await tab.page.getByRole('dialog').locator(tab.warning).waitFor();
    await tab.press('Back to the editor');
    assert.ok(await tab.warning.isVisible());
    await tab.press('Recent');
    await tab.page.getByRole('button', { name: /^Delete Untitled/ }).click();
    await tab.warning.waitFor({ state: 'hidden' });
    await tab.reload();
    assert.deepEqual([await tab.heading.textContent(), tab.asked], ['Second', 0]);
  });

  it('works with storage blocked, keeps replaced pages while it is open, and asks before leaving', async () => {
    const tab = await visit(() => void (localStorage.fault = 'blocked'));
    await tab.type('Mine');
    await tab.press('New');
    assert.match(await tab.warning.textContent(), /does not let the editor store/);
    await tab.restore('Mine');
    assert.equal(await tab.heading.textContent(), 'Mine');
    await tab.close();
    assert.equal(tab.asked, 1);
  });

  it("stores the page again when the site's data is cleared", async () => {
    const tab = await visit();
    await tab.type('Mine');
    await tab.settled();
    await tab.page.evaluate(
      () => new Promise((done) => (indexedDB.deleteDatabase('lamella-editor').onsuccess = done)),
    );
    await tab.settled();
    await tab.reload();
    assert.equal(await tab.heading.textContent(), 'Mine');
  });

  it('loses nothing unannounced in a seeded run of edits, reloads, tabs and faults', async () => {
    let seed = 20 + Number(process.env.LAMELLA_SEED ?? 1);
    const any = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
    const tabs = [await visit()];
    const outcomes = new Set();
    let fault = '';

    /** Leaves a tab. What it showed must then be within reach of a new one, unless it had warned and asked. */
    async function leave(tab, how) {
      // Once the fault is over, a failed save is tried again.
      if (!fault) await tab.warning.waitFor({ state: 'hidden' });
      for (const each of tabs) await each.settled();
      const isSaved = await tab.settled();
      const [shown, words, { asked }] = [await tab.value(), await tab.heading.textContent(), tab];
      assert.equal(await tab.warning.isVisible(), !isSaved);
      if (how === 'close') tabs.splice(tabs.indexOf(tab), 1);
      await tab[how]();
      outcomes.add(`${how} ${isSaved}`);
      if (!isSaved) return assert.equal(tab.asked, asked + 1);
      assert.equal(tab.asked, asked);
      if (how === 'reload' && fault !== 'blocked') return assert.equal(await tab.value(), shown);
      await expectWithinReach(shown, words);
    }

    async function expectWithinReach(shown, words) {
      if (!words.startsWith('Step')) return;
      const witness = await visit(() => void (sessionStorage.isSpared = 'yes'));
      if ((await witness.value()) !== shown) await witness.restore(words);
      assert.equal(await witness.value(), shown);
      await witness.page.close();
    }

    const actions = {
      type: (tab, step) => tab.type(`Step ${step}.`),
      enter: (tab, step) => tab.type(`Step ${step}.`).then(() => tab.page.keyboard.press('Enter')),
      open: (tab, step) => tab.open(`<h1>Step ${step}.</h1>`),
      reload: (tab) => leave(tab, 'reload'),
      close: (tab) => leave(tab, 'close'),
      another: async () => tabs.length < 3 && tabs.push(await visit()),
      async fault(tab, step) {
        await tab.setFault((fault = fault ? '' : any(['full', 'blocked'])));
        await tab.type(`Step ${step}.`);
      },
    };
    const length = 30 * Number(process.env.LAMELLA_LENGTH ?? 1);
    const random = Array.from({ length }, () => any(Object.keys(actions)));
    // Whatever the seed, the run ends by leaving in both ways, with a fault and without.
    const ending = ['fault', 'reload', 'type', 'close'];
    for (const [step, name] of [...random, ...ending, ...ending].entries()) {
      if (tabs.length === 0) tabs.push(await visit());
      const tab = step < length ? any(tabs) : tabs[0];
      await tab.page.bringToFront();
      await actions[name](tab, step);
    }
    assert.deepEqual([...outcomes].sort(), ['close false', 'close true', 'reload false', 'reload true']);
  });
});
