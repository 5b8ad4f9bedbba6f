import assert from 'node:assert/strict';
import { after } from 'node:test';
import { launch } from '../../test/support/launch.mjs';
import { serve } from '../../test/support/serve.mjs';

const browser = await launch();
after(() => browser.close());

/**
 * Opens `url`, runs `check(page, problems)`, and fails if anything is left in `problems`:
 * the page's uncaught errors and what it logged as an error.
 */
export async function visit(url, check) {
  const page = await browser.newPage();
  page.setDefaultTimeout(30_000);
  const problems = [];
  page.on('pageerror', (error) => {
    problems.push(error.stack || error.message);
    // The check is lost, so there is no use in waiting long for its steps.
    page.setDefaultTimeout(2000);
  });
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  try {
    await page.goto(url);
    await check(page, problems);
  } catch (error) {
    throw new Error([error.stack, ...problems].join('\nThe page reported: '), { cause: error });
  } finally {
    await page.close();
  }
  assert.deepEqual(problems, []);
}

/** The same for a page in a folder, which it serves meanwhile. Other options go to `serve`. */
export async function visitFolder(folder, check, { path = '/', ...options } = {}) {
  const server = await serve(folder, options);
  try {
    await visit(server.url + path, check);
  } finally {
    await server.close();
  }
}

/** Waits until the element's text is exactly `text`. */
export const seeText = (page, selector, text) =>
  page
    .locator(selector)
    .filter({ hasText: new RegExp(`^\\s*${text}\\s*$`) })
    .waitFor({ state: 'attached' });

/** What the counter of projects/shared must do, however it was compiled. */
export async function checkCounter(page) {
  await seeText(page, 'step-counter output', '0');
  await page.click('step-counter .more');
  await page.click('step-counter .more');
  await seeText(page, 'step-counter[count="10"] output', '10');
  await page.$eval('step-counter', (counter) => counter.setAttribute('step-size', '2'));
  await page.click('step-counter .more');
  await seeText(page, 'step-counter output', '12');
}

/** What all elements of projects/shared must do. */
export async function checkElements(page) {
  await checkCounter(page);

  await seeText(page, 'name-badge b', 'Hello, Ada');
  assert.equal(await page.$eval('name-badge b', (bold) => getComputedStyle(bold).color), 'rgb(0, 128, 0)');
  await page.$eval('name-badge', (badge) => (badge.name = '<i>Bo</i>'));
  await seeText(page, 'name-badge b', 'Hello, <i>Bo</i>');

  await page.click('[commandfor=help]');
  await seeText(page, 'help-panel[entered] .note', 'Help-help');
  await page.keyboard.press('Escape');
  await page.waitForSelector('help-panel:not([entered])');
}

/** A button opens the shipped popup, and Escape closes it. */
export async function checkPopup(page) {
  await page.click('[commandfor=info]');
  await page.waitForSelector('#info[entered] dialog[open]');
  await page.keyboard.press('Escape');
  await page.waitForSelector('#info:not([entered]) dialog:not([open])', { state: 'attached' });
}
