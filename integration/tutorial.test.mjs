// Builds the tutorial's app from the page's own code blocks, on the template that `npm create vite` gives.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { fromRoot } from '../scripts/lib/paths.mjs';
import { examplesOf } from '../test/support/examples.mjs';
import { visit, visitFolder } from './support/pages.mjs';
import { inDevelopment } from './support/vite.mjs';
import { exec, installed } from './support/workspace.mjs';

const tutorial = readFileSync(fromRoot('docs/start/tutorial.md'), 'utf8');
const NAMED_BLOCK = /^```\w+\n((?:\/\/|<!--) (\S+)[^]*?)^```$/gm;

/** The project of a reader who has followed `text`. A later block replaces an earlier one of the same file. */
function follow(text) {
  const folder = mkdtempSync(installed('../tutorial-'));
  const path = (...parts) => join(folder, ...parts);
  cpSync(installed('create-vite/template-vanilla-ts'), folder, { recursive: true });
  for (const [, code, name] of text.matchAll(NAMED_BLOCK)) writeFileSync(path(name), code);
  return { folder, path, run: (script, ...args) => exec(folder, installed(script), ...args) };
}

async function openHelp(page) {
  await page.getByRole('button', { name: 'Help' }).click();
  await page.getByRole('dialog', { name: 'Help' }).waitFor();
}

async function useLists(page) {
  const home = page.locator('todo-list[name=Home]');
  const work = page.locator('todo-list[name=Work]');
  const tasksOf = async (list) => (await list.locator('li label').allInnerTexts()).map((text) => text.trim());
  async function add(list, text) {
    await list.getByLabel('New task').fill(text);
    await list.getByLabel('New task').press('Enter');
  }
  async function askToDelete(list) {
    await list.getByRole('button', { name: 'Delete' }).first().click();
    await list.getByRole('dialog').waitFor();
    assert.equal(await page.locator('lm-popup[entered]').count(), 1);
  }
  const closed = () => page.getByRole('dialog').waitFor({ state: 'hidden' });

  await add(home, 'Tea');
  await add(home, '<b>Milk</b>');
  await add(work, 'Report');
  assert.deepEqual([await tasksOf(home), await tasksOf(work)], [['Tea', '<b>Milk</b>'], ['Report']]);

  await home.getByLabel('Tea').check();
  await work.getByLabel('Report').check();
  await home.getByLabel('Hide what is done').check();
  assert.deepEqual([await tasksOf(home), await tasksOf(work)], [['<b>Milk</b>'], ['Report']]);

  await askToDelete(work);
  await work.getByRole('button', { name: 'No' }).click();
  await closed();
  await askToDelete(home);
  await home.getByRole('button', { name: 'Yes' }).click();
  await closed();
  assert.deepEqual([await tasksOf(home), await tasksOf(work)], [[], ['Report']]);

  await openHelp(page);
  assert.equal(await page.title(), 'Help');
  await page.keyboard.press('Escape');
  await closed();
  assert.equal(await page.title(), 'Lists');
}

describe('the tutorial', () => {
  it('opens the popup after its first step', () =>
    inDevelopment(follow(tutorial.split('\n## 2.')[0]), (url) => visit(url, openHelp)));

  it('works in the dev server, with no warning', () =>
    inDevelopment(follow(tutorial), (url) =>
      visit('about:blank', async (page, problems) => {
        page.on('console', (message) => {
          const isWarning = message.type() === 'warning' && !message.text().startsWith('Lit is in dev mode');
          if (isWarning) problems.push(message.text());
        });
        await page.goto(url);
        await useLists(page);
      }),
    ));

  it("passes the template's type check, as the README's examples do, and works when built", async () => {
    const app = follow(tutorial);
    for (const { code, line } of examplesOf(readFileSync(fromRoot('README.md'), 'utf8'))) {
      writeFileSync(app.path(`src/readme-${line}.ts`), code);
    }
    await app.run('typescript-7/bin/tsc');
    await app.run('.bin/vite', 'build');
    await visitFolder(app.path('dist'), useLists);
  });

  it('passes its own test', async () => {
    const printed = await follow(tutorial).run('.bin/vitest', 'run', '--no-color', '--environment', 'jsdom');
    assert.match(printed, /Tests +1 passed \(1\)/);
  });
});
