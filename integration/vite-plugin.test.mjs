import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { seeText, visit, visitFolder } from './support/pages.mjs';
import { build, inDevelopment, sourceLine } from './support/vite.mjs';
import { project } from './support/workspace.mjs';

/** A project with these files, whose page loads main.js. `plugins` and `config` are source code. */
function appWith(files, plugins = 'lamella()', config = '') {
  const app = project('vite-plugin');
  const imports = Object.entries({
    lamella: "import { lamella } from 'lamella/vite';",
    vue: "import vue from '@vitejs/plugin-vue';",
    svelte: "import { svelte } from '@sveltejs/vite-plugin-svelte';",
  }).flatMap(([name, line]) => (plugins.includes(`${name}(`) ? line : []));
  const viteConfig = `${imports.join('')} export default { plugins: [${plugins}], ${config} };`;
  for (const [file, text] of Object.entries({ ...files, 'vite.config.js': viteConfig })) {
    mkdirSync(dirname(app.path(file)), { recursive: true });
    writeFileSync(app.path(file), text);
  }
  return app;
}

/** The built files, by name. */
async function assetsOf(app) {
  await build(app);
  const names = readdirSync(app.path('dist/assets'));
  return Object.fromEntries(names.map((name) => [name, readFileSync(app.path('dist/assets', name), 'utf8')]));
}

function runsEverywhere(makeApp, check) {
  it('runs in the dev server', () => inDevelopment(makeApp(), (url) => visit(url, check)));

  it('runs when built', async () => {
    const app = makeApp();
    await build(app);
    await visitFolder(app.path('dist'), check);
  });
}

// The dev server's search for dependencies reads the files as they are on disk.
const noScan = 'optimizeDeps: { noDiscovery: true }';

const shows = (text) => (page) => seeText(page, 'main', text);
const show = (expression) => `document.querySelector('main').textContent = ${expression};`;

/** Declares `name`, which is 2 if its decorator ran. */
const two = (name, type = '') => `
  const doubled = () => (value${type}) => value * 2;
  class Numbers { @doubled value${type} = 1; }
  const ${name} = new Numbers().value;`;

const frameworks = {
  vue: {
    main: "import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('main');",
    plain: {
      'App.vue': `
        <script setup>import { ref } from 'vue'; const count = ref(0);</script>
        <template><button @click="count++">{{ count }}</button></template>
        <style>@media print { button { display: none } }</style>`,
    },
    decorated: {
      'App.vue': `
        <script setup lang="ts">
          import { ref } from 'vue'; import Inner from './Inner.vue';
          const count = ref(0); ${two('step', ': number')}
        </script>
        <template><Inner @click="count += step">{{ count }}</Inner></template>`,
      'Inner.vue': '<template src="./inner.html"></template>',
      'inner.html': '<button @keydown.stop><slot /></button>',
    },
  },
  svelte: {
    main: "import { mount } from 'svelte'; import App from './App.svelte'; mount(App, { target: document.querySelector('main') });",
    plain: {
      'App.svelte': `
        <script>let count = $state(0);</script>
        <button onclick={() => count++}>{@html count}</button>
        <style>@media print { button { display: none } }</style>`,
    },
    decorated: {
      'App.svelte': `
        <script>import { counter, step } from './counter.svelte.ts';</script>
        <button onclick={() => (counter.count += step)}>{counter.count}</button>
        <style>@media print { button { display: none } }</style>`,
      'counter.svelte.ts': `export const counter = $state({ count: 0 }); ${two('step', ': number')} export { step };`,
    },
  },
};

for (const [name, { main, plain, decorated }] of Object.entries(frameworks)) {
  for (const plugins of [`lamella(), ${name}()`, `${name}(), lamella()`]) {
    describe(`plugins: [${plugins}]`, () => {
      it('builds components with no decorator as it does without the plugin', async () => {
        const files = { 'main.js': main, ...plain };
        assert.deepEqual(
          await assetsOf(appWith(files, plugins)),
          await assetsOf(appWith(files, `${name}()`)),
        );
      });

      runsEverywhere(
        () => appWith({ 'main.js': main, ...decorated }, plugins),
        async (page) => {
          await page.click('button');
          await seeText(page, 'button', '2');
        },
      );
    });
  }
}

