// The build packs Babel into this one module, so users install nothing more and only Vite ever loads it.
import babel from '@babel/core';
// @ts-expect-error The plugin ships no types.
import decorators from '@babel/plugin-proposal-decorators';
import { fieldsToAccessors } from './babel/accessors.js';
import { importHelper } from './babel/helper.js';
import { baseOptions } from './babel/options.js';
import { parse } from './babel/parse.js';

export { helperModule } from './babel/helper.js';
export { makeHot } from './babel/hot/module.js';
export { survey } from './babel/hot/survey.js';

/**
 * Rewrites the standard decorators and `accessor` members in JavaScript. Null when there are none.
 * Without `helperId`, the result holds its own copy of the helper.
 */
export function lowerDecorators(
  source: string,
  id: string,
  helperId?: string,
): { code: string; map: string } | 'unreadable' | null {
  const filename = id.replace(/\?.*/, '');
  const tree = parse(source, filename);
  if (!tree) return 'unreadable';
  if (!needsLowering(tree)) return null;
  const result = babel.transformFromAstSync(tree, source, {
    ...baseOptions,
    filename,
    sourceMaps: true,
    // Vite chains the maps. Following a file's own map here would put another file's text under its name.
    // @ts-expect-error Babel's types leave out `false`.
    inputSourceMap: false,
    compact: false,
    // Babel otherwise prints a notice when it meets the older `assert`.
    generatorOpts: { importAttributesKeyword: 'with' },
    cloneInputAst: false,
    plugins: [
      fieldsToAccessors,
      [decorators, { version: '2023-11' }],
      ...(helperId ? [importHelper(helperId)] : []),
    ],
  });
  return result?.code ? { code: result.code, map: JSON.stringify(result.map) } : null;
}

function needsLowering(tree: babel.types.Node): boolean {
  let found = false;
  babel.types.traverseFast(tree, ({ type }) => {
    found ||= type === 'Decorator' || type === 'ClassAccessorProperty';
  });
  return found;
}
