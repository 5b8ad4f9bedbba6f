import { CommentTag, makeRecursiveVisitor, ReflectionKind } from 'typedoc';
import { exportsOf } from './arrange.mjs';

/** The exports that these types name. */
function exportsIn(types) {
  const found = [];
  const visitor = makeRecursiveVisitor({ reference: ({ reflection }) => void found.push(reflection) });
  for (const type of types) type?.visit(visitor);
  return found.filter((reflection) => reflection?.parent.kindOf(ReflectionKind.Module));
}

const parameterTypesOf = ({ signatures = [] }) =>
  signatures.flatMap(({ parameters = [] }) => parameters.map(({ type }) => type));

/**
 * A constant's type is shown as code, with no links. This adds them, so that `FormControl` leads to its members,
 * and `prop` by way of its call to its options.
 */
export function addTypeLinks(project) {
  for (const constant of exportsOf(project).filter((each) => each.kindOf(ReflectionKind.Variable))) {
    const named = exportsIn([constant.type]);
    const targets = new Set([...named, ...exportsIn(named.flatMap(parameterTypesOf))]);
    const list = [...targets].flatMap((target) => [
      { kind: 'text', text: '\n- ' },
      { kind: 'inline-tag', tag: '@linkcode', text: target.name, target },
    ]);
    if (list.length > 0) constant.comment?.blockTags.push(new CommentTag('@types', list));
  }
}
