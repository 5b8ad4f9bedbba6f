import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { fromRoot } from '../scripts/lib/paths.mjs';
import { DEMO_WALKS, numbered, SCENES } from '../test/support/morph-scenes.js';
import { bundle } from './support/bundle.mjs';
import { visitFolder } from './support/pages.mjs';
import { project } from './support/workspace.mjs';

const app = project('morph');

before(async () => {
  cpSync(fromRoot('demo/examples'), app.path('examples'), { recursive: true });
  cpSync(fromRoot('demo/public'), app.folder, { recursive: true });
  cpSync(fromRoot('test/support/morph-scenes.js'), app.path('morph-scenes.js'));
  const scripts = 'action async context counter deck filter media methods panel rating task todo view';
  const imports = scripts.split(' ').map((name) => `import './examples/${name}.ts';`);
  // These look their elements up as they load.
  const onlyWith = { menu: 'specimen', popups: 'draft', review: 'review' };
  for (const [name, id] of Object.entries(onlyWith))
    imports.push(`if (document.getElementById('${id}')) await import('./examples/${name}.ts');`);
  writeFileSync(app.path('entry.js'), `import './main.js';\n${imports.join('\n')}\nwindow.isReady = true;`);
  await bundle(app, 'entry.js');
});

const scenes = { ...SCENES };
for (const [name, keys] of Object.entries(DEMO_WALKS))
  scenes[`the demo's ${name}`] = {
    keys,
    markup: readFileSync(fromRoot(`demo/examples/${name}.html`), 'utf8'),
  };

const pageWith = (body) => `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Morph</title>
  <meta name="turbo-refresh-method" content="morph"><meta name="turbo-refresh-scroll" content="preserve">
  <script type="module" src="/page.js"></script></head><body>${body}</body></html>`;

/** The ways to bring the page in line with what the server now says at its address. */
const morphs = {
  Turbo: () =>
    new Promise((resolve) => {
      addEventListener('turbo:morph', () => addEventListener('turbo:load', () => resolve(), { once: true }), {
        once: true,
      });
      window.Turbo.renderStreamMessage('<turbo-stream action="refresh"></turbo-stream>');
    }),
  async Idiomorph() {
    const text = await (await fetch(location.href)).text();
    window.Idiomorph.morph(document.body, new DOMParser().parseFromString(text, 'text/html').body);
  },
};

/** The browser's own accessibility tree, a line for each node. */
async function treeOf(session) {
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  function linesOf(node, depth) {
    if (!node || node.role?.value === 'InlineTextBox') return [];
    const children = node.childIds.flatMap((id) => linesOf(byId.get(id), node.ignored ? depth : depth + 1));
    if (node.ignored) return children;
    const facts = node.properties
      .filter(({ name }) => name !== 'url')
      .map(({ name, value }) => `${name}=${value.value}`);
    const texts = [node.role, node.name, node.description, node.value].map((each) => each?.value ?? '');
    return [' '.repeat(depth) + [...texts, ...facts].join(' '), ...children];
  }
  return linesOf(nodes[0], 0);
}

async function walk({ markup, keys }, morph) {
  const source = numbered(
    `${markup}<button>End</button><button>Past the end</button><p style="height: 200vh"></p>`,
  );
  const routes = { '/': pageWith(source) };
  const seen = [];
  async function check(page) {
    const session = await page.context().newCDPSession(page);
    const rest = () => page.evaluate(() => window.scenes.cameToRest());
    await page.waitForFunction(() => window.isReady);
    for (const key of ['', ...keys.split(' ')]) {
      if (key) await page.keyboard.press(key);
      await rest();
      if (morph) {
        routes['/'] = pageWith(await page.evaluate((text) => window.scenes.sameAgain(text), source));
        await page.evaluate(morph);
        await rest();
      }
      seen.push({
        key,
        ...(await page.evaluate(() => window.scenes.pageFacts())),
        tree: await treeOf(session),
      });
    }
  }
  await visitFolder(app.folder, check, { routes });
  return seen;
}

describe('a morph by Turbo or Idiomorph to markup that says the same', () => {
  for (const [name, scene] of Object.entries(scenes)) {
    it(`changes nothing in ${name}`, async () => {
      const [alone, ...others] = await Promise.all(
        [undefined, ...Object.values(morphs)].map((morph) => walk(scene, morph)),
      );
      Object.keys(morphs).forEach((tool, which) =>
        alone.forEach((step, index) =>
          assert.deepEqual({ tool, index, ...others[which][index] }, { tool, index, ...step }),
        ),
      );
    });
  }
});
