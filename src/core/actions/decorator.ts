import { declareMember, type HandlerDecorator, type MemberContext } from '../member-decorator.js';
import { connectActions } from './roots.js';

/** `@action`, bare or called. */
export interface ActionDecorator extends HandlerDecorator {
  (): HandlerDecorator;
}

function mark(target: unknown, context: MemberContext): void {
  declareMember('action', 'method or field', target, context, (description, name) => {
    description.actions = [...(description.actions ?? []), name];
    description.connectors.set('@action', connectActions);
  });
}

/**
 * Lets markup call the method: `<button data-action="click->step-counter#add">`.
 *
 * @example `@action add(event: Event) {}`
 */
export const action = ((...args: [unknown, MemberContext] | []) =>
  args.length ? mark(...args) : mark) as ActionDecorator;
