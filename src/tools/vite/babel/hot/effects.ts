import type { Path } from './source.js';

const MAY_HAVE_EFFECT =
  /^((Call|OptionalCall|New|Await|Import|Assignment|Update)Expression|Decorator|StaticBlock)$/;

function isInstanceFieldValue({ key, parent, parentPath }: Path): boolean {
  return key === 'value' && parentPath!.isProperty() && 'static' in parent && !parent.static;
}

/** Whether the code runs only on a later call, or for an instance. A template's tag, such as `css`, counts as harmless. */
const isPassive = (path: Path): boolean =>
  path.isFunction() || path.isTaggedTemplateExpression() || isInstanceFieldValue(path);

/** Whether evaluating what is inside `root` may do more than make a value. */
export function hasEffects(root: Path, isTrusted: (path: Path) => boolean = () => false): boolean {
  let found = false;
  root.traverse({
    enter(path) {
      if (isPassive(path)) path.skip();
      else if (MAY_HAVE_EFFECT.test(path.type) && !isTrusted(path)) found = true;
    },
  });
  return found;
}
