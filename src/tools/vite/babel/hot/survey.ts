// Finds out what the dev server must know of a module before it lets an update run the module again.
import babel from '@babel/core';
import { parseWritten } from '../parse.js';
import { hasEffects } from './effects.js';
import { isType, usesIn, type Path } from './source.js';

/** What a module does when it runs. Its imports are spelt as in its text. */
export interface Survey {
  /** Whether it only declares things, so that running it again changes nothing but its exports. */
  onlyDeclares: boolean;
  /** The imports whose values it uses or passes on by name. */
  named: string[];
  /** The imports that have no names: `import './x.js'`. */
  bare: string[];
  /** The imports whose names it never uses. TypeScript may leave these out. */
  unused: string[];
  /** What it loads by `import()`. */
  dynamic: string[];
  /** Whether it has an import whose target the text does not spell out, such as a glob. */
  hasWildcard: boolean;
}

/** The calls that are known to make a value and do nothing else. */
const MAKES_VALUE = /^(new )?(unsafeCSS|Symbol|Object\.freeze|(Weak)?(Map|Set)|RegExp|Intl\.\w+)[<(]/;

function onlyDeclares(program: Path<babel.types.Program>, code: string): boolean {
  const makesValue = ({ node }: Path): boolean => MAKES_VALUE.test(code.slice(node.start!, node.end!));
  const isDeclaration = (statement: Path): boolean =>
    isType(statement) ||
    statement.isFunctionDeclaration() ||
    statement.isEmptyStatement() ||
    (statement.isDeclaration() && !hasEffects(statement, makesValue));
  // Old and new code would each see a variable of their own.
  const hasState = Object.values(program.scope.bindings).some(
    ({ kind, constant }) => !constant && (kind === 'let' || kind === 'var'),
  );
  return !hasState && program.get('body').every(isDeclaration);
}

function surveyProgram(program: Path<babel.types.Program>, code: string): Survey {
  const found: Survey = {
    onlyDeclares: onlyDeclares(program, code),
    named: [],
    bare: [],
    unused: [],
    dynamic: [],
    hasWildcard: code.includes('import.meta.glob'),
  };
  const used = new Set(usesIn(program).map(({ node }) => node.name));
  program.traverse({
    ImportDeclaration({ node: { importKind, specifiers, source } }) {
      if (importKind === 'type') return;
      if (specifiers.length === 0) found.bare.push(source.value);
      else if (specifiers.some(({ local }) => used.has(local.name))) found.named.push(source.value);
      else found.unused.push(source.value);
    },
    ExportDeclaration({ node }) {
      if ('source' in node && node.source && node.exportKind !== 'type') found.named.push(node.source.value);
    },
    ImportExpression({ node: { source } }) {
      if (source.type === 'StringLiteral') found.dynamic.push(source.value);
      else found.hasWildcard = true;
    },
  });
  return found;
}

/** The survey of a module as its author wrote it. Null if it has a syntax error. */
export function survey(code: string, file: string): Survey | null {
  const tree = parseWritten(code, file);
  if (!tree) return null;
  let found: Survey | null = null;
  babel.traverse(tree, {
    Program(program) {
      found = surveyProgram(program, code);
      program.stop();
    },
  });
  return found;
}
