import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { fromRoot, root } from '../../scripts/lib/paths.mjs';
import { examplesOf } from '../support/examples.mjs';
import { launch } from '../support/launch.mjs';
import { serve } from '../support/serve.mjs';

const read = (page) => readFileSync(fromRoot(page), 'utf8');
const markupOf = (page) => [...read(page).matchAll(/^```html\n([^]*?)^```$/gm)].map(([, html]) => html);

/** Whether an example needs nothing but a page: no file of the reader's, and no tool. */
function runsInPage({ code }) {
  const imports = [...code.matchAll(/(?:from |import |import\()'([^']+)'/g)].map(([, name]) => name);
  return (
    !code.includes('import.meta') &&
    imports.every((name) => /^(@?lit|lamella(?!\/(vite|manifest|react|vue)))(\/|$)/.test(name))
  );
}

async function compile({ code, language }) {
  const { outputFiles } = await build({
    stdin: { contents: code, loader: language, resolveDir: root },
    ...{ bundle: true, format: 'esm', target: 'es2022', write: false, conditions: ['development'] },
    tsconfigRaw: { compilerOptions: { experimentalDecorators: code.includes('experimentalDecorators') } },
  });
  return outputFiles[0].text;
}

describe('the examples in the docs', () => {
  const routes = {};
  let browser, server, page, problems;

  before(async () => {
    [browser, server] = await Promise.all([launch(), serve(fromRoot('dist'), { routes })]);
    page = await browser.newPage();
    await page.clock.install();
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      const isProblem =
        /error|warning/.test(message.type()) && !message.text().startsWith('Lit is in dev mode');
      if (isProblem) problems.push(message.text());
    });
  });
  after(() => Promise.all([browser?.close(), server?.close()]));

  async function open(markup, example) {
    problems = [];
    routes['/'] = `<!doctype html><meta charset="utf-8">${markup}`;
    routes['/example.js'] = example && (await compile(example));
    await page.goto(server.url);
    if (!example) return;
    await page.evaluate('import("/example.js").then(() => new Promise((done) => setTimeout(done)))');
    // Some warnings first give an element time to arrive.
    await page.clock.runFor(1500);
  }

  it("make the README's counter count", async () => {
    await open(markupOf('README.md')[0], examplesOf(read('README.md'))[0]);
    assert.equal(await page.textContent('output'), '0');
    await page.click('button');
    await page.click('button');
    assert.deepEqual([await page.textContent('output'), problems], ['10', []]);
  });

  it("make the README's popup open and close with HTML alone", async () => {
    await open(markupOf('README.md')[1]);
    await page.click('text=More');
    await page.getByRole('dialog', { name: 'Details' }).waitFor();
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
    assert.deepEqual(problems, []);
  });

  it('load with a task, and share a store through a context', async () => {
    const [markup, examples] = [markupOf('docs/data.md'), examplesOf(read('docs/data.md'))];
    await open(markup[0], examples[0]);
    await page.getByText('Ada').waitFor();
    await open(markup[1].repeat(2), examples[1]);
    await page.locator('button').first().click();
    assert.deepEqual(await page.locator('button').allTextContents(), ['1 in the cart', '0 in the cart']);
    await page.evaluate(() =>
      document.querySelector('cart-scope').append(document.querySelectorAll('cart-button')[1]),
    );
    await page.locator('button').last().click();
    assert.deepEqual(await page.locator('button').allTextContents(), ['2 in the cart', '2 in the cart']);
  });

  for (const file of globSync(['README.md', 'docs/**/*.md'], { cwd: root }).sort()) {
    for (const example of examplesOf(read(file)).filter(runsInPage)) {
      it(`run without an error or a warning: ${file}:${example.line}`, async () => {
        await open(
          markupOf(file)
            .filter((html) => !html.includes('<script'))
            .join(''),
          example,
        );
        assert.deepEqual(problems, []);
      });
    }
  }
});
