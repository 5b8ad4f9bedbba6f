import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { on } from 'node:events';
import { describe, it } from 'node:test';
import { freePort } from '../../scripts/lib/free-port.mjs';
import { fromRoot } from '../../scripts/lib/paths.mjs';
import { launch } from '../support/launch.mjs';

describe('npm start', () => {
  it('serves the examples, the manual and the reference as one site', async (test) => {
    const port = await freePort();
    // In a group of its own, so that Vite ends with it.
    const child = spawn(
      process.execPath,
      [fromRoot('scripts/start.mjs'), '--host', '127.0.0.1', '--port', port],
      {
        detached: true,
        stdio: ['ignore', 'pipe', 'inherit'],
      },
    );
    test.after(() => process.kill(-child.pid));
    for await (const [text] of on(child.stdout, 'data', { close: ['end'] }))
      if (text.includes('Local')) break;

    const browser = await launch();
    test.after(() => browser.close());
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    // The first request for the manual waits for the reference.
    page.setDefaultTimeout(180_000);
    async function follow(name, title) {
      await page.getByRole('link', { name, exact: true }).first().click();
      await page.getByRole('heading', { level: 1, name: title }).waitFor();
    }

    await page.goto(`http://127.0.0.1:${port}/`);
    await follow('Start the tutorial', 'Tutorial');
    await follow('Reference', 'Reference');
    await follow('Examples', 'Web components in thin layers');
    await follow('@uiEvent', 'uiEvent');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('Fields after Back');
    await page.locator('.VPLocalSearchBox .result').first().click();
    await page.getByRole('heading', { level: 1, name: 'Ui elements and events' }).waitFor();
    assert.deepEqual(errors, []);
  });
});