describe('a script that a later plugin turns into JavaScript', () => {
  const compiler =
    "{ name: 'macros', transform: (code, id) => id.endsWith('main.js') ? code.replace('#macro', '') : null }";
  runsEverywhere(
    () => appWith({ 'main.js': `#macro ${two('a')} ${show('a')}` }, `lamella(), ${compiler}`, noScan),
    shows('2'),
  );
});

describe('workers with decorators', () => {
  const files = {
    'main.js': `
      import Imported from './imported.js?worker';
      import Inline from './inline.js?worker&inline';
      const workers = [
        new Worker(new URL('./outer.ts', import.meta.url), { type: 'module' }),
        new Worker(new URL('./classic.js', import.meta.url)),
        new Imported(),
        new Inline(),
      ];
      const answer = (worker) => new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
      Promise.all(workers.map(answer)).then((answers) => { ${show("answers.join(' ')")} });`,
    'outer.ts': `
      import { memoize } from 'lamella/decorators';
      class Source { @memoize list(): number[] { return []; } }
      const source = new Source();
      new Worker(new URL('./nested.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) =>
        postMessage(source.list() === source.list() && data);`,
    ...Object.fromEntries(
      ['nested', 'classic', 'imported', 'inline'].map((name) => [
        `${name}.js`,
        `${two('a')} postMessage(a);`,
      ]),
    ),
  };
  runsEverywhere(() => appWith(files), shows('2 2 2 2'));

  it("keep the project's own worker plugins, this one among them", async () => {
    const own = "{ name: 'own', transform: (code) => code.replace('postMessage(a)', 'postMessage(a + 1)') }";
    const app = appWith(files, 'lamella()', `worker: { format: 'es', plugins: () => [lamella(), ${own}] }`);
    await build(app);
    await visitFolder(app.path('dist'), shows('3 3 3 3'));
  });
});

describe('a library build', () => {
  const main = `import { tag, Component } from 'lamella'; @tag('x-a') export class A extends Component {}`;
  for (const external of ['[/^[^./]/]', "['lamella', /^virtual:/]", "(id) => !id.endsWith('main.js')"]) {
    it(`imports only what its source does, with external: ${external}`, async () => {
      const lib = "lib: { entry: 'main.js', formats: ['es'], fileName: 'library' }";
      const config = `build: { ${lib}, rolldownOptions: { external: ${external} } }`;
      const app = appWith({ 'main.js': main, 'package.json': '{ "type": "module" }' }, 'lamella()', config);
      await build(app);
      const code = readFileSync(app.path('dist/library.js'), 'utf8');
      const imports = [...code.matchAll(/^import\b.*"(.*)";$/gm)].map(([, name]) => name);
      assert.deepEqual(imports, ['lamella']);
      assert.equal(typeof (await import(pathToFileURL(app.path('dist/library.js')))).A, 'function');
    });
  }
});

describe('files with no decorator', () => {
  it('are built as they are without the plugin, source maps included', async () => {
    const licensed = (code) => `/** @license MIT */\n${code}`;
    const files = {
      'main.js': licensed(`
        import early from 'early'; import sloppy from './sloppy.cjs'; import typed from './typed.cts';
        import { cast } from './generic.ts'; import { same } from './generic.tsx';
        import data from './data.json' with { type: 'json' };
        console.log(early, sloppy, typed, cast, same, data);`),
      'node_modules/early/package.json': '{ "name": "early" }',
      'node_modules/early/index.js': licensed('exports.a = 1; if (globalThis.a) return; exports.b = 2;'),
      'sloppy.cjs': licensed('var await = 1; module.exports = await;'),
      'typed.cts': licensed('const a: number = 1; module.exports = a;'),
      'generic.ts': licensed('export const cast = <string>globalThis.name;'),
      'generic.tsx': licensed('export const same = <T,>(value: T) => value;'),
      'data.json': '{ "note": "see @docs" }',
    };
    const config = 'build: { sourcemap: true }';
    assert.deepEqual(
      await assetsOf(appWith(files, 'lamella()', config)),
      await assetsOf(appWith(files, '', config)),
    );
  });
});

