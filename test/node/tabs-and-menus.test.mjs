import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { build } from 'esbuild';
import { html } from 'lamella';
import 'lamella/components/menu';
import 'lamella/components/tabs';
import { fromRoot, root } from '../../scripts/lib/paths.mjs';

/** The source files of each chunk that a user's bundler makes of an import, the entry's first. */
async function chunksOf(name) {
  const { metafile } = await build({
    stdin: { contents: `import '${name}';`, resolveDir: root },
    ...{ absWorkingDir: root, tsconfigRaw: {}, bundle: true, splitting: true, format: 'esm' },
    ...{ outdir: 'out', write: false, metafile: true },
  });
  return Object.values(metafile.outputs)
    .map(({ inputs }) => Object.keys(inputs).join(' '))
    .sort((a, b) => b.includes('<stdin>') - a.includes('<stdin>'));
}

it('renders tabs and a menu on a server, with their children showing through', async () => {
  const page = await collectResult(
    render(
      html`<lm-tabs label="Plans"><button>One</button></lm-tabs
        ><lm-menu id="m"><button>Cut</button></lm-menu>`,
    ),
  );
  assert.match(page, /<lm-tabs[^]*<slot>[^]*One[^]*<lm-menu[^]*<slot>[^]*Cut/);
});

it('keeps Floating UI in a chunk of its own', async () => {
  const [entry, ...others] = await chunksOf('lamella/components/menu');
  assert.doesNotMatch(entry, /@floating-ui|components\/tabs|popup\/index/);
  assert.match(others.join(), /@floating-ui\/dom/);
});

it('has no menu in the tabs, and neither in another element', async () => {
  assert.doesNotMatch((await chunksOf('lamella/components/tabs')).join(), /floating|components\/menu/);
  assert.doesNotMatch(
    (await chunksOf('lamella/components/popup')).join(),
    /floating|components\/(menu|tabs)/,
  );
});

it("names Floating UI among the single files' licences", () => {
  assert.match(
    readFileSync(fromRoot('dist/THIRD-PARTY-LICENSES.txt'), 'utf8'),
    /@floating-ui\/dom .*\(MIT\)/,
  );
});

it("keeps what only lists and menus need off a popup's page, however that is loaded", async () => {
  const forOthers = /position-area|activedescendant|menuitem/;
  const { outputFiles } = await build({
    stdin: { contents: "export { Popup } from 'lamella/components/classes';", resolveDir: root },
    ...{ absWorkingDir: root, tsconfigRaw: {}, bundle: true, format: 'esm', write: false },
  });
  const read = (name) => readFileSync(fromRoot(`dist/elements/${name}.js`), 'utf8');
  for (const code of [outputFiles[0].text, read('shared'), read('popup')])
    assert.doesNotMatch(code, forOthers);
  assert.match(read('menu'), forOthers);
});
