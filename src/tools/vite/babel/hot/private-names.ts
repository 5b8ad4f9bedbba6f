// A `#private` name belongs to one evaluation of its class, so the methods of a later one could not reach the
// members of the live elements. In the dev server such a member has a symbol for its key, which stays the same.
import type babel from '@babel/core';
import type { ClassPath } from './elements.js';
import { HOT, quote, type Path, type Source } from './source.js';

type Member = babel.types.ClassPrivateProperty;

const memberNamed = (Class: babel.types.Class, name: string): Member[] =>
  (Class.body.body as Member[]).filter(({ key }) => key?.type === 'PrivateName' && key.id.name === name);

/** The code for the symbol that stands for `#name`. */
export const privateKey = (owner: string, name: string): string => `${HOT}.key(${quote(`${owner}.${name}`)})`;

/**
 * Rewrites the private names of a class. One with a decorator stays, since that can tell the difference.
 * So does a method of a class with an unknown decorator, which would find a symbol on the prototype.
 * Returns the members that use a name which stays.
 */
export function sharePrivateNames(
  Class: ClassPath,
  owner: string,
  source: Source,
  hasUnknownDecorator: boolean,
): Set<babel.types.Node> {
  const usersOfPrivateNames = new Set<babel.types.Node>();
  Class.get('body').traverse({
    PrivateName(path) {
      const { parent, node } = path;
      const declaring = path.findParent(
        (each) => each.isClass() && memberNamed(each.node, node.id.name).length > 0,
      );
      if (declaring?.node !== Class.node) return;
      const members = memberNamed(Class.node, node.id.name);
      const isDecorated = members.some(({ decorators }) => decorators?.length);
      const mayBeWrapped = hasUnknownDecorator && members.some(({ type }) => type.endsWith('Method'));
      if (isDecorated || mayBeWrapped) {
        usersOfPrivateNames.add((path.find((each) => each.parent === Class.node.body) as Path).node);
        return;
      }
      const key = privateKey(owner, `#${node.id.name}`);
      // In `#name in object`, the symbol takes no brackets.
      if (parent.type === 'BinaryExpression') {
        source.edits.update(node.start!, node.end!, key);
        return;
      }
      source.edits.update(node.start!, node.end!, `[${key}]`);
      const followsPlainDot =
        parent.type === 'MemberExpression' ||
        (parent.type === 'OptionalMemberExpression' && !parent.optional);
      if (followsPlainDot) {
        const dot = source.edits.original.lastIndexOf('.', node.start!);
        source.edits.update(dot, dot + 1, ' ');
      } else if (path.key === 'key') {
        // Without this, the bracket would continue a field that ends with no semicolon.
        source.edits.appendLeft(parent.start!, ';');
      }
    },
  });
  return usersOfPrivateNames;
}
