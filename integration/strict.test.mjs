import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { fromRoot } from '../scripts/lib/paths.mjs';
import { bundle } from './support/bundle.mjs';
import { checkPopup, seeText, visitFolder } from './support/pages.mjs';
import { project } from './support/workspace.mjs';

const headers = {
  'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html",
};

describe("the demo's elements under a strict policy with Trusted Types", () => {
  const app = project('strict');
  const inPage = (check) => () => visitFolder(app.folder, check, { headers });

  before(async () => {
    cpSync(fromRoot('demo/examples'), app.path('examples'), { recursive: true });
    cpSync(fromRoot('demo/public'), app.folder, { recursive: true });
    // The demo lacks this product, to show an error. Here a failed request would count as a problem.
    writeFileSync(app.path('products/slate.txt'), 'Slate');
    const files = (extension) => readdirSync(app.path('examples')).filter((name) => name.endsWith(extension));
    const imports = ['lamella/components', ...files('.ts').map((name) => `./examples/${name}`)];
    writeFileSync(app.path('main.js'), imports.map((name) => `import '${name}';\n`).join(''));
    await bundle(app, 'main.js', '--minify');

    // A strict page has no style attributes of its own.
    const markup = files('.html').map((name) =>
      readFileSync(app.path('examples', name), 'utf8').replace(/\sstyle="[^"]*"/g, ''),
    );
    const page = readFileSync(app.path('index.html'), 'utf8');
    writeFileSync(app.path('index.html'), page + markup.join(''));
  });

  it(
    'really has the policy in force',
    inPage(async (page, problems) => {
      await assert.rejects(
        page.evaluate(() => (document.body.innerHTML = '<b></b>')),
        /TrustedHTML/,
      );
      problems.length = 0;
    }),
  );

  it(
    'enhance markup, draw styles and open a popup',
    inPage(async (page) => {
      await page.click('step-counter .more');
      await seeText(page, 'step-counter output', '5');
      assert.equal(await page.$eval('#bordered', (group) => getComputedStyle(group).borderTopWidth), '2px');
      await checkPopup(page);
    }),
  );

  it(
    'all start, and answer every button with no violation',
    inPage(async (page) => {
      const tags = await page.evaluate(async () => {
        const elements = [...document.querySelectorAll('*')].filter(({ localName }) =>
          localName.includes('-'),
        );
        const updates = () => Promise.all(elements.map((element) => element.updateComplete));
        await updates();
        for (const root of [document, ...elements.flatMap((element) => element.shadowRoot ?? [])]) {
          for (const field of root.querySelectorAll('[required]')) field.value = 'Text';
          for (const button of root.querySelectorAll('button')) {
            button.click();
            await updates();
            // Behind a modal popup, no invalid field could take the focus.
            for (const popup of document.querySelectorAll('lm-popup')) popup.exitState();
            await updates();
          }
        }
        return elements.map((element) => [element.localName, element.matches(':defined')]);
      });
      await page.waitForLoadState('networkidle');
      assert.ok(tags.length > 10);
      assert.deepEqual(
        tags.filter(([, defined]) => !defined),
        [],
      );
    }),
  );
});
