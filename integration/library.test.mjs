// Publishes a library as the manual says, and uses the packed package with each real tool. One file, so that it is built once.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { fromRoot } from '../scripts/lib/paths.mjs';
import { bundle } from './support/bundle.mjs';
import { consumer, copyFromManual, library } from './support/library.mjs';
import { inNextDevelopment } from './support/next.mjs';
import { checkPopup, seeText, visit, visitFolder } from './support/pages.mjs';
import { exec, installed, project } from './support/workspace.mjs';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));
const namesOf = (entries) => entries.map(({ name }) => name);

describe('the library', () => {
  it('satisfies publint', () => library.run('.bin/publint', 'run', '--strict', 'acme-widgets-1.0.0.tgz'));

  it("has data for editors, from the manual's generators", async () => {
    copyFromManual(library, 'start/manifest.md', 'editors.config.mjs');
    await library.run('.bin/cem', 'analyze', '--config', 'editors.config.mjs', '--outdir', 'editors');
    const { tags } = readJson(library.path('vscode.html-custom-data.json'));
    const { elements } = readJson(library.path('web-types.json')).contributions.html;
    for (const list of [tags, elements]) {
      assert.ok(namesOf(list.find(({ name }) => name === 'ui-drawer').attributes).includes('close-label'));
    }
  });
});

describe('lit-analyzer --strict', () => {
  /** Only the wrong templates may be reported, and each of them must be. */
  async function check(app, ...paths) {
    const flags = ['--strict', '--format=list', '--noColor'];
    const { message } = await app.run('.bin/lit-analyzer', ...paths, ...flags).catch((error) => error);
    assert.deepEqual(message.match(/^\.\/.*/gm), ['./check/wrong.ts'], message);
    const lines = [...message.matchAll(/^ +(\d+):\d+ /gm)].map(([, line]) => Number(line));
    assert.deepEqual(lines, [6, 7, 8, 9, 10, 11, 12, 13], message);
  }

  it("checks the author's templates", () => {
    copyFromManual(library, 'start/manifest.md', 'tsconfig.json');
    return check(library, 'check', 'src');
  });

  it("checks a user's templates, with no set-up", async () => {
    const app = await consumer('storybook');
    mkdirSync(app.path('check'));
    copyFromManual(app, 'start/publishing.md', 'tsconfig.json');
    for (const file of ['check/right.ts', 'check/wrong.ts']) {
      writeFileSync(
        app.path(file),
        readFileSync(library.path(file), 'utf8').replace('../src/rating.js', 'acme-widgets'),
      );
    }
    await check(app, 'check');
  });
});

it("Storybook shows a story, with controls for the author's attributes alone", async () => {
  const app = await consumer('storybook');
  copyFromManual(
    app,
    'start/publishing.md',
    '.storybook/main.js',
    '.storybook/preview.js',
    'drawer.stories.js',
  );
  await app.run('.bin/storybook', 'build', '--preview-only', '--quiet', '--output-dir=site');
  const controlsOf = (page, storyId) =>
    page.evaluate(async (storyId) => {
      const { argTypes } = await window.__STORYBOOK_PREVIEW__.loadStory({ storyId });
      return Object.keys(argTypes);
    }, storyId);
  const check = async (page) => {
    await page.waitForSelector('ui-drawer[side=left] dialog[open]');
    const controls = [
      ...(await controlsOf(page, 'drawer--left')),
      ...(await controlsOf(page, 'rating--three')),
    ];
    for (const name of ['side', 'close-label', 'footer', 'max-stars', 'validity'])
      assert.ok(controls.includes(name), `${name} in ${controls}`);
    assert.doesNotMatch(controls.join(), /border|track|log-level|state-?group|data-lm/i);
  };
  await visitFolder(app.path('site'), check, { path: '/iframe.html?id=drawer--left' });
});

it("a server renders every widget and a field's state, and the browser takes over", async () => {
  const app = await consumer('library-ssr');
  copyFromManual(app, 'start/server-rendering.md', 'sent-field.ts');
  await app.run('.bin/esbuild', 'sent-field.ts', '--target=es2022', '--outdir=.');
  await bundle(app, 'client.js');
  writeFileSync(app.path('index.html'), await exec(app.folder, process.execPath, 'server.js'));
  await visitFolder(app.folder, async (page) => {
    const states = () =>
      page.$$eval('sent-field input', (all) =>
        all.map(({ value, required, disabled }) => [value, required, disabled].join()),
      );
    const sent = ['Ada,true,false', 'Bo,false,true'];
    assert.deepEqual(await states(), sent);
    assert.ok(await page.isDisabled('ui-rating button'));
    await page.evaluate(() => import('/page.js').then(() => document.querySelector('#off').updateComplete));
    assert.deepEqual(await states(), sent);

    await page.fill('#name input', 'Cy');
    await page.$eval('#name', (field) => Object.assign(field, { required: false }).updateComplete);
    await page.$eval('#off', (field) => Object.assign(field, { disabled: false }).updateComplete);
    assert.deepEqual(await states(), ['Cy,false,false', 'Bo,false,false']);
    assert.equal(
      await page.$eval('form', (form) => String(new URLSearchParams(new FormData(form)))),
      'name=Cy&off=Bo',
    );
    await page.$eval('form', (form) => form.reset());
    await page.$eval('#off', (field) => Object.assign(field, { disabled: true }).updateComplete);
    assert.deepEqual(await states(), ['Ada,false,false', 'Bo,false,true']);
  });
});

