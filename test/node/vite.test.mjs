import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { lamella } from 'lamella/vite';

const transform = (code, id = '/app/main.js') => lamella().transform(code, id);

const asUrl = (code) => `data:text/javascript,${encodeURIComponent(code)}`;

/** Compiles and runs a module, with the plugin serving what it imports. */
async function evaluate(source, id) {
  const { code } = await transform(source, id);
  const [, imported] = code.match(/^import \w+ from "(.*)"/m) ?? [];
  if (!imported) return import(asUrl(code));
  const plugin = lamella();
  return import(asUrl(code.replace(imported, asUrl(await plugin.load(plugin.resolveId(imported))))));
}

const note = 'export const seen = []; const note = (_, { kind }) => void seen.push(kind);';

describe('the Vite plugin', () => {
  const places = {
    'before export': '@note export class A {}',
    'after export': 'export @note class A {}',
    'on a class expression': 'const A=@note class {}',
    'in brackets': '@(note) class A {}',
    'after a comment': '/* A. */@note class A {}',
    'in an arrow function': '(()=>@note class {})()',
    'in a condition': 'seen?@note class {}:0',
  };
  for (const [place, code] of Object.entries(places)) {
    it(`compiles a decorator ${place}`, async () => {
      assert.deepEqual((await evaluate(note + code)).seen, ['class']);
    });
  }

  it('compiles decorators on every kind of member', async () => {
    const { seen } = await evaluate(
      `${note} class A { @note #a; @note accessor b; @note c() {} @note static get d() {} }`,
    );
    assert.deepEqual(seen.sort(), ['accessor', 'field', 'getter', 'method']);
  });

  it('compiles an accessor that has no decorator', async () => {
    const { A } = await evaluate('export class A { accessor size = 3 }');
    assert.equal(new A().size, 3);
    assert.equal(Object.hasOwn(new A(), 'size'), false);
  });

  for (const id of [
    '/a.mts',
    '/a.tsx?t=1',
    '/A.vue?vue&type=script&lang.ts',
    '/index.html?html-proxy&index=0.js',
  ]) {
    it(`takes ${id} for a script`, async () => {
      assert.deepEqual((await evaluate(`${note} @note class A {}`, id)).seen, ['class']);
    });
  }

  it('leaves code alone whose @ is in a comment, a string or a template', async () => {
    assert.equal(await transform('/** @tag */ const a = " @prop", b = html`<a @click=${a}>`;'), null);
  });

  it('gives modules one shared helper, and a classic script its own', async () => {
    const classes = '@note class A {} @note class B {}';
    const module = await transform(`export {}; ${classes}`);
    const script = await transform(classes);
    assert.equal(module.code.match(/^import /gm).length, 1);
    assert.doesNotMatch(script.code, /^import /m);
    assert.ok(module.code.length < script.code.length / 2);
  });

  it('resolves and loads no module but its helper', async () => {
    assert.deepEqual([lamella().resolveId('lit'), await lamella().load('/a.js')], [null, null]);
  });

  it('leaves styles and raw imports alone', async () => {
    for (const id of ['/a.css', '/a.ts?raw', '/A.vue?vue&type=style&index=0&lang.css']) {
      assert.equal(await transform('@media print {}', id), null);
    }
  });

  it('names the file and the line of a misplaced decorator', async () => {
    await assert.rejects(transform('\n@note function a() {}'), /main\.js.*\(2:/);
  });
});
