import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { bundle } from './support/bundle.mjs';
import { checkPopup, seeText, visitFolder } from './support/pages.mjs';
import { exec, project } from './support/workspace.mjs';

for (const condition of ['production', 'development']) {
  describe(`server rendering, in ${condition}`, () => {
    const app = project('ssr');

    before(async () => {
      await app.run('.bin/esbuild', 'elements.ts', '--target=es2022', '--outfile=elements.js');
      await bundle(app, 'client.js', `--conditions=${condition}`);
      const page = await exec(app.folder, process.execPath, `--conditions=${condition}`, 'server.js');
      writeFileSync(app.path('index.html'), page);
    });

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
      }));
  });
}
