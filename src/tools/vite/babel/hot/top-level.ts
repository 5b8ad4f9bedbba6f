// What stands beside the elements in their file. A later run repeats no effect, and keeps each value that is unchanged.
import type babel from '@babel/core';
import { hasEffects } from './effects.js';
import { boxOf, HOT, usesIn, type Path, type Source } from './source.js';

type Declarator = Path<babel.types.VariableDeclarator>;

const isReassigned = (declarator: Declarator): boolean =>
  Object.keys(declarator.get('id').getBindingIdentifiers()).some(
    (name) => !declarator.scope.getBinding(name)?.constant,
  );

/** Whether the statement has a variable that the runs of the module would have to share, and cannot. */
export function resistsSharing(statement: Path): boolean {
  if (!statement.isVariableDeclaration()) return false;
  return statement.get('declarations').some((each) => {
    const { id, definite } = each.node;
    if (!isReassigned(each)) return false;
    if (id.type !== 'Identifier' || definite) return true;
    const { referencePaths, constantViolations } = each.scope.getBinding(id.name)!;
    return (
      constantViolations.some((change) => change.isVariableDeclarator()) ||
      referencePaths.some((use) => use.isExportDeclaration() || use.parentPath!.isExportSpecifier())
    );
  });
}

/** Notes what each name that the statement declares stands for. */
export function noteDeclarations(statement: Path, source: Source): void {
  for (const each of statement.isVariableDeclaration() ? statement.get('declarations') : [statement]) {
    const id = (each.node as babel.types.VariableDeclarator).id && (each.get('id') as Path);
    for (const name of Object.keys(id ? id.getBindingIdentifiers() : {})) source.declarations.set(name, each);
  }
}

/** A variable that is assigned to moves into a box, so that old and new code see one value. */
export function boxVariables(program: Path, source: Source): void {
  for (const use of usesIn(program)) {
    const declaration = source.declarations.get(use.node.name);
    if (declaration?.isVariableDeclarator() && isReassigned(declaration))
      source.replace(use, `${use.node.name}.value`);
  }
}

function prepareVariable(declarator: Declarator, source: Source): void {
  const init = declarator.get('init') as Path;
  const name = Object.keys(declarator.get('id').getBindingIdentifiers()).join(', ');
  const id = `the variable ${name}`;
  const box = boxOf(id);
  if (isReassigned(declarator)) {
    source.part(id, true, declarator);
    if (init.node) source.wrap(init, `${box} value: (`, ') })');
    else source.wrap(declarator, '', ` = ${box} })`);
  } else if (init.node) {
    source.part(id, hasEffects(declarator), declarator);
    if (declarator.get('id').isIdentifier()) return source.keep(id, init, name);
    // It is the results that are kept: taking the value apart again might give others.
    const sign = source.edits.original.indexOf('=', declarator.node.id.end!);
    source.edits.update(sign, sign + 1, `) => [${name}])(`);
    source.wrap(declarator, `[${name}] = (${box} value: ((`, ') })).value');
  }
}

/** Prepares a statement that is neither an import, nor a list of exports, nor an element's class. */
export function prepareStatement(statement: Path, source: Source): void {
  if (statement.isVariableDeclaration()) {
    for (const declarator of statement.get('declarations')) prepareVariable(declarator, source);
  } else if (statement.isFunctionDeclaration() || statement.isClassDeclaration()) {
    const name = statement.node.id?.name;
    if (!name) return;
    const id = `the declaration of ${name}`;
    source.part(id, statement.isClassDeclaration() && hasEffects(statement), statement);
    source.wrap(statement, '', ` ${name} = (${boxOf(id)} value: ${name} })).value;`);
  } else if (statement.isExpression()) {
    source.keep('the export default', statement);
  } else if (!statement.isDeclaration() && !statement.isEmptyStatement()) {
    source.part('the code outside the classes', true, statement);
    source.wrap(statement, `if (${HOT}.first) { `, ' }');
  }
}
