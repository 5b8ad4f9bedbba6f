import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import { fromRoot, root } from '../../scripts/lib/paths.mjs';

const eslint = new ESLint({ cwd: root });

async function objections(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: fromRoot(file) });
  return messages.filter(({ ruleId }) => ruleId === 'lamella/import-direction').length;
}

describe('the lint rule for imports', () => {
  for (const [file, code] of [
    ['src/core/a.ts', "import '../store/index.js';"],
    ['src/core/props/a.ts', "export * from '../../states/a.js';"],
    ['src/compose/a.ts', "import('../core/a.js');"],
    ['src/shared/a.ts', "import type { A } from '../compose/a.js';"],
    ['src/states/a.ts', "export type A = import('../index.js').A;"],
    ['src/core/a.ts', "import 'lamella/compose';"],
    ['components/a/index.ts', "import '../../src/core/a.js';"],
    ['components/a/index.ts', "import 'lamella/editor';"],
    ['editor/a.ts', "import '../demo/a.js';"],
  ]) {
    it(`refuses in ${file}: ${code}`, async () => assert.equal(await objections(file, code), 1));
  }

  for (const [file, code] of [
    ['src/core/a.ts', "import '../classes/a.js'; import '../shared/a.js'; import 'lit';"],
    ['src/view/a.ts', "import '../core/a.js'; import '../store/a.js';"],
    ['components/a/index.ts', "import 'lamella'; import '../shared/a.js';"],
    ['demo/a.ts', "import 'lamella/editor';"],
  ]) {
    it(`allows in ${file}: ${code}`, async () => assert.equal(await objections(file, code), 0));
  }
});
