// The build packs Babel into this one module, so users install nothing more and only Vite ever loads it.
import babel from '@babel/core';
// @ts-expect-error The plugin ships no types.
import decorators from '@babel/plugin-proposal-decorators';

/** Rewrites the standard decorators and `accessor` members in JavaScript. Null when there are none. */
export function lowerDecorators(source: string, id: string): { code: string; map: string } | null {
  const options: babel.TransformOptions = {
    filename: id.replace(/\?.*/, ''),
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
    sourceMaps: true,
    compact: false,
    parserOpts: { plugins: ['jsx'] },
    plugins: [[decorators, { version: '2023-11' }]],
  };
  const tree = babel.parseSync(source, options);
  if (!tree || !needsLowering(tree)) return null;
  const result = babel.transformFromAstSync(tree, source, { ...options, cloneInputAst: false });
  return result?.code ? { code: result.code, map: JSON.stringify(result.map) } : null;
}

function needsLowering(tree: babel.types.Node): boolean {
  let found = false;
  babel.types.traverseFast(tree, ({ type }) => {
    found ||= type === 'Decorator' || type === 'ClassAccessorProperty';
  });
  return found;
}
