import babel from '@babel/core';
import { baseOptions } from './options.js';

const { types } = babel;

// Babel's one large helper. Its small ones stay in each file.
const HELPER = 'applyDecs2311';

/** What Babel's file object has beyond its published type. */
interface HelperHost extends babel.BabelFile {
  set(key: 'helperGenerator', generate: (name: string) => babel.types.Node | undefined): void;
  addHelper(name: string): babel.types.Identifier;
}

/** A Babel plugin that has a module import the helper from `from`, in place of a copy of its own. */
export function importHelper(from: string): babel.PluginObj {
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