describe("Angular's reactive forms", () => {
  let app;
  before(async () => {
    app = await consumer('angular');
    copyFromManual(app, 'start/angular.md', 'lm-control.ts', 'order-form.ts');
    await app.run('.bin/ngc');
    await bundle(app, 'out/main.js');
  });

  const inApp = (check) => () =>
    visitFolder(app.folder, async (page) => {
      await page.waitForFunction(() => window.order && document.querySelector('size-choice').hasUpdated);
      await check(page, (name) =>
        page.evaluate((name) => Object.values(window.order.controls).map((control) => control[name]), name),
      );
    });
  const shown = (page) =>
    page.$$eval('input', (all) =>
      all.filter((input) => input.checked || input.type === 'email').map((input) => input.value),
    );

  it(
    'bind the value both ways',
    inApp(async (page, each) => {
      assert.deepEqual(await shown(page), ['ada@', 'on', 'M']);
      assert.deepEqual(await each('dirty'), [false, false, false]);
      await page.fill('email-field input', 'bo@example.com');
      await page.click('check-box input');
      await page.click('size-choice [value=L]');
      assert.deepEqual(await each('value'), ['bo@example.com', false, 'L']);
      await page.evaluate(() => window.order.setValue({ email: 'cy@', news: true, size: 'S' }));
      assert.deepEqual(await shown(page), ['cy@', 'on', 'S']);
      await page.evaluate(() => window.order.reset());
      assert.deepEqual(await shown(page), ['']);
    }),
  );

  it(
    'disable the fields',
    inApp(async (page) => {
      await page.evaluate(() => window.order.disable());
      assert.equal(await page.locator('input:disabled').count(), 5);
      await page.evaluate(() => window.order.enable());
      assert.equal(await page.locator('input:disabled').count(), 0);
    }),
  );

  it(
    'count a field as touched when the focus leaves it',
    inApp(async (page, each) => {
      for (const input of ['email-field input', 'check-box input', '[value=S]', '[value=L]'])
        await page.click(input);
      assert.deepEqual(await each('touched'), [true, true, false]);
      await page.click('#away');
      assert.deepEqual(await each('touched'), [true, true, true]);
    }),
  );

  it(
    "take the elements' validity",
    inApp(async (page, each) => {
      await page.waitForSelector('email-field.ng-invalid');
      assert.match((await each('errors'))[0].field, /@/);
      await page.fill('email-field input', 'ada@example.com');
      assert.deepEqual(await each('valid'), [true, true, true]);
      await page.evaluate(() => {
        for (const field of document.querySelectorAll('check-box, size-choice')) field.required = true;
        window.order.patchValue({ news: false, size: null });
      });
      assert.deepEqual(await each('valid'), [true, false, false]);
    }),
  );
});

it('Next.js hydrates with no mismatch, and camel-cased props arrive', async () => {
  const app = await consumer('next');
  copyFromManual(app, 'start/react-and-vue.md', 'app/elements.tsx');
  await app.run('typescript/bin/tsc', '--project', 'tsconfig.check.json');
  await inNextDevelopment(app, (url) =>
    visit(url, async (page) => {
      await page.waitForSelector('ui-drawer:defined', { state: 'attached' });
      await page.waitForSelector('#info [part=close][aria-label=Zu]', { state: 'attached' });
      assert.equal(await page.$eval('ui-rating', (rating) => rating.maxStars), 7);
      await checkPopup(page);
      await page.click('#filters');
      await page.waitForSelector('ui-drawer dialog[open]');
      await page.keyboard.press('Escape');
      await seeText(page, '#filters', 'closed');
    }),
  );
});

it("Jest passes a user's tests in jsdom", async () => {
  const app = await consumer('jest');
  copyFromManual(app, 'start/testing.md', 'jest.config.mjs');
  const command = [installed('.bin/jest'), '--no-watchman', `--cacheDirectory=${app.path('cache')}`];
  const printed = await exec(app.folder, 'sh', '-c', '"$@" 2>&1', 'sh', ...command);
  assert.doesNotMatch(printed, /Error|console\./);
  assert.match(printed, /Tests: +4 passed, 4 total/);
});

it("the manual's popup in Vue stays closed when its class loads late", async () => {
  const app = await consumer('vue-late');
  const [, example] = /```vue\n([^]*?)```/.exec(
    readFileSync(fromRoot('docs/start/react-and-vue.md'), 'utf8'),
  );
  writeFileSync(app.path('App.vue'), example.replace("import 'lamella/components/popup';", ''));
  copyFromManual(app, 'start/react-and-vue.md', 'vite.config.js');
  await app.run('.bin/vite', 'build');
  const load = (page) =>
    page.evaluate(() => window.loadClasses().then(() => document.querySelector('lm-popup').updateComplete));
  await visitFolder(app.path('dist'), async (page) => {
    await load(page);
    assert.equal(await page.$eval('lm-popup', (popup) => popup.entered), false);
    await page.reload();
    await page.getByText('More').click();
    await load(page);
    await page.waitForSelector('lm-popup dialog[open]');
  });
});

it("Kluntje's helpers work on the manual's mixin", async () => {
  const app = project('kluntje');
  copyFromManual(app, 'coming-from/kluntje.md', 'kluntje.js');
  await bundle(app, 'main.js');
  await visitFolder(app.folder, async (page) => {
    assert.deepEqual(await page.evaluate(() => window.started), [false, 'event', true]);
    await page.click('button', { clickCount: 3 });
    assert.equal(await page.textContent('output'), '2');
  });
});
