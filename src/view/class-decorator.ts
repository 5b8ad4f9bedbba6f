import { LitElement } from 'lit';
import { onClass } from '../classes/adapter.js';
import { nameOf } from '../classes/members.js';
import type { Decorated, DecoratorArguments } from '../classes/protocols.js';

/** Runs `work` on the element class that a view decorator stands on. `work` may return what is wrong. */
export function onElement(
  label: string,
  args: DecoratorArguments,
  work: (Class: typeof LitElement, decorated: Decorated) => string | void,
): void {
  onClass(label, args, (Class: typeof LitElement, decorated) => {
    const fault =
      Class.prototype instanceof LitElement ? work(Class, decorated) : 'needs an element. Extend Component.';
    if (fault) throw new TypeError(`@${label} on ${nameOf(Class)} ${fault}`);
    DEV: {
      const tag = customElements.getName?.(Class);
      if (tag && globalThis.document?.getElementsByTagName(tag).length) {
        console.warn(
          `<${tag}> was in the page before @${label} ran, and was set up without it. Write @tag above it.`,
        );
      }
    }
  });
}
