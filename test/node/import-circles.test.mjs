import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { globSync } from 'tinyglobby';
import { root } from '../../scripts/lib/paths.mjs';
import { folderCircles, importCircles } from '../../scripts/lint/import-circles.mjs';

function circlesIn(sources, find = importCircles) {
  const folder = mkdtempSync(join(tmpdir(), 'lamella-circles-'));
  try {
    for (const [file, code] of Object.entries(sources)) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), code);
    }
    return find(Object.keys(sources), folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describe('the library', () => {
  const files = globSync(['{src,components,editor}/**/*.{ts,tsx,js}'], { cwd: root });

  it('has no folders that import each other', () => assert.deepEqual(folderCircles(files, root), []));

  it('has no import circle', () => {
    assert.ok(files.includes('src/index.ts'));
    assert.deepEqual(importCircles(files, root), []);
  });
});

describe('the check for import circles', () => {
  for (const code of [
    "import { a } from '../a.js';",
    "import '../a.js';",
    "import type { A } from '../a.js';",
    "export { a } from '../a.js';",
    "export * as a from '../a.js';",
    "export type * from '../a.js';",
    "export type C = import('../a.js').A;",
    "export const load = () => import('../a.js');",
  ]) {
    it(`names the files of a circle that ends in: ${code}`, () => {
      const sources = {
        '0.ts': "import './a.js';",
        'a.ts': "import './b.js';",
        'b.ts': "import './inner/c.js';",
        'inner/c.ts': code,
      };
      assert.deepEqual(circlesIn(sources), ['a.ts -> b.ts -> inner/c.ts -> a.ts']);
    });
  }

  it('finds sibling folders and files that import each other by way of a third, though no file is in a circle', () => {
    const sources = {
      'top/a/one.ts': "import '../b/deep/one.js';",
      'top/a/two.ts': '',
      'top/b/deep/one.ts': '',
      'top/b/two.ts': "import '../c.js';",
      'top/c.ts': "import './a/two.js';",
    };
    assert.deepEqual(circlesIn(sources), []);
    assert.deepEqual(circlesIn(sources, folderCircles), ['top/a/ -> top/b/ -> top/c.ts -> top/a/']);
  });

  it('follows public names', () => {
    const sources = {
      'components/a/index.ts': "import 'lamella/components';",
      'components/index.ts': "export * from './a/index.js';",
    };
    assert.deepEqual(circlesIn(sources), [
      'components/a/index.ts -> components/index.ts -> components/a/index.ts',
    ]);
  });

  it('allows two ways to one file, and an import in a comment or a string', () => {
    const sources = {
      'a.ts': "import './b.js'; import './c.js'; import 'lit';",
      'b.ts': "import './c.js';",
      'c.ts': "/** import './a.js'; */ export const example = `import './b.js';`;",
    };
    assert.deepEqual(circlesIn(sources), []);
  });
});
