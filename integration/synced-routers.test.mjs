import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { bundle } from './support/bundle.mjs';
import { seeText, visitFolder } from './support/pages.mjs';
import { project } from './support/workspace.mjs';

const pageWith = (body) => `<!doctype html><title>Shop</title>
  <script type="module">
    await import('/page.js');
    window.lamella.syncStates({ url: true });
    window.isReady = true;
  </script><body hx-boost="true">${body}`;

const shop = pageWith(`<h1>Shop</h1><input id="note">
  <button id="open" commandfor="quick" command="--enter" value="7">Open</button>
  <a id="product" href="/next" hx-boost="false" commandfor="quick" command="--enter" value="42">Product</a>
  <lm-popup id="quick" label="Quick view"><a id="onward" href="/next">Next</a></lm-popup>`);

for (const router of ['turbo', 'htmx']) {
  describe(`syncStates under ${router}`, () => {
    const app = project(router, 'shared');
    before(() => bundle(app, 'main.js'));

    /** Arrives by the router's own link, so that the history entry is the router's. */
    const inShop = (check) => () => {
      let loads = 0;
      const routes = {
        '/': pageWith('<a href="/shop">Shop</a>'),
        '/shop': (_, response) => (loads++, response.setHeader('content-type', 'text/html').end(shop)),
        '/next': pageWith('<h1>Next</h1>'),
      };
      const visit = async (page) => {
        await page.waitForFunction(() => window.isReady);
        await page.click('a');
        await page.fill('#note', 'Half a thought');
        await check(page, () => loads);
      };
      return visitFolder(app.folder, visit, { routes });
    };
    const seePopup = (page, selector) => page.waitForSelector(`#quick${selector}`, { state: 'attached' });

    it(
      'keeps the page and what was typed through Back and Forward',
      inShop(async (page, loads) => {
        const [field, loadsAtFirst] = [await page.$('#note'), loads()];
        await page.click('#product');
        await page.waitForURL('**/shop?entered=Popup-quick&state-value.Popup-quick=42');
        await page.goBack();
        await seePopup(page, ':not([entered])');
        await page.goForward();
        await seePopup(page, '[state-value="42"]');
        await page.keyboard.press('Escape');
        await page.waitForURL('**/shop');
        await page.goBack();
        await page.waitForLoadState('networkidle');
        await page.click('#open');
        await seePopup(page, '[state-value="7"]');
        const kept = await field.evaluate(({ isConnected, value }) => [isConnected, value]);
        assert.deepEqual([kept, loads()], [[true, 'Half a thought'], loadsAtFirst]);
      }),
    );

    for (const steps of [-1, -2]) {
      it(
        `still has the router bring the page back from ${-steps} entries on`,
        inShop(async (page) => {
          await page.click('#open');
          await page.click('#onward');
          await seeText(page, 'h1', 'Next');
          await page.evaluate((count) => history.go(count), steps);
          await seeText(page, 'h1', 'Shop');
        }),
      );
    }
  });
}
