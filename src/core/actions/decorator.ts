import type { DecoratorArguments } from '../../classes/protocols.js';
import { tableOf } from '../kernel/blueprint.js';
import { Connectors } from '../kernel/connectors.js';
import { declareMember, memberFor, type HandlerDecorator } from '../kernel/decorators.js';
import { Actions, connectActions } from './roots.js';

/** `@action`, bare or called. */
export interface ActionDecorator extends HandlerDecorator {
  (): HandlerDecorator;
}

function decorate(...args: DecoratorArguments): void {
  declareMember(memberFor('action', ['method', 'field'], args), (blueprint, name) => {
    tableOf(blueprint, Actions).set(name, true);
    tableOf(blueprint, Connectors).set('@action', connectActions);
  });
}

/**
 * Lets markup call the method: `<button data-action="click->step-counter#add">`.
 *
 * @example
 * ```html
 * <info-note>Saved. <button data-action="click->info-note#dismiss">OK</button></info-note>
 * ```
 *
 * ```ts
 * import { action, Component, tag } from 'lamella';
 *
 * @tag('info-note')
 * export class InfoNote extends Component {
 *   @action
 *   dismiss(): void {
 *     this.remove();
 *   }
 * }
 * ```
 */
export const action = ((...args: DecoratorArguments) =>
  args.length > 0 ? decorate(...args) : decorate) as ActionDecorator;
