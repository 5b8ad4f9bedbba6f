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
    if (!(each.node as babel.types.VariableDeclarator).id) continue;
    const names = Object.keys((each.get('id') as Path).getBindingIdentifiers());
    for (const name of names) source.declarations.set(name, each);
  }
}

/** A variable that is assigned to moves into a box, so that old and new code see one value. */
export function boxVariables(program: Path, source: Source): void {
  for (const use of usesIn(program)) {
    const declaration = source.declarations.get(use.node.name);
    if (declaration?.isVariableDeclarator() && isReassigned(declaration)) {
      source.replace(use, `${use.node.name}.value`);
    }
  }
}

function prepareVariable(declarator: Declarator, source: Source): void {
  const init = declarator.get('init') as Path;
  const name = Object.keys(declarator.get('id').getBindingIdentifiers()).join(', ');
  const id = `the variable ${name}`;
  const box = boxOf(id);
  if (isReassigned(declarator)) {
    source.fixedPart(id, declarator);
    if (init.node) source.wrap(init, `${box} value: (`, ') })');
    else source.wrap(declarator, '', ` = ${box} })`);
  } else if (init.node) {
    if (hasEffects(declarator)) source.fixedPart(id, declarator);
    else source.updatablePart(id, declarator);
    if (declarator.get('id').isIdentifier()) return source.keep(id, init, name);
    // For a destructuring pattern, the variables' values are kept, because destructuring again might give others.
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
    if (statement.isClassDeclaration() && hasEffects(statement)) source.fixedPart(id, statement);
    else source.updatablePart(id, statement);
    source.wrap(statement, '', ` ${name} = (${boxOf(id)} value: ${name} })).value;`);
  } else if (statement.isExpression()) {
    source.keep('the export default', statement);
  } else if (!statement.isDeclaration() && !statement.isEmptyStatement()) {
    source.fixedPart('the code outside the classes', statement);
    source.wrap(statement, `if (${HOT}.first) { `, ' }');
  }
}
