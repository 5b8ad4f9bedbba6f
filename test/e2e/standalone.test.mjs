import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { globSync } from 'tinyglobby';
import { fromRoot } from '../../scripts/lib/paths.mjs';
import { serveDemo } from '../support/demo-site.mjs';
import { launch } from '../support/launch.mjs';
import { serve } from '../support/serve.mjs';

const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="5"/>`;
// Any real font will do, and the test driver has one for its icons.
const font = readFileSync(
  globSync('**/*.ttf', { cwd: fromRoot('node_modules/playwright-core'), absolute: true })[0],
);
const READABLE = { 'access-control-allow-origin': '*' };

describe("the editor's Download", () => {
  const routes = {};
  let browser, demo, own, other, page, requests;

  /** Answers a path on both servers, and notes who asked. */
  function route(path, type, body, headers = {}, status = 200) {
    routes[path] = (request, response) => {
      if (request.headers['sec-fetch-dest'] === 'empty') {
        requests.push({ url: `http://${request.headers.host}${path}`, cookie: request.headers.cookie });
      }
      if (body !== undefined) response.writeHead(status, { 'content-type': type, ...headers }).end(body);
    };
  }

  before(async () => {
    demo = await serveDemo();
    own = await serve(demo.folder, { routes });
    other = await serve(demo.folder, { routes });
    browser = await launch();
  });
  after(async () => {
    await browser?.close();
    await Promise.all([demo, own, other].map((server) => server?.close()));
  });
  beforeEach(async () => {
    requests = [];
    page = await (await browser.newContext()).newPage();
    page.setDefaultTimeout(15_000);
    // A cookie goes to every port of its host, unless the request leaves it out.
    await page.context().addCookies([{ name: 'who', value: 'me', url: own.url }]);
    await page.goto(`${own.url}/site/editor/`);
    await page.frameLocator('[title="The page"]').locator('h1').waitFor();
  });
  afterEach(() => page.context().close());

  const button = (name) => page.getByRole('button', { name, exact: true });
  const write = (html) => page.locator('lm-editor').evaluate((editor, text) => (editor.value = text), html);
  const notes = async () => (await page.locator('.problem p').textContent()).split('\n');

  async function download(meanwhile) {
    const saved = page.waitForEvent('download');
    await button('Download').click();
    await meanwhile?.();
    const path = join(demo.folder, 'download.html');
    await (await saved).saveAs(path);
    return path;
  }

  async function openOffline(path) {
    await page.context().setOffline(true);
    const failed = [];
    page.on('requestfailed', (request) => failed.push(request.url()));
    await page.goto(pathToFileURL(path).href);
    return failed;
  }

  it('embeds images, sheets and fonts, fetches nothing else, and keeps cookies at home', async () => {
    const sheet = '@import "more/b.css"; p { font-family: Own; background: url(a\\ b.svg) }';
    const hash = `sha256-${createHash('sha256').update(sheet).digest('base64')}`;
    route('/site/editor/a.svg', 'image/svg+xml', svg(11));
    route('/moved.svg', 'text/plain', '', { location: `${other.url}/far.svg` }, 302);
    route('/far.svg', 'image/svg+xml', svg(12), READABLE);
    route('/moved.css', 'text/plain', '', { location: '/css/a.css' }, 302);
    route('/css/a.css', 'text/css', sheet);
    route('/css/a%20b.svg', 'image/svg+xml', svg(13));
    const more = `@import "../a.css"; @font-face { font-family: Own; src: url(${other.url}/own.ttf) } p::after { content: "é" }`;
    route('/css/more/b.css', 'text/css; charset=iso-8859-1', Buffer.from(more, 'latin1'));
    route('/own.ttf', 'application/octet-stream', font, READABLE);
    route('/next.html', 'text/html', '');
    await write(`<link rel="stylesheet" href="/moved.css" integrity="${hash}">
      <p><a href="/next.html">Text</a></p><img src="a.svg"><img src="/moved.svg">
      <lm-group background-image="a.svg" width="9px" height="9px"></lm-group>`);
    const path = await download();
    assert.equal(await page.locator('.problem').isVisible(), false);
    const home = [
      '/css/a%20b.svg',
      '/css/a.css',
      '/css/more/b.css',
      '/moved.css',
      '/moved.svg',
      '/site/editor/a.svg',
    ];
    const asked = (cookie) =>
      [...new Set(requests.filter((each) => each.cookie === cookie).map(({ url }) => url))].sort();
    assert.deepEqual(
      asked('who=me'),
      home.map((each) => own.url + each),
    );
    assert.deepEqual(asked(undefined), [`${other.url}/far.svg`, `${other.url}/own.ttf`]);

    const failed = await openOffline(path);
    const seen = await page.evaluate(async () => {
      const style = (selector, pseudo) => getComputedStyle(document.querySelector(selector), pseudo);
      return [
        [...document.images].map((image) => image.naturalWidth),
        (await document.fonts.load('9px Own')).map(({ status }) => status),
        style('p', '::after').content,
        ['p', 'lm-group'].map((selector) => atob(/base64,(.*)"/.exec(style(selector).backgroundImage)[1])),
      ];
    });
    assert.deepEqual(seen, [[11, 12], ['loaded'], '"é"', [svg(13), svg(11)]]);
    assert.deepEqual(failed, []);
  });

  it("follows the page's <base>", async () => {
    route('/based/a.svg', 'image/svg+xml', svg(21));
    await write('<!doctype html><base href="/based/"><img src="a.svg">');
    await openOffline(await download());
    assert.equal(await page.locator('img').evaluate((image) => image.naturalWidth), 21);
  });

  it('downloads all the same, and lists what it could not embed', async () => {
    route('/closed.svg', 'image/svg+xml', svg(1));
    route('/css/c.css', 'text/css', 'i { background: url(gone.png#a) }');
    await write(`<link rel="stylesheet" href="/css/c.css"><link rel="stylesheet" href="/css/c.css" integrity="sha256-${'A'.repeat(43)}=">
      <img src="beside.png"><img src="${other.url}/closed.svg">`);
    const html = readFileSync(await download(), 'utf8');
    assert.deepEqual(
      (await notes()).slice(1).sort(),
      [
        `• ${own.url}/css/c.css: The server could not be reached, or the file does not match its integrity attribute.`,
        `• ${own.url}/css/gone.png: The server answered with status 404.`,
        `• ${own.url}/site/editor/beside.png: The server answered with status 404.`,
        `• ${other.url}/closed.svg: The server could not be reached, or it does not let other sites read the file.`,
      ].sort(),
    );
    assert.ok(html.includes('<img src="beside.png">'));
    assert.ok(html.includes(`${own.url}/css/gone.png%23a`));
  });

  it('gives a file with a large image that opens again', async () => {
    route('/large.svg', 'image/svg+xml', svg(1) + ' '.repeat(4_000_000));
    await write('<img src="/large.svg">');
    const path = await download();
    assert.equal(await page.locator('.problem').isVisible(), false);
    await page.locator('input[type=file]').first().setInputFiles(path);
    await page.frameLocator('[title="The page"]').locator('img[src^="data:"]').waitFor({ state: 'attached' });
  });

  it('shows progress, can be cancelled, and gives up on a server that does not answer', async () => {
    route('/quick.svg', 'image/svg+xml', svg(1));
    route('/never.svg');
    await write('<img src="/quick.svg"><img src="/never.svg">');
    await page.clock.install();
    const halfway = () => page.locator('.busy:not([hidden]) progress[value="1"][max="2"]').waitFor();
    await button('Download').click();
    await halfway();
    await button('Cancel').press('Enter');
    await page.getByText('Nothing was downloaded. You cancelled it.').waitFor();
    assert.equal(await button('Download').and(page.locator(':focus')).count(), 1);

    await download(() => halfway().then(() => page.clock.fastForward(30_000)));
    assert.deepEqual((await notes()).slice(1), [`• ${own.url}/never.svg: The server took too long.`]);
    assert.equal(await page.locator('progress').isVisible(), false);
  });
});
