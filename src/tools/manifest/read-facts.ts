import type * as ts from 'typescript';
import type { Facts } from './facts.js';
import { readEvents } from './read-events.js';
import { readProps } from './read-props.js';
import {
  argumentsOf,
  decoratorOf,
  descendantsOf,
  entriesOf,
  layersOf,
  textOf,
  type Compiler,
} from './syntax.js';

type Body = Omit<Facts, 'name'>;

function readClass(ts: Compiler, node: ts.ClassLikeDeclaration): Body {
  const base = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  return {
    parents: layersOf(ts, base?.expression),
    typeParameters: node.typeParameters?.map(({ name }) => name.text),
    props: readProps(ts, node),
    ...readEvents(ts, node),
  };
}

function readVariable(ts: Compiler, value: ts.CallExpression): Body | undefined {
  const [factory, options] = argumentsOf(ts, value, 'createMixin') ?? [];
  const layer = factory && descendantsOf(ts, factory).find(ts.isClassLike);
  if (layer) {
    return { ...readClass(ts, layer), parents: layersOf(ts, entriesOf(ts, options).get('requires')) };
  }
  const isStack = ['with', 'applyMixins', 'composeMixins'].some((callee) => argumentsOf(ts, value, callee));
  return isStack ? { parents: layersOf(ts, value), props: [], events: [] } : undefined;
}

/** The facts of a named class, a mixin, or a stack kept in a variable. */
export function readFacts(ts: Compiler, node: ts.Node): Facts | undefined {
  if (ts.isClassLike(node) && node.name) return { name: node.name.text, ...readClass(ts, node) };
  if (!ts.isVariableDeclaration(node) || !node.initializer || !ts.isCallExpression(node.initializer)) {
    return undefined;
  }
  const body = readVariable(ts, node.initializer);
  return body && { name: node.name.getText(), ...body };
}

/** The tag and the class that `@tag` or `define()` registers at this node. */
export function readDefinition(ts: Compiler, node: ts.Node): { tag: string; className: string } | undefined {
  const [tagNode, classNode] = ts.isClassDeclaration(node)
    ? [decoratorOf(ts, node, 'tag')?.[0], node.name]
    : (argumentsOf(ts, node, 'define') ?? []);
  const tag = textOf(ts, tagNode);
  if (!tag || !classNode || !ts.isIdentifier(classNode)) return undefined;
  return { tag, className: classNode.text };
}
