// Fields and buttons, as other libraries read and drive them.
import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { before, describe, it } from 'node:test';
import { seeText, visitFolder } from './support/pages.mjs';
import { project } from './support/workspace.mjs';

const app = project('forms');
const ENTRIES = [
  'htmx.js',
  'turbo.js',
  'polyfill.js',
  'testing-library.js',
  'signals.js',
  'vue.js',
  'react.jsx',
];
before(() =>
  app.run(
    '.bin/esbuild',
    ...ENTRIES,
    '--bundle',
    '--format=esm',
    '--jsx=automatic',
    '--minify',
    '--outdir=out',
  ),
);

/** Opens `body` with one entry's script. `check` also gets `next()`, a promise of the path and the body of the next post. */
const withPage = (entry, body, check) => () => {
  let answer;
  const next = () => new Promise((resolve) => (answer = resolve));
  async function receive(request, response) {
    const sent = await text(request);
    response.writeHead(204).end();
    answer(`${request.url} ${sent}`);
  }
  const routes = {
    '/': `<!doctype html><title>Forms</title><script type="module" src="/out/${entry}.js"></script>${body}`,
    '/send': receive,
    '/draft': receive,
  };
  return visitFolder(
    app.folder,
    (page) => check(page, (act) => Promise.all([next(), act()]).then(([sent]) => sent)),
    { routes },
  );
};

const dataOf = (page) => page.$eval('form', (form) => String(new URLSearchParams(new FormData(form))));

const BUTTONS = `<input id="note" name="note" value="hi">
  <x-button id="save" name="intent" value="save">Save</x-button>
  <x-plain id="draft" name="intent" value="draft" formaction="/draft">Draft</x-plain>`;

async function checkButtons(page, post) {
  const idle = () => page.waitForSelector('form:not(.htmx-request, [aria-busy]):not(:has([disabled]))');
  assert.equal(await post(() => page.click('#draft')), '/draft note=hi&intent=draft');
  await idle();
  assert.equal(await post(() => page.press('#note', 'Enter')), '/send note=hi&intent=save');
  await idle();
  assert.equal(await post(() => page.click('#save')), '/send note=hi&intent=save');
  await idle();
  assert.equal(await post(() => page.$eval('form', (form) => form.requestSubmit())), '/send note=hi');
}

describe('a ButtonControl', () => {
  it(
    'tells htmx that it was pressed',
    withPage('htmx', `<form hx-post="/send">${BUTTONS}</form>`, checkButtons),
  );

  it(
    'tells Turbo that it was pressed, and is disabled while the request lasts',
    withPage('turbo', `<form method="post" action="/send">${BUTTONS}</form>`, async (page, post) => {
      await page.evaluate(() => {
        window.disabled = [];
        addEventListener('turbo:submit-start', () =>
          window.disabled.push(document.querySelector('[disabled]')?.id ?? ''),
        );
      });
      await checkButtons(page, post);
      assert.deepEqual(await page.evaluate('disabled'), ['draft', 'save', 'save', '']);
    }),
  );

  it(
    "tells React's action that it was pressed",
    withPage('react', '<div id="app"></div>', async (page) => {
      await page.click('#draft');
      await seeText(page, '#sent', 'note=&news=on&intent=draft');
      await page.click('#gift input');
      await seeText(page, '#save', 'Save true');
      await page.press('#note', 'Enter');
      await seeText(page, '#sent', 'note=&news=on&gift=on&intent=save');
    }),
  );

  it(
    'is found and pressed by Testing Library',
    withPage(
      'testing-library',
      '<form onsubmit="return false"><x-plain>Go</x-plain></form>',
      async (page) => {
        const count = await page.evaluate(() => {
          const { fireEvent, screen } = window.library;
          let sent = 0;
          addEventListener('submit', () => sent++);
          fireEvent.click(screen.getByRole('button', { name: 'Go' }));
          return sent;
        });
        assert.equal(count, 1);
      },
    ),
  );
});

