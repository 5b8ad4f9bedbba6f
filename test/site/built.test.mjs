// What `npm run site` builds, served from a folder that the build was not told of.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { promisify } from 'node:util';
import axe from 'axe-core';
import { check } from 'linkinator';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { entryPoints } from '../../scripts/lib/entry-points.mjs';
import { fromRoot } from '../../scripts/lib/paths.mjs';
import { launch } from '../support/launch.mjs';
import { serve } from '../support/serve.mjs';

const folder = mkdtempSync(join(tmpdir(), 'lamella-site-'));
const built = join(folder, 'some/where');
const routes = {};
const buildInto = (target) => promisify(execFile)(process.execPath, [fromRoot('scripts/site.mjs'), target]);
let browser, server, base, printed, page, problems;

before(async () => {
  printed = await buildInto(built);
  [browser, server] = await Promise.all([launch(), serve(folder, { routes })]);
  base = `${server.url}/some/where/`;
});
after(async () => {
  await Promise.all([browser?.close(), server?.close()]);
  rmSync(folder, { recursive: true, force: true });
});

/** Opens a page. A request that leaves the site's folder is stopped, and counts as a problem. */
async function open(path, options) {
  page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    reducedMotion: 'reduce',
    ...options,
  });
  problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && problems.push(message.text()));
  await page.route(
    (url) => !url.href.startsWith(base),
    (route) => {
      problems.push(`A request for ${route.request().url()}`);
      return route.abort();
    },
  );
  await page.goto(base + path, { waitUntil: 'networkidle' });
}

async function close() {
  await page.close();
  assert.deepEqual(problems, []);
}

const PHONE = { colorScheme: 'dark', viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };
const heading = (name) => page.getByRole('heading', { level: 1, name }).waitFor();
const link = (name) => page.getByRole('link', { name, exact: true }).first();

describe('npm run site', () => {
  it('has nothing to warn of', () => assert.doesNotMatch(printed.stdout + printed.stderr, /warning|\(!\)/i));

  it('refuses a folder that has files in it, and a flag', async () => {
    await assert.rejects(buildInto(folder), /is not empty/);
    await assert.rejects(buildInto('--base=/x/'), /There is no flag --base/);
  });
});

describe("the site's links", () => {
  /** The links that lead nowhere. Those to other hosts are not followed. */
  async function brokenFrom(paths, recurse) {
    const { links } = await check({
      path: paths,
      recurse,
      checkFragments: true,
      checkCss: true,
      concurrency: 4,
      linksToSkip: async (url) => !url.startsWith(server.url),
    });
    const broken = links.filter(({ state }) => state === 'BROKEN');
    return { links, broken: broken.map(({ url, parent }) => `${url} in ${parent}`) };
  }

  it('lead to pages and headings that exist, and reach every page', async () => {
    const { links, broken } = await brokenFrom(base, true);
    assert.deepEqual(broken, []);
    const reached = new Set(links.map(({ url }) => url.replace(/\/$/, '/index.html')));
    const pages = globSync('**/*.html', { cwd: built, ignore: 'docs/404.html' });
    assert.deepEqual(
      pages.filter((path) => !reached.has(base + path)),
      [],
    );
  });

  it('are checked in a way that finds a missing page and a missing heading', async () => {
    const targets = ['docs/none.html', 'docs/core.html#none', 'docs/core.html#props'];
    routes['/planted'] = targets.map((target) => `<a href="${base}${target}">Link</a>`).join('');
    const { broken } = await brokenFrom(`${server.url}/planted`, false);
    assert.deepEqual(broken.map((text) => text.split(' ')[0]).sort(), [base + targets[1], base + targets[0]]);
  });
});

describe('the front page', () => {
  afterEach(close);

  it('says how to install, and leads to the tutorial and back', async () => {
    await open('');
    const { version } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));
    assert.ok((await page.textContent('#install')).includes(`npm install /path/to/lamella-${version}.tgz`));
    await link('Start the tutorial').click();
    await heading('Tutorial');
    await link('Examples').click();
    await heading('Web components in thin layers');
  });

  for (const path of ['', 'widgets/']) {
    it(`links each name beside an example on /${path} to a page that has the name`, async () => {
      await open(path);
      const names = await page.$$eval('.names code', (all) =>
        all.map((code) => [code.textContent.replace('@', ''), code.closest('a')?.href]),
      );
      assert.ok(names.length > 5);
      for (const [name, href] of names) {
        assert.ok(href, `${name} is no link`);
        const [main] = /<main[^]*<\/main>/.exec(await (await fetch(href)).text());
        assert.ok(main.includes(name), `${href} does not mention ${name}`);
      }
    });
  }
});

