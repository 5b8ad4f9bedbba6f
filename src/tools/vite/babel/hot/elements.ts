// Tells the classes of elements from other classes, by how they are written.
import type babel from '@babel/core';
import { usesIn, type Path, type Source } from './source.js';

/** A class that stands at the top level of a module. */
export type ClassPath = Path<babel.types.ClassDeclaration>;

/** The name of what an expression calls or is, as its own module exports it. */
export function calleeOf(expression: babel.types.Node, source: Source): string {
  const used = expression.type === 'CallExpression' ? expression.callee : expression;
  if (used.type === 'MemberExpression') return source.textOf({ node: used.property });
  return used.type === 'Identifier' ? (source.imports.get(used.name)?.name ?? used.name) : '';
}

/** The decorators of a class or a member, with their names. */
export function decoratorsOf(path: Path, source: Source): { name: string; expression: Path }[] {
  const decorators = (path.node as babel.types.Class).decorators
    ? (path.get('decorators') as Path<babel.types.Decorator>[])
    : [];
  return decorators.map((each) => ({
    name: calleeOf(each.node.expression, source),
    expression: each.get('expression'),
  }));
}

/** The classes that have a tag, and those that extend one of them or a base class of Lamella. */
export function findElements(statements: Path[], source: Source): ClassPath[] {
  const importsLamella = [...source.imports.values()].some(({ from }) => /^lamella(\/|$)/.test(from));
  const defined = statements.flatMap((statement) => {
    const call = statement.isExpressionStatement() ? statement.node.expression : undefined;
    const defines = call?.type === 'CallExpression' && calleeOf(call, source) === 'define';
    return importsLamella && defines ? usesIn(statement).map(({ node }) => node.name) : [];
  });

  const elements: ClassPath[] = [];
  function isBase({ node: { name } }: Path<babel.types.Identifier>): boolean {
    const imported = source.imports.get(name);
    if (imported) return imported.from === 'lamella' && /^(Core)?Component$/.test(imported.name);
    return elements.some(({ node }) => node.id?.name === name);
  }
  for (const statement of statements) {
    if (!statement.isClassDeclaration() || !statement.node.superClass) continue;
    const tagged = decoratorsOf(statement, source).some(
      ({ name }) => name === 'tag' || (importsLamella && name === 'customElement'),
    );
    const isDefined = defined.includes(statement.node.id?.name ?? '');
    const extendsElement = usesIn(statement.get('superClass') as Path).some(isBase);
    if (tagged || isDefined || extendsElement) elements.push(statement);
  }
  return elements;
}
