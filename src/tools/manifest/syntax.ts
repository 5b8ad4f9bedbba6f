import type * as ts from 'typescript';

/** The analyzer hands over its own TypeScript, whose node kinds differ from any other version's. */
export type Compiler = typeof ts;

/** The text of a string literal. */
export const textOf = (ts: Compiler, node?: ts.Node): string | undefined =>
  node && ts.isStringLiteralLike(node) ? node.text : undefined;

/** The name of a member, without its quotes. */
export const nameOf = (node: ts.Node): string => node.getText().replace(/^(['"])(.*)\1$/, '$2');

/** The arguments of a call of `callee`, which may be qualified, as in `Lamella.define`. */
export const argumentsOf = (
  ts: Compiler,
  node: ts.Node,
  callee: string,
): readonly ts.Expression[] | undefined =>
  ts.isCallExpression(node) && `.${node.expression.getText()}`.endsWith(`.${callee}`)
    ? node.arguments
    : undefined;

/** The arguments of a node's `@name` decorator; none when it is bare, and `undefined` when it is absent. */
export function decoratorOf(
  ts: Compiler,
  node: ts.HasDecorators,
  name: string,
): readonly ts.Expression[] | undefined {
  return (ts.getDecorators(node) ?? [])
    .map(({ expression }) => (expression.getText() === name ? [] : argumentsOf(ts, expression, name)))
    .find(Boolean);
}

/** The `key: value` entries of an object literal. */
export function entriesOf(ts: Compiler, node?: ts.Node): Map<string, ts.Expression> {
  if (node && (ts.isAsExpression(node) || ts.isSatisfiesExpression(node))) {
    return entriesOf(ts, node.expression);
  }
  const entries =
    node && ts.isObjectLiteralExpression(node) ? node.properties.filter(ts.isPropertyAssignment) : [];
  return new Map(entries.map(({ name, initializer }) => [nameOf(name), initializer]));
}

/** The prose of a node's doc comment. */
export const commentOf = (ts: Compiler, node: ts.Node): string | undefined =>
  ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.comment);

/** Every node below this one. */
export function descendantsOf(ts: Compiler, node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  ts.forEachChild(node, (child) => {
    found.push(child);
    descendantsOf(ts, child, found);
  });
  return found;
}

/** The names in a stack, base first: `Component.with(A, B)`, `applyMixins(Component, [A, B])` or `B(A(Component))`. */
export function layersOf(ts: Compiler, node?: ts.Expression): string[] {
  if (!node) return [];
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap((element) => layersOf(ts, element));
  if (ts.isPropertyAccessExpression(node)) return [node.name.text];
  if (!ts.isCallExpression(node)) return ts.isIdentifier(node) ? [node.text] : [];
  const given = node.arguments.flatMap((argument) => layersOf(ts, argument));
  const callee = node.expression;
  if (ts.isPropertyAccessExpression(callee) && callee.name.text === 'with') {
    return [...layersOf(ts, callee.expression), ...given];
  }
  return [
    ...given,
    ...layersOf(ts, callee).filter((name) => !/^(applyMixins|composeMixins|extendable)$/.test(name)),
  ];
}
