// One click at the first paint of a server-written page, on the slow network: whether it takes effect, and when.
import { gzipSync } from 'node:zlib';
import { servePages } from '../first-popup/server.mjs';
import { amount, duration } from '../support/format.mjs';
import { buildSites } from './sites.mjs';

const MOST_BYTES = 4000;

/** How long a click gets to take effect after the page's last script has arrived. */
const PATIENCE_MS = 500;

/** Runs in the page. It clicks the first counter once, at the first paint, and notes when that has counted. */
function visit() {
  new PerformanceObserver((list) => {
    if (list.getEntriesByName('first-contentful-paint').length === 0) return;
    const output = document.querySelector('output');
    new MutationObserver(() => {
      if (output.textContent === '5') window.countedAt ??= performance.now();
    }).observe(output, { childList: true, characterData: true, subtree: true });
    document.querySelector('button').click();
  }).observe({ type: 'paint', buffered: true });
}

/** Opens a page and waits until it has loaded all that it is going to. */
async function inPage(context, url, script, work) {
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  try {
    if (script) await page.addInitScript(script);
    await page.goto(url, { waitUntil: 'networkidle' });
    await page.waitForTimeout(PATIENCE_MS);
    const result = await work(page);
    if (errors.length > 0) throw new Error(`${url} failed:\n${errors.join('\n')}`);
    return result;
  } finally {
    await page.close();
  }
}

async function measureSite(context, server, { lib, title, hasTargets, script }, rounds) {
  const url = `${server.url}/${lib}`;
  server.takeBytes();
  // A visit with no click shows what is loaded before one. A click at its end shows that the page works.
  const bytes = await inPage(context, url, undefined, async (page) => {
    const loaded = server.takeBytes(/\.js$/) + (script ? gzipSync(script, { level: 9 }).length : 0);
    await page.locator('button').first().click();
    await page.getByText('5', { exact: true }).waitFor();
    return loaded;
  });
  const times = [];
  for (let round = 0; round < rounds; round++) {
    const time = await inPage(context, url, visit, (page) => page.evaluate('window.countedAt'));
    if (time) times.push(time);
  }
  const median = times.sort((a, b) => a - b)[times.length >> 1];
  const effect = `took effect in ${times.length} of ${rounds}${median ? `, at ${duration(median)}` : ''}`;
  const isMet = times.length === rounds && bytes <= MOST_BYTES;
  const verdict = hasTargets
    ? [`every run, ≤ ${amount(MOST_BYTES)}`, isMet ? 'met' : '**missed**']
    : ['', ''];
  return [title, `${amount(bytes)} of script before it; ${effect}`, '', ...verdict];
}

/** The table's lines. `dir` is for temporary files. */
export async function measureFirstClick({ context, dir }, rounds) {
  const { sites, files } = await buildSites();
  const server = await servePages(dir, (pathname) => files.get(pathname));
  const lines = [];
  try {
    for (const site of sites) lines.push(await measureSite(context, server, site, rounds));
  } finally {
    server.close();
  }
  return lines.map((line, index) => [
    index === 0 ? 'One click at the first paint, among ten kinds of element' : '',
    ...line,
  ]);
}
