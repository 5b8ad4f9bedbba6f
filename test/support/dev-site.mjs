import assert from 'node:assert/strict';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { lamella } from 'lamella/vite';
import { createLogger, createServer } from 'vite';
import { instrument, saveCounters } from '../../scripts/coverage/instrument.mjs';
import { freePort } from '../../scripts/lib/free-port.mjs';
import { fromRoot, sourceOf } from '../../scripts/lib/paths.mjs';

const counting = process.execArgv.some((flag) => flag.includes('coverage'));

// For a new one of these, Vite would reload the page that has just opened.
const UNWATCHED = /\.(html|json)$/;

const LIBRARY = ['lamella', 'lamella/decorators', 'lamella/store'];

const withCounters = {
  name: 'lamella-counters',
  enforce: 'pre',
  transform: (code, id) =>
    counting && /\/(hot|client|rendering)\/.*\.ts$/.test(id) ? instrument(code, id) : null,
};

// Vite bundles the source, as it does an installed package. A page then loads in a fraction of the time.
const AS_PACKAGE = {
  resolve: {
    alias: LIBRARY.map((name) => ({ find: new RegExp(`^${name}$`), replacement: fromRoot(sourceOf(name)) })),
  },
  optimizeDeps: {
    noDiscovery: true,
    include: [...LIBRARY, 'lit'],
    rolldownOptions: { plugins: [withCounters] },
  },
};

/** Starts Vite's dev server with the plugin, on a folder in which `open` makes one small project after another. */
export async function startDevSite(browser) {
  mkdirSync(fromRoot('.cache'), { recursive: true });
  const root = mkdtempSync(fromRoot('.cache/site-'));
  const logged = [];
  const note = (message) => void logged.push(message);
  const server = await createServer({
    root,
    configFile: false,
    cacheDir: join(root, '.vite'),
    appType: 'mpa',
    ...AS_PACKAGE,
    plugins: [withCounters, lamella()],
    customLogger: { ...createLogger('silent'), info: note, warn: note, error: note },
    server: { host: '127.0.0.1', port: await freePort(), watch: { ignored: UNWATCHED } },
  });
  await server.listen();
  const page = await browser.newPage();
  if (counting) {
    // So that the counters outlast a reload.
    await page.addInitScript(`if (location.host) {
      globalThis.__coverage__ = JSON.parse(sessionStorage.counters ?? '{}');
      addEventListener('pagehide', () => (sessionStorage.counters = JSON.stringify(__coverage__)));
    }`);
  }
  let problems, messages;
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    const text = message.text();
    messages.push(text);
    if (/error|warning/.test(message.type()) && !/^Lit is in dev mode|favicon/.test(text))
      problems.push(text);
  });
  let projects = 0;

  /** Opens a page with `markup` that loads the first of `files`. */
  async function open(markup, files) {
    await page.goto('about:blank');
    const folder = `project-${++projects}`;
    const pathOf = (name) => join(root, folder, name);
    const [entry] = Object.keys(files);
    const all = {
      'tsconfig.json': '{ "compilerOptions": { "target": "esnext" } }',
      'index.html': `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${markup}
        <script type="module">
          import.meta.hot.on('vite:afterUpdate', () => updates++);
          window.updates = 0;
        </script>
        <script type="module" src="./${entry}"></script>`,
      ...files,
    };
    const watched = new Promise((resolve) => {
      const missing = new Set(
        Object.keys(all)
          .filter((name) => !UNWATCHED.test(name))
          .map(pathOf),
      );
      server.watcher.on('add', function onAdd(path) {
        missing.delete(path);
        if (!missing.size) resolve(server.watcher.off('add', onAdd));
      });
    });
    for (const [name, text] of Object.entries(all)) {
      mkdirSync(dirname(pathOf(name)), { recursive: true });
      writeFileSync(pathOf(name), text);
    }
    await watched;
    [problems, messages, logged.length] = [[], [], 0];
    await page.goto(`${server.resolvedUrls.local[0]}${folder}/`);
    while (!messages.includes('[vite] connected.'))
      await page.evaluate(() => new Promise(requestAnimationFrame));
    await page.evaluate(() => (window.stayed = true));

    /** Replaces texts in a file, and waits until the server has seen that. */
    async function write(name, changes) {
      let text = readFileSync(pathOf(name), 'utf8');
      for (const [before, after] of Object.entries(changes)) {
        assert.ok(text.includes(before), `${name} has no ${before}`);
        text = text.replace(before, () => after);
      }
      await put(name, text);
    }

    /** Writes a file, new or not, and waits until the server has seen that. */
    async function put(name, text) {
      let seen = false;
      server.watcher.once(existsSync(pathOf(name)) ? 'change' : 'add', () => (seen = true));
      // The watcher drops a change that comes right after another.
      while (!seen) {
        writeFileSync(pathOf(name), text);
        for (let tries = 0; tries < 25 && !seen; tries++) await new Promise((done) => setTimeout(done, 20));
      }
    }

    return {
      page,
      problems,
      logged,
      write,
      put,
      /** Saves a file, and waits for the update. It fails if the page reloads. */
      async save(changes, name = entry) {
        const before = await page.evaluate(() => window.updates);
        await write(name, changes);
        await page.waitForFunction((before) => window.updates > before || !window.stayed, before);
        await page.evaluate(() => new Promise((done) => setTimeout(done)));
        assert.deepEqual(
          logged.filter((line) => line.startsWith('[lamella]')),
          [],
        );
        assert.equal(await page.evaluate(() => window.stayed), true);
      },
      /** Saves a file, waits for the reload, and resolves to the reason that both the page and the server gave. */
      async saveToReload(changes, name = entry) {
        await Promise.all([page.waitForEvent('load'), write(name, changes)]);
        const isReason = (text) => text.startsWith('[lamella]');
        assert.equal(logged.find(isReason), messages.find(isReason));
        return logged.find(isReason)?.replaceAll(`${folder}/`, '');
      },
    };
  }

  async function close() {
    if (counting) saveCounters(await page.evaluate(() => globalThis.__coverage__));
    await server.close();
    rmSync(root, { recursive: true, force: true });
  }

  return { open, close };
}
