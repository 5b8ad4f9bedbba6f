import type { Path } from './source.js';

const ACTS = /^((Call|OptionalCall|New|Await|Import|Assignment|Update)Expression|Decorator|StaticBlock)$/;

/** Whether the code in it waits for a call or an instance. The tag of a template, such as `css`, is trusted. */
const isPassive = (path: Path): boolean =>
  path.isFunction() ||
  path.isTaggedTemplateExpression() ||
  (path.key === 'value' && path.parentPath!.isProperty() && 'static' in path.parent && !path.parent.static);

/** Whether evaluating what is inside `root` may do more than make a value. */
export function hasEffects(root: Path, isTrusted: (path: Path) => boolean = () => false): boolean {
  let found = false;
  root.traverse({
    enter(path) {
      if (isPassive(path)) path.skip();
      else if (ACTS.test(path.type) && !isTrusted(path)) found = true;
    },
  });
  return found;
}
