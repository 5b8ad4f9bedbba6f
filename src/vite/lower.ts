// The build packs Babel into this one module, so users install nothing more and only Vite ever loads it.
import babel from '@babel/core';
// @ts-expect-error The plugin ships no types.
import decorators from '@babel/plugin-proposal-decorators';

const { types } = babel;

// Babel's one large helper. Its small ones stay in each file.
const HELPER = 'applyDecs2311';

const baseOptions: babel.TransformOptions = {
  babelrc: false,
  configFile: false,
  browserslistConfigFile: false,
};

/** What Babel's file object has beyond its published type. */
interface HelperHost extends babel.BabelFile {
  set(key: 'helperGenerator', generate: (name: string) => babel.types.Node | undefined): void;
  addHelper(name: string): babel.types.Identifier;
}

/** A Babel plugin that has a module import the helper from `from`, in place of a copy of its own. */
function importHelper(from: string): babel.PluginObj {
  return {
    visitor: {},
    pre(file) {
      if (file.ast.program.sourceType !== 'module') return;
      let local: babel.types.Identifier | undefined;
      (file as HelperHost).set('helperGenerator', (name) => {
        if (name !== HELPER) return undefined;
        if (!local) {
          local = file.scope.generateUidIdentifier('decorate');
          const specifiers = [types.importDefaultSpecifier(local)];
          file.path.unshiftContainer('body', types.importDeclaration(specifiers, types.stringLiteral(from)));
        }
        return types.cloneNode(local);
      });
    },
  };
}

/** The module that `importHelper` imports from. */
export function helperModule(): string {
  const exportHelper: babel.PluginObj = {
    visitor: {},
    pre(file) {
      file.path.pushContainer('body', types.exportDefaultDeclaration((file as HelperHost).addHelper(HELPER)));
    },
  };
  return babel.transformSync('', { ...baseOptions, plugins: [exportHelper] })!.code!;
}

/** Rewrites the standard decorators and `accessor` members in JavaScript. Null when there are none. */
export function lowerDecorators(
  source: string,
  id: string,
  helperId: string,
): { code: string; map: string } | null {
  const options: babel.TransformOptions = {
    filename: id.replace(/\?.*/, ''),
    ...baseOptions,
    sourceType: 'unambiguous',
    sourceMaps: true,
    compact: false,
    parserOpts: { plugins: ['jsx'] },
    plugins: [[decorators, { version: '2023-11' }], importHelper(helperId)],
  };
  const tree = babel.parseSync(source, options);
  if (!tree || !needsLowering(tree)) return null;
  const result = babel.transformFromAstSync(tree, source, { ...options, cloneInputAst: false });
  return result?.code ? { code: result.code, map: JSON.stringify(result.map) } : null;
}

function needsLowering(tree: babel.types.Node): boolean {
  let found = false;
  types.traverseFast(tree, ({ type }) => {
    found ||= type === 'Decorator' || type === 'ClassAccessorProperty';
  });
  return found;
}
