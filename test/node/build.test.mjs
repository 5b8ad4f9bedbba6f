import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { build, transformSync } from 'esbuild';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { fromRoot, root } from '../../scripts/lib/paths.mjs';

/** What a user's bundler makes of `contents`: the code, and the files that gave bytes to it. */
async function bundle(contents, options) {
  const { outputFiles, metafile, warnings } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'silent',
    ...options,
  });
  const [{ inputs, exports }] = Object.values(metafile.outputs);
  return {
    code: outputFiles[0].text,
    warnings,
    exports,
    files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput),
  };
}

const read = (path) => readFileSync(fromRoot(path), 'utf8');
const inSingleFile = [
  'lamella',
  'lamella/store',
  'lamella/compose',
  'lamella/decorators',
  'lamella/controllers',
  'lamella/components',
];

/** The longer phrases that stand in a `DEV:` statement of the library, and nowhere else in it. */
function developmentPhrases() {
  const inside = [];
  const outside = [];
  const visit = (node, texts) => {
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) texts.push(node.text);
    ts.forEachChild(node, (child) => visit(child, ts.isLabeledStatement(node) ? inside : texts));
  };
  for (const file of globSync('{src,components}/**/*.ts', { cwd: root })) {
    visit(ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest), outside);
  }
  const phrases = inside.flatMap((text) => text.match(/[a-z ,]{25,}/gi) ?? []);
  return phrases.filter((phrase) => !outside.some((text) => text.includes(phrase)));
}

describe('the build', () => {
  it('has warning texts under the development condition alone', async () => {
    const source = inSingleFile.map((name) => `export * from '${name}';`).join('');
    const development = await bundle(source, { conditions: ['development'] });
    const production = await bundle(source);
    const warnings = developmentPhrases();
    assert.ok(warnings.length > 3);
    for (const warning of warnings) {
      assert.ok(development.code.includes(warning), warning);
      for (const code of [production.code, read('dist/lamella.min.js')])
        assert.ok(!code.includes(warning), warning);
    }
    assert.deepEqual(
      development.files.filter((file) => /^dist\/(?!development)/.test(file)),
      [],
    );
  });

  it("gives a user's bundler nothing to warn about", async () => {
    for (const conditions of [[], ['development']]) {
      const { warnings } = await bundle("import 'lamella/components'; import 'lamella/editor';", {
        conditions,
      });
      assert.deepEqual(
        warnings.map(({ text }) => text),
        [],
      );
    }
  });

  it('leaves no development label in production', () => {
    const files = globSync('dist/**/*.js', { cwd: root, ignore: 'dist/{development,vite}/**' });
    assert.deepEqual(
      files.filter((file) => /\bDEV:/.test(transformSync(read(file), { minifyWhitespace: true }).code)),
      [],
    );
  });

  it('keeps an element that is imported for its tag alone, and no other', async () => {
    const { code, files } = await bundle("import 'lamella/components/popup';");
    assert.match(code, /"lm-popup"/);
    assert.deepEqual(
      files.filter((file) => /components\/list|editor|parse5/.test(file)),
      [],
    );
  });

  it('keeps a module of dist/elements that is imported for its tag alone', async () => {
    for (const folder of ['dist', 'dist/development']) {
      const { code, warnings } = await bundle(`import 'lamella/${folder}/elements/popup.js';`);
      assert.match(code, /"lm-popup"/);
      assert.deepEqual(warnings, []);
    }
  });

  it('costs nothing for an import that is not used', async () => {
    assert.equal((await bundle("import { Component } from 'lamella';")).code, '');
  });

  for (const name of ['lamella/store', 'lamella/compose', 'lamella/decorators']) {
    it(`keeps Lit out of ${name}`, async () => {
      const { files } = await bundle(`export * from '${name}';`);
      assert.deepEqual(
        files.filter((file) => /node_modules\/@?lit/.test(file)),
        [],
      );
    });
  }

  it('gives all elements one copy of the decorator helpers', async () => {
    const { code } = await bundle("import 'lamella/components'; import 'lamella/editor';");
    assert.equal(code.split('Already initialized').length - 1, 1);
  });

  it('loses no name in the single file', async () => {
    const modules = await Promise.all(inSingleFile.map((name) => import(name)));
    const { exports } = await bundle("export * from 'lamella/dist/lamella.min.js';");
    assert.deepEqual(exports.sort(), [...new Set(modules.flatMap(Object.keys))].sort());
  });
});
