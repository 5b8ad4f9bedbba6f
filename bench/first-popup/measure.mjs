// What a first-time visitor on a slow phone network waits for: the first paint, and the first popup.
import { summarizePairs } from '../support/pairs.mjs';
import { contentOf, pages } from './pages.mjs';
import { servePages } from './server.mjs';

const ROWS = [
  { work: 'First popup open, on a slow network', metric: 'open', against: 'bootstrap', limit: 0.9 },
  { work: 'First paint of that page', metric: 'paint', against: 'native', limit: 1.2 },
  { work: 'What it has loaded, gzipped', metric: 'bytes', against: 'bootstrap' },
];

/** Runs in the page. From the first paint it clicks the button every 25 ms, until the popup's content shows. */
function visit() {
  window.visited = new Promise((resolve, reject) => {
    const isOpen = () => document.getElementById('content').checkVisibility();

    function clickUntilOpen(paint) {
      if (isOpen()) return reject(new Error('The content showed before any click.'));
      const click = () => document.querySelector('button').click();
      const clicks = setInterval(() => {
        if (!isOpen()) click();
      }, 25);
      function watchFrames() {
        if (!isOpen()) return requestAnimationFrame(watchFrames);
        clearInterval(clicks);
        resolve({ paint, open: performance.now() });
      }
      click();
      requestAnimationFrame(watchFrames);
    }

    new PerformanceObserver((list) => {
      const [paint] = list.getEntriesByName('first-contentful-paint');
      if (paint) clickUntilOpen(paint.startTime);
    }).observe({ type: 'paint', buffered: true });
    setTimeout(() => reject(new Error('The popup did not open.')), 20_000);
  });
}

async function takeSample(context, server, name) {
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('request', (request) => {
    const isElsewhere = /^https?:/.test(request.url()) && !request.url().startsWith(server.url);
    if (isElsewhere) errors.push(`It asked another server for ${request.url()}`);
  });
  page.on('response', (response) => {
    if (!response.ok()) errors.push(`${response.url()} is missing.`);
  });
  try {
    await page.addInitScript(visit);
    server.takeBytes();
    await page.goto(`${server.url}/${name}`);
    const times = await page.evaluate('visited');
    if (errors.length === 0) return { ...times, bytes: server.takeBytes() };
  } catch (error) {
    errors.push(error.message);
  } finally {
    await page.close();
  }
  throw new Error(`${pages[name].title} failed the first popup:\n${errors.join('\n')}`);
}

/** Each row with a result for each page. A ratio is taken within a round. `dir` is for temporary files. */
export async function measureFirstPopup({ context, dir }, roundCount) {
  const server = await servePages(dir, contentOf);
  const names = Object.keys(pages);
  const rounds = [];
  try {
    // The first round is not counted: in it, the server compresses the files.
    for (let index = 0; index <= roundCount; index++) {
      const round = {};
      for (const name of index % 2 === 0 ? names : names.toReversed())
        round[name] = await takeSample(context, server, name);
      if (index > 0) rounds.push(round);
    }
  } finally {
    server.close();
  }
  return ROWS.map((row) => ({
    ...row,
    results: names.map((name) => {
      const pairs = rounds.map((round) => ({ metrics: round[name], baseline: round[row.against] }));
      return { ...pages[name], ...summarizePairs(pairs, row.metric) };
    }),
  }));
}
