import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { basename } from 'node:path';
import { build, transform } from 'esbuild';
import { fromRoot, root } from '../../scripts/lib/paths.mjs';
import { allComments } from '../support/doc-comments.mjs';
import { examplesOf } from '../support/examples.mjs';
import { launch } from '../support/launch.mjs';
import { serve } from '../support/serve.mjs';

const importsOf = (code) =>
  [...code.matchAll(/(?:from |import |import\()'([^']+)'/g)].map(([, name]) => name);

/** Whether an example needs nothing but a page: no file of the reader's, and no tool. */
function runsInPage({ code }) {
  const isForPage = (name) => /^(lit|lamella(?!\/(vite|manifest|react|vue)))(\/|$)/.test(name);
  return !code.includes('import.meta') && importsOf(code).every(isForPage);
}

/** Whether an example leaves the page as it was, so that the next one need not load another. */
const leavesPageAlone = ({ code }) =>
  importsOf(code).every((name) => /^lamella\/(store|compose|decorators)$/.test(name));

/** What an example says that it prints: the comment after a `console.log(…);`, or one that begins with `Logs:`. */
const outputOf = ({ code }) =>
  [...code.matchAll(/(?:console\.log\(.*\); \/\/|\/\/ Logs:) (.*)/g)].map(([, line]) => line);

const examples = allComments
  .flatMap(({ name, comment }) => {
    const markup = /^```html\n([^]*?)^```$/m.exec(comment)?.[1] ?? '';
    const scripts = examplesOf(comment);
    // Markup alone is for the shipped elements.
    if (markup && scripts.length === 0)
      scripts.push({ language: 'js', code: "import 'lamella/components';" });
    return scripts.map((script) => ({ ...script, name, markup }));
  })
  .filter(runsInPage);

/** Bundles all the examples at once, as `/0.js` and so on, and returns the files by path. */
async function compileAll() {
  async function load({ path }) {
    const { code, language } = examples[path];
    const tsconfigRaw = {
      compilerOptions: { experimentalDecorators: code.includes('experimentalDecorators') },
    };
    const compiled = await transform(code, { loader: language, target: 'es2022', tsconfigRaw });
    return { contents: compiled.code, resolveDir: root };
  }
  function setup(bundler) {
    bundler.onResolve({ filter: /^\d+$/ }, ({ path }) => ({ path, namespace: 'example' }));
    bundler.onLoad({ filter: /^/, namespace: 'example' }, load);
  }
  const { outputFiles } = await build({
    entryPoints: Object.keys(examples).map((index) => ({ in: index, out: index })),
    plugins: [{ name: 'examples', setup }],
    // The project's own would lead `lamella` to the source, and not to the built package.
    tsconfigRaw: {},
    ...{
      bundle: true,
      splitting: true,
      format: 'esm',
      outdir: root,
      write: false,
      conditions: ['development'],
    },
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
}

describe('the examples in the doc comments', () => {
  const routes = {};
  let browser, server, page, problems, output;
  let isPageClean = false;

  before(async () => {
    Object.assign(routes, await compileAll());
    [browser, server] = await Promise.all([launch(), serve(fromRoot('dist'), { routes })]);
    page = await browser.newPage();
    await page.clock.install();
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      if (message.type() === 'log') output.push(message.text());
      const isProblem =
        /error|warning/.test(message.type()) && !message.text().startsWith('Lit is in dev mode');
      if (isProblem) problems.push(message.text());
    });
  });
  after(() => Promise.all([browser?.close(), server?.close()]));

  /** The example's markup, or else one of each element that it defines. */
  function markupOf({ markup, code }) {
    const tags = [...code.matchAll(/\b(?:tag|define)\('([\w-]+)'/g)].map(([, tag]) => tag);
    return markup || tags.map((tag) => `<${tag}></${tag}>`).join('');
  }

  examples.forEach((example, index) => {
    it(`run without an error or a warning, and print what they say: ${example.name}`, async () => {
      problems = [];
      output = [];
      routes['/'] = `<!doctype html><meta charset="utf-8">${markupOf(example)}`;
      if (!isPageClean || !leavesPageAlone(example)) await page.goto(server.url);
      isPageClean = leavesPageAlone(example);
      await page.evaluate(`import("/${index}.js").then(() => new Promise((done) => setTimeout(done)))`);
      // Some warnings first give an element time to arrive.
      await page.clock.runFor(1500);
      assert.deepEqual(problems, []);
      if (outputOf(example).length > 0) assert.deepEqual(output, outputOf(example));
    });
  });
});