describe('a FormControl', () => {
  it(
    "gives htmx's hx-include what a native field does",
    withPage(
      'htmx',
      `<x-check name="off"></x-check><x-check name="on" checked></x-check><x-radios name="size"></x-radios>
      <x-list name="list"></x-list><x-file name="file"></x-file>
      <button hx-post="/send" hx-include="[name]">Send</button>`,
      async (page, post) => {
        assert.equal(await post(() => page.click('button')), '/send on=on');
        await page.waitForSelector('button:not(.htmx-request)');
        await page.selectOption('select', ['a', 'c']);
        await page.check('[value=b]');
        assert.equal(await post(() => page.click('button')), '/send on=on&size=b&list=a&list=c');
      },
    ),
  );

  it(
    "follows Vue's v-model both ways as a box and as a radio group",
    withPage('vue', '<div id="app"></div>', async (page) => {
      assert.equal(await dataOf(page), 'agreed=on&extra=b&size=b&fixed=on');
      for (const selector of ['#agreed input', '#a input', '#size [value=a]']) await page.click(selector);
      assert.deepEqual(JSON.parse(await page.evaluate('JSON.stringify(model)')), {
        agreed: false,
        extras: ['b', 'a'],
        size: 'a',
      });
      await page.evaluate(() => void Object.assign(window.model, { agreed: true, extras: [], size: '' }));
      assert.equal(await dataOf(page), 'agreed=on&fixed=on');
    }),
  );

  it(
    'takes and refuses each key under React as a native controlled field does',
    withPage('react', '<div id="app"></div>', async (page) => {
      const seen = { native: [], custom: [] };
      for (const [id, steps] of Object.entries(seen)) {
        for (const key of ['End', '2', 'x', '3', 'Home', '4', '5', 'x', 'Backspace']) {
          await page.press(`#${id} input`, key);
          const shown = await page.$eval(
            `#${id} input`,
            (input) => `${input.value} at ${input.selectionStart}`,
          );
          steps.push(`${shown}, ${await page.textContent(`#${id} output`)}`);
        }
      }
      assert.deepEqual(seen.custom, seen.native);
      assert.equal(seen.native.at(-1), '4512 at 4, 4512');
    }),
  );

  it(
    "takes Testing Library's change events",
    withPage(
      'testing-library',
      '<form><x-text name="a"></x-text><x-check name="b"></x-check></form>',
      async (page) => {
        await page.$eval('form', ({ children: [field, box] }) => {
          window.library.fireEvent.change(field, { target: { value: 'typed' } });
          window.library.fireEvent.change(box, { target: { checked: true } });
        });
        assert.equal(await dataOf(page), 'a=typed&b=on');
      },
    ),
  );

  it(
    'is validated, submitted and reset under the scoped registry polyfill',
    withPage(
      'polyfill',
      `<form onsubmit="this.dataset.sent = new URLSearchParams(new FormData(this, event.submitter)); return false">
      <x-text name="a" required></x-text><x-radios name="b" value="b"></x-radios>${BUTTONS}</form>`,
      async (page) => {
        assert.equal(await page.$eval('form', (form) => form.checkValidity()), false);
        await page.fill('x-text input', 'typed');
        await page.press('x-text input', 'Enter');
        await page.waitForSelector('form[data-sent="a=typed&b=b&note=hi&intent=save"]');
        await page.$eval('form', (form) => form.reset());
        assert.equal(await dataOf(page), 'a=&b=b&note=hi');
      },
    ),
  );

  it(
    'follows a signal that its validate() reads',
    withPage(
      'signals',
      '<form><inner-watcher value="bo"></inner-watcher><outer-watcher value="bo"></outer-watcher></form>',
      async (page) => {
        const seen = await page.$eval('form', async (form) => {
          const results = [];
          for (const name of ['bo', 'cy', 'bo', 'di']) {
            window.taken.set(name);
            if (name === 'di') results.push(form.checkValidity());
            await new Promise((resolve) => setTimeout(resolve));
            results.push(form.querySelectorAll(':invalid').length);
          }
          return results;
        });
        assert.deepEqual(seen, [2, 0, 2, true, 0]);
      },
    ),
  );
});