describe('the manual', () => {
  afterEach(close);

  it('has every page of docs/ in its navigation', async () => {
    await open('docs/');
    const listed = await page.$$eval('.VPSidebar nav a', (all) => all.map(({ href }) => href));
    const files = globSync('**/*.md', { cwd: fromRoot('docs'), ignore: 'README.md' });
    const pages = files.map(
      (file) => `${base}docs/${file.replace('README', 'index').replace(/md$/, 'html')}`,
    );
    assert.deepEqual(listed.sort(), pages.sort());
  });

  it('follows links between pages, to a heading and to a source file', async () => {
    await open('docs/core.html');
    await page.locator('main a[href$="#which-base-class"]').first().click();
    await heading('Getting started');
    await page.waitForFunction(
      () => document.querySelector('#which-base-class').getBoundingClientRect().top < 700,
    );
    await page.locator('.VPSidebar').getByRole('link', { name: 'Widgets' }).click();
    await page.locator('main a[href*="card-ts"]').first().click();
    await heading('demo/widgets/card.ts');
    assert.equal(
      await page.textContent('main pre code'),
      readFileSync(fromRoot('demo/widgets/card.ts'), 'utf8').trim(),
    );
  });

  it('highlights code, and switches to dark colours', async () => {
    await open('docs/core.html');
    const colours = () =>
      page.$$eval('main pre .line > span', (all) => [
        ...new Set(all.map((span) => getComputedStyle(span).color)),
      ]);
    const light = await colours();
    assert.ok(light.length > 3);
    await page.getByRole('switch').first().click();
    await page.waitForSelector('html.dark');
    assert.notDeepEqual(await colours(), light);
  });

  for (const [query, title] of [
    ['Fields after Back', 'Ui elements and events'],
    ['whileEntered', 'whileEntered'],
  ]) {
    it(`finds "${query}"`, async () => {
      await open('docs/start/vite.html');
      await page.getByRole('button', { name: 'Search' }).click();
      await page.getByRole('searchbox').fill(query);
      await page.locator('.VPLocalSearchBox .result').first().click();
      await heading(title);
    });
  }

  it('has its navigation behind a button on a phone', async () => {
    await open('docs/core.html', PHONE);
    await page.locator('.VPLocalNav').getByRole('button', { name: 'Menu' }).tap();
    await page.locator('.VPSidebar').getByRole('link', { name: 'Named states' }).tap();
    await heading('Named states');
  });
});

describe('the reference', () => {
  afterEach(close);

  it('lists every export under its module', async () => {
    await open('docs/reference/');
    const modules = entryPoints().filter(({ name }) => !/components\/(?!classes)/.test(name));
    const program = ts.createProgram(
      modules.map(({ types }) => types),
      { module: ts.ModuleKind.NodeNext },
    );
    const checker = program.getTypeChecker();
    for (const { name, types } of modules) {
      await page.locator('main').getByRole('link', { name, exact: true }).click();
      await heading(name);
      const listed = await page.$$eval('main :is(td:first-child a, h3)', (all) =>
        all.map(({ firstChild }) => firstChild.textContent.trim()),
      );
      const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)));
      assert.deepEqual(
        exported.map((symbol) => symbol.name).filter((each) => !listed.includes(each)),
        [],
      );
      await page.goBack();
      await heading('Reference');
    }
  });

  it('leads from a decorator to its options, from a mixin to its members, and from both to the guide', async () => {
    await open('docs/reference/');
    for (const [name, type, guide] of [
      ['prop', 'PropOptions', 'Core'],
      ['FormControl', 'FormControlApi', 'Form fields and buttons'],
    ]) {
      for (const title of [type, guide]) {
        await page.goto(`${base}docs/reference/lamella/${name}.html`);
        await page.locator('main').getByRole('link', { name: title, exact: true }).click();
        await heading(title);
      }
    }
  });

  it("has all that the manifest knows of each element, on its class's page", async () => {
    await open('docs/reference/');
    const { modules } = JSON.parse(readFileSync(fromRoot('custom-elements.json'), 'utf8'));
    const elements = modules.flatMap(({ declarations }) => declarations.filter(({ tagName }) => tagName));
    assert.equal(elements.length, 7);
    for (const { name, tagName, ...lists } of elements) {
      await page.goto(
        `${base}docs/reference/lamella/${name === 'Editor' ? 'editor' : 'components'}/${name}.html`,
      );
      const text = await page.textContent('main');
      const own = lists.members.filter(({ inheritedFrom }) => !inheritedFrom);
      const others = ['attributes', 'events', 'slots', 'cssParts', 'cssProperties'].flatMap(
        (key) => lists[key] ?? [],
      );
      assert.deepEqual(
        [`<${tagName}>`, ...[...own, ...others].map((item) => item.name)].filter(
          (each) => !text.includes(each),
        ),
        [],
      );
    }
  });
});

describe('each kind of page', () => {
  afterEach(close);

  async function violations() {
    await page.evaluate(axe.source);
    // The editor's frame holds the visitor's own page.
    const result = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'], iframes: false }));
    return result.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  }

  const KINDS = {
    'the front page': '',
    'the widgets': 'widgets/',
    'the page with no build': 'no-build/',
    'the editor': 'editor/',
    'the contents': 'docs/',
    'a page of the guide': 'docs/events.html',
    'a page with pictures': 'docs/elements.html',
    'a source file': 'docs/source/demo/widgets/card-ts.html',
    'the list of modules': 'docs/reference/',
    'a module': 'docs/reference/lamella/store.html',
    'a class': 'docs/reference/lamella/Component.html',
    'a function': 'docs/reference/lamella/uiEvent.html',
    'a type': 'docs/reference/lamella/PropOptions.html',
    'an element': 'docs/reference/lamella/components/Popup.html',
  };

  for (const [how, options] of Object.entries({
    'in light colours': {},
    'on a phone in dark colours': PHONE,
  })) {
    for (const [kind, path] of Object.entries(KINDS)) {
      it(`fits the screen and passes axe ${how}: ${kind}`, async () => {
        await open(path, options);
        assert.ok(
          (await page.evaluate(() => document.documentElement.scrollWidth)) <= page.viewportSize().width,
        );
        assert.deepEqual(await violations(), []);
      });
    }

    it(`passes axe ${how}: the results of a search`, async () => {
      await open('docs/', options);
      await page.getByRole('button', { name: 'Search' }).click();
      await page.getByRole('searchbox').fill('popup');
      await page.locator('.VPLocalSearchBox .excerpt').first().waitFor();
      assert.deepEqual(await violations(), []);
    });
  }
});
