import { describeDecorated, type DecoratorArguments } from '../../classes/protocols.js';
import { tableOf } from '../kernel/blueprint.js';
import { declare } from '../kernel/classes.js';
import {
  declareMember,
  memberFor,
  type ElementDecorator,
  type HandlerDecorator,
} from '../kernel/decorators.js';
import type { Blueprint } from '../kernel/host.js';
import { warnOnBareClass, warnOnBareInstances } from './bare-class.js';
import { AsyncMethod } from './set-up.js';

const INSTEAD = 'load in a @whileConnected method';

function waitFor(blueprint: Blueprint, method: string): void {
  tableOf(blueprint, AsyncMethod).set('name', method);
}

/**
 * Makes `afterComponentRender` wait: on a class, for its `renderAsync()`; on a method, for that method.
 *
 * @example
 * ```ts
 * import { Component, renderAsync, tag } from 'lamella';
 *
 * @tag('fitted-text')
 * export class FittedText extends Component {
 *   @renderAsync
 *   async waitForFonts(): Promise<void> {
 *     await document.fonts.ready;
 *   }
 *
 *   afterComponentRender(): void {
 *     this.emit('measured', this.offsetWidth);
 *   }
 * }
 * ```
 */
export const renderAsync = ((...args: DecoratorArguments): void => {
  const { kind, value, withInstance } = describeDecorated(args);
  DEV: if (kind === 'class') warnOnBareInstances(value!, 'renderAsync', INSTEAD);
  else withInstance((element) => warnOnBareClass(element, 'renderAsync', INSTEAD));
  if (kind === 'class') declare(value!.prototype, (blueprint) => waitFor(blueprint, 'renderAsync'));
  else declareMember(memberFor('renderAsync', ['method'], args), waitFor);
}) as ElementDecorator & HandlerDecorator;
