import { declare } from '../declarations.js';
import {
  declareMember,
  type ElementDecorator,
  type HandlerDecorator,
  type MemberContext,
} from '../member-decorator.js';

/**
 * Makes `afterComponentRender` wait: on a class, for its `renderAsync()`; on a method, for that method.
 *
 * @example
 * ```ts
 * @renderAsync
 * class UserCard extends Component {
 *   async renderAsync() {}
 * }
 * ```
 */
export const renderAsync = ((target: object, context?: MemberContext | ClassDecoratorContext): void => {
  if (!context || (typeof context === 'object' && context.kind === 'class')) {
    declare(
      (target as typeof HTMLElement).prototype,
      (description) => (description.asyncMethod = 'renderAsync'),
    );
  } else {
    declareMember(
      'renderAsync',
      'method',
      target,
      context,
      (description, name) => (description.asyncMethod = name),
    );
  }
}) as ElementDecorator & HandlerDecorator;
