import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { bundle } from './support/bundle.mjs';
import { checkPopup, seeText, visitFolder } from './support/pages.mjs';
import { exec, project } from './support/workspace.mjs';

for (const condition of ['production', 'development']) {
  describe(`server rendering, in ${condition}`, () => {
    const app = project('ssr');
    const serve = (...args) => exec(app.folder, process.execPath, `--conditions=${condition}`, ...args);

    before(async () => {
      await app.run('.bin/esbuild', 'elements.ts', 'features.ts', '--target=es2022', '--outdir=.');
      await bundle(app, 'client.js', `--conditions=${condition}`);
      writeFileSync(app.path('index.html'), await serve('server.js'));
    });

    it("renders the same with connectedCallback, and with Lit's global DOM shim", async () => {
      const shim = '--import=@lit-labs/ssr/lib/install-global-dom-shim.js';
      const plain = await serve('server.js');
      assert.equal(await serve('server.js', '--connect'), plain);
      assert.equal(await serve(shim, 'server.js'), plain);
      assert.equal(await serve(shim, 'server.js', '--connect'), plain);
    });

    it('tells willUpdate of `entered`, and reflects it', () =>
      visitFolder(app.folder, async (page) => {
        const texts = () => page.locator('every-feature p').allTextContents();
        assert.deepEqual(await texts(), ['closed 3', 'open 3', 'open 3']);
        assert.equal(await page.locator('every-feature[entered]').count(), 2);
        await page.evaluate(() => import('/page.js'));
        assert.deepEqual(await texts(), ['closed 3', 'open 3', 'open 3']);
      }));

    it('shows the styled template before any script runs', () =>
      visitFolder(app.folder, async (page) => {
        await seeText(page, 'like-button button', '41 likes');
        assert.equal(
          await page.$eval('like-button button', (button) => getComputedStyle(button).color),
          'rgb(0, 128, 0)',
        );
      }));

    it("hydrates the server's nodes, and its events work", () =>
      visitFolder(app.folder, async (page) => {
        const button = await page.$('like-button button');
        await page.evaluate(() =>
          import('/page.js').then(() => document.querySelector('like-button').updateComplete),
        );
        await button.click();
        await seeText(page, 'like-button button', '42 likes');
        assert.equal(await button.textContent(), '42 likes');
        assert.equal(await page.locator('like-button button').count(), 1);
      }));

    it('hydrates the shipped elements', () =>
      visitFolder(app.folder, async (page) => {
        await page.evaluate(() =>
          import('/page.js').then(() => document.querySelector('lm-group').updateComplete),
        );
        assert.equal(await page.$eval('lm-group', (group) => getComputedStyle(group).borderTopWidth), '2px');
        await page.getByText('Shown').waitFor();
        await checkPopup(page);
        await page.click('[commandfor=info]');
        await page.getByText('Done').waitFor();
        // The server could not see which slots are filled.
        await page.waitForSelector('#bare [part=footer][hidden]', { state: 'attached' });
      }));
  });
}

// Lit reflects a default, and Lamella does not.
const DEFAULTS = / (price="1"|size="m"|(band|language)(?=>))/g;

for (const experimentalDecorators of [false, true]) {
  describe(`@prop on a server, with ${experimentalDecorators ? 'legacy' : 'standard'} decorators`, () => {
    const app = project('ssr-props');
    const tsconfig = JSON.stringify({
      compilerOptions: { experimentalDecorators, useDefineForClassFields: false },
    });

    before(() => {
      // Lit's legacy decorators are meant for plain fields.
      const source = readFileSync(app.path('elements.ts'), 'utf8');
      if (experimentalDecorators)
        writeFileSync(app.path('elements.ts'), source.replaceAll(' accessor ', ' '));
      return app.run(
        '.bin/esbuild',
        'elements.ts',
        '--target=es2022',
        '--outdir=.',
        `--tsconfig-raw=${tsconfig}`,
      );
    });

    for (const flags of [[], ['--connect']]) {
      for (const base of ['Component', 'bare LitElement']) {
        it(`gives the markup of @property on a ${base} ${flags}`, async () => {
          const render = (variant) => exec(app.folder, process.execPath, 'server.js', variant, ...flags);
          const [actual, expected] = await Promise.all([render(base), render('lit')]);
          assert.deepEqual(actual.split('\n'), expected.replace(DEFAULTS, '').split('\n'));
          assert.equal(/Hello in <!--lit-part-->de/.test(actual), flags.length > 0);
        });
      }
    }
  });
}
