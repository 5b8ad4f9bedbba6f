import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, it } from 'node:test';
import { globSync } from 'tinyglobby';
import { fromRoot, root } from '../../scripts/lib/paths.mjs';
import { checkExample, examplesOf } from '../support/examples.mjs';

describe('the check of examples', () => {
  const check = (language, code) => checkExample({ language, code });

  it('finds blocks by language, also indented ones', () => {
    const found = examplesOf('```html\n<p>\n```\n\n- Step\n  ```js\n  let a;\n  ```\n');
    assert.deepEqual(found, [{ language: 'js', line: 6, code: '  let a;\n' }]);
  });

  it('refuses a missing import, a missing export and a wrong argument', () => {
    assert.match(check('ts', 'class A extends Component {}'), /Cannot find name 'Component'/);
    assert.match(check('js', "import { missing } from 'lamella';"), /no exported member/);
    assert.match(check('js', "import 'lamella/components/nothing';"), /Cannot find module/);
    assert.match(check('js', "import { define } from 'lamella'; define(1, HTMLElement);"), /not assignable/);
  });
});

/** How many words a page has outside its code blocks. Of a table, only the rule and the pipes do not count. */
function countWords(markdown) {
  const prose = markdown.replace(/^ *```[^]*?^ *```$/gm, '').replace(/^[ :|-]*\|[ :|-]*$/gm, '');
  return prose.split(/\s+/).filter((word) => word && word !== '|').length;
}

describe("the guide's prose", () => {
  it('is counted with its headings and tables, and without its code blocks', () => {
    const page =
      '# One\n\n```js\nlet a;\n```\n\n| Two | `a b` |\n| :-- | ----- |\n| - | three |\n\n```sh\nls\n```\n';
    assert.equal(countWords(page), 7);
  });

  it('stays under 21,000 words', () => {
    const pages = globSync(['README.md', 'docs/**/*.md'], { cwd: root });
    const words = countWords(pages.map((page) => readFileSync(fromRoot(page), 'utf8')).join('\n'));
    assert.ok(words < 21_000, `It has ${words} words. Cut repetition, or move details to the doc comments.`);
  });
});

/** The fragments that lead to a page's headings. */
function anchorsOf(file) {
  const headings = [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading);
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

for (const page of globSync(['*.md', 'docs/**/*.md'], { cwd: root }).sort()) {
  const text = readFileSync(fromRoot(page), 'utf8');

  describe(page, () => {
    for (const example of examplesOf(text)) {
      it(`type-checks the example at ${page}:${example.line}`, () => assert.equal(checkExample(example), ''));
    }

    it(`has no line over 200 characters in ${page}`, () => {
      assert.deepEqual(
        text.split('\n').filter((line) => line.length > 200),
        [],
      );
    });

    it(`links from ${page} only to headings that exist`, () => {
      const broken = [...text.matchAll(/\]\(([\w./-]+\.md)?#([^)]+)\)/g)].filter(([, target, anchor]) => {
        const file = target ? fromRoot(dirname(page), target) : fromRoot(page);
        return !anchorsOf(file).includes(anchor);
      });
      assert.deepEqual(
        broken.map(([link]) => link),
        [],
      );
    });

    it(`links from ${page} only to files that exist`, () => {
      const prose = text.replace(/```[^]*?```|`[^`\n]*`/g, '');
      const targets = [...prose.matchAll(/\]\((?!\w+:|#)([^)#\s]+)/g)].map(([, target]) => target);
      assert.deepEqual(
        targets.filter((target) => !existsSync(fromRoot(dirname(page), target))),
        [],
      );
    });
  });
}