describe("Lamella's plain fields", () => {
  const element = `
    import { Component, prop as attribute, tag } from 'lamella';
    import * as lamella from 'lamella';
    @tag('field-user')
    class FieldUser extends Component {
      first = 1;
      @attribute count = this.first + 1;
      @lamella.uiElement('main') main!: HTMLElement;
      hasOwnFields = ['count', 'main'].some((name) => Object.hasOwn(this, name));
    }
    const user = document.body.appendChild(new FieldUser());
    user.append(document.querySelector('main')!);
    user.count++;
    user.updateComplete.then(() => {
      user.main.textContent = [user.getAttribute('count'), user.hasOwnFields, kinds].join(' ');
    });`;
  // Stands in for the package, to note what the real decorators are given.
  const spy = `
    import * as real from 'real-lamella';
    export * from 'real-lamella';
    globalThis.kinds = [];
    const noting = (decorator) => (value, context) => (kinds.push(context.kind), decorator(value, context));
    export const prop = noting(real.prop);
    export const uiElement = (selector) => noting(real.uiElement(selector));`;
  const alias = `resolve: { alias: {
    lamella: import.meta.dirname + '/spy.js',
    'real-lamella': import.meta.dirname + '/../node_modules/lamella/dist/index.js',
  } }`;

  for (const file of ['element.ts', 'element.tsx']) {
    for (const useDefineForClassFields of [true, false]) {
      describe(`become accessors in ${file}, with useDefineForClassFields ${useDefineForClassFields}`, () => {
        const files = {
          'main.js': `import './${file}';`,
          [file]: element,
          'spy.js': spy,
          'tsconfig.json': JSON.stringify({ compilerOptions: { target: 'es2022', useDefineForClassFields } }),
        };
        runsEverywhere(() => appWith(files, 'lamella()', alias), shows('3 false accessor,accessor'));
      });
    }
  }
});

describe('source maps', () => {
  const line = "return 'needle';";
  const marked = (type = '') =>
    `const note = () => {};\n\nexport class A {\n  @note\n  m()${type} {\n    ${line}\n  }\n}\nglobalThis.A = A;\n`;
  // As a compiler that keeps decorators would write it: the map puts each line one further down.
  const inputMap = JSON.stringify({
    version: 3,
    sources: ['original.ts'],
    sourcesContent: [`// Dropped.\n${marked()}`],
    names: [],
    mappings: Array(9).fill('AACA').join(';'),
  });
  const mapComment = (url) => `//# sourceMappingURL=${url}\n`;
  const cases = {
    JavaScript: { 'a.js': marked() },
    TypeScript: { 'a.ts': `interface B {\n  b: string;\n}\n${marked(': string')}` },
    TSX: {
      'a.tsx': `globalThis.view = () => (\n<b>\n{1 as number}\n</b>\n);\n${marked(': string')}`,
    },
    'a Vue component': {
      'a.vue': `<template>\n<b @click="1" />\n</template>\n<script lang="ts">\n${marked(': string')}export default {};\n</script>`,
    },
    'a file with a map inside it': {
      'a.js': marked() + mapComment(`data:application/json;base64,${btoa(inputMap)}`),
    },
    'a file with a map beside it': { 'a.js': marked() + mapComment('a.js.map'), 'a.js.map': inputMap },
  };

  /** The file and the line that the needle is mapped to, and the file's text. */
  function origin(code, map) {
    const index = map.sourcesContent.findIndex((text) => text?.includes(line));
    const needle = code.match(/return\s*['"`]needle/)[0];
    return [map.sources[index].split('/').at(-1), map.sourcesContent[index], sourceLine(code, map, needle)];
  }

  const origins = {
    async 'the dev server'(app, file) {
      let code;
      await inDevelopment(app, async (url) => (code = await (await fetch(url + file)).text()));
      const [, map] = [...code.matchAll(/sourceMappingURL=.*base64,(.*)/g)].at(-1);
      return origin(code, JSON.parse(Buffer.from(map, 'base64')));
    },
    async 'a build'(app) {
      const assets = await assetsOf(app);
      const script = Object.keys(assets).find((name) => name.endsWith('.js'));
      return origin(assets[script], JSON.parse(assets[`${script}.map`]));
    },
  };

  for (const [name, files] of Object.entries(cases)) {
    for (const [place, originIn] of Object.entries(origins)) {
      it(`lead from ${name} in ${place} to where they do without the plugin`, async () => {
        const [file] = Object.keys(files);
        const config = `build: { sourcemap: true }, ${noScan}`;
        const originWith = (plugins) =>
          originIn(appWith({ 'main.js': `import './${file}';`, ...files }, plugins, config), file);
        const actual = await originWith('lamella(), vue()');
        assert.equal(actual.at(-1), line);
        assert.deepEqual(actual, await originWith('vue()'));
      });
    }
  }
});
