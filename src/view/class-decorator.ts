import { LitElement } from 'lit';
import { onClass, type Use } from '../decorators/adapter.js';
import { nameOf } from '../decorators/members.js';

/** Runs `work` on the element class that a view decorator stands on. `work` may return what is wrong. */
export function onElement(label: string, use: Use, work: (Class: typeof LitElement) => string | void): void {
  onClass(label, use, (Class: typeof LitElement) => {
    const fault = Class.prototype instanceof LitElement ? work(Class) : 'needs an element. Extend Component.';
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
