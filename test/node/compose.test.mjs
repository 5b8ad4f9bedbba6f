import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';
import ts from 'typescript';
import * as compose from 'lamella/compose';
import * as decorators from 'lamella/decorators';
import { fromRoot } from '../../scripts/lib/paths.mjs';

async function packagesOf(entry) {
  const { metafile } = await build({
    stdin: { contents: `export * from '${entry}';`, resolveDir: fromRoot('.') },
    bundle: true,
    write: false,
    metafile: true,
  });
  return [
    ...new Set(
      Object.keys(metafile.inputs).flatMap((path) => path.match(/node_modules\/([^/]+)/)?.[1] ?? []),
    ),
  ];
}

/** Compiles a function's body with TypeScript itself, whose helpers differ from esbuild's, and runs it. */
function runCompiled(source, experimentalDecorators) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, experimentalDecorators };
  const library = { ...compose, ...decorators };
  const { outputText } = ts.transpileModule(source, { compilerOptions });
  return compileFunction(`${outputText}; return result;`, Object.keys(library))(...Object.values(library));
}

test('lamella/compose imports no package, and lamella/decorators only es-toolkit', async () => {
  assert.deepEqual(await packagesOf('lamella/compose'), []);
  assert.deepEqual(await packagesOf('lamella/decorators'), ['es-toolkit']);
});

for (const legacy of [false, true]) {
  test(`composition works with no DOM, under TypeScript's ${legacy ? 'legacy' : 'standard'} decorators`, async () => {
    assert.equal(globalThis.HTMLElement, undefined);
    const source = `
      const route = createMethodDecorator();
      const entity = createClassDecorator();
      class Saving { @requires('log') @debounce(1e6) save() { this.log.push('saved'); } }
      @entity() @traits(Saving)
      class Editor extends applyMixins(Object, [Settings]) {
        log = [];
        @bind @once open() { this.log.push('opened'); }
        @waitUntil('log') count() { return this.log.length; }
        @route('/') show() {}
      }
      const routed = [...route].map((use) => use.target === Editor);
      const editor = new Editor();
      const { open, save } = editor;
      open(); open(); save(); save(); flush(save);
      const result = editor.count().then((count) => [editor.log, count, routed]);`;
    assert.deepEqual(await runCompiled(source, legacy), [['opened', 'saved'], 2, [true]]);
  });
}

test('a parameter decorator records its uses under the legacy compiler', () => {
  const source = `
    const inject = createParameterDecorator();
    class Service { constructor(first, @inject('db') db) {} run(@inject job) {} }
    const result = [...inject].map(({ target, name, index, args }) => [target.name, name, index, ...args]);`;
  assert.deepEqual(runCompiled(source, true), [
    ['Service', 'run', 0],
    ['Service', undefined, 1, 'db'],
  ]);
});

test('a library that installs Lamella can export mixins and composed classes with declarations', (t) => {
  // Only outside this package does TypeScript refuse a type that `exports` gives no way to name.
  const folder = mkdtempSync(join(tmpdir(), 'lamella-library-'));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const name of ['package.json', 'dist']) {
    cpSync(fromRoot(name), join(folder, 'node_modules/lamella', name), { recursive: true });
  }
  symlinkSync(fromRoot('node_modules/lit'), join(folder, 'node_modules/lit'), 'junction');
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const names = readdirSync(fromRoot('test/types')).filter((name) => /^(compose|decorators)/.test(name));
  assert.ok(names.length > 0);
  for (const name of names) cpSync(fromRoot(`test/types/${name}`), join(folder, name));

  const program = ts.createProgram(
    names.map((name) => join(folder, name)),
    {
      strict: true,
      declaration: true,
      noEmit: true,
      skipLibCheck: true,
      types: [],
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
    },
  );
  const complaints = ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  assert.deepEqual(complaints, []);
});
