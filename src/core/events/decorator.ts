import type { DecoratorArguments } from '../../classes/protocols.js';
import { warnOfUnknownKeys } from '../../shared/spelling.js';
import { offerRebind } from '../hot/rebind.js';
import { declareMember, memberFor } from '../kernel/decorators.js';
import { EVENT_KEYS, type UiEventOptions } from './binding.js';
import { addBinding } from './declare.js';
import type { UiEventDecorator } from './types.js';

/**
 * Calls the method for `events` on `target` while the element is connected. `target` is a ui
 * element's name, `'this'`, `'window'`, `'document'`, `'outside'`, or a CSS selector.
 *
 * @example
 * ```html
 * <quick-search><input aria-label="Search" /></quick-search>
 * ```
 *
 * ```ts
 * import { Component, tag, uiEvent } from 'lamella';
 *
 * @tag('quick-search')
 * export class QuickSearch extends Component {
 *   @uiEvent('document', 'keydown.ctrl+k', { prevent: true })
 *   open(): void {
 *     this.querySelector('input')?.focus();
 *   }
 * }
 * ```
 */
export function uiEvent<Target extends string, const Events extends string | readonly string[]>(
  target: Target,
  events: Events,
  options?: UiEventOptions,
): UiEventDecorator<Target, Events> {
  DEV: offerRebind();
  return (...args: DecoratorArguments) => {
    declareMember(memberFor('uiEvent', ['method', 'field'], args), (blueprint, name) => {
      DEV: {
        warnOfUnknownKeys(`@uiEvent ${String(name)}`, options, EVENT_KEYS);
        const tag = blueprint.hooks && customElements.getName?.(blueprint.Class);
        if (tag && globalThis.document?.getElementsByTagName(tag).length) {
          console.warn(
            `<${tag}> was in the page before @uiEvent ${name} ran, and will not listen until it is connected again. Apply it before the class is defined.`,
          );
        }
      }
      addBinding(blueprint, name, name, target, events, options);
    });
  };
}
