// On a bare Lit class, a standard decorator can override neither `observedAttributes` nor
// `attributeChangedCallback` before the browser has read them. So Lit observes the attribute, as that of
// a property with a private key, and hands its text to that property's setter.
import type { PropertyDeclaration, ReactiveElement } from 'lit';
import { declareLitProperty } from '../../shared/lit-internals.js';
import { declare } from '../kernel/classes.js';
import { classKeyOf, type Member } from '../kernel/decorators.js';
import { HOOKS, type Host } from '../kernel/host.js';

function addLitProperty(member: Member, key: symbol, options: PropertyDeclaration): void {
  const Class = member.holder?.constructor as (typeof ReactiveElement & CustomElementConstructor) | undefined;
  // A standard decorator sees only the metadata of its class.
  if (!Class) return declareLitProperty(classKeyOf(member), key, options);
  DEV: {
    const tag = customElements.getName?.(Class);
    if (tag) {
      console.warn(
        `<${tag}> ${member.name} cannot follow its attribute. Declare the prop before the class is defined.`,
      );
    }
  }
  Class.createProperty?.(key, options);
}

/** Has the attribute of a decorated member reach the element's hooks. */
export function observeThroughLit(member: Member, attribute: string): void {
  const key = Symbol();
  addLitProperty(member, key, { attribute, noAccessor: true });
  declare(classKeyOf(member), ({ Class }) => {
    Object.defineProperty(Class.prototype, key, {
      set(this: Host, text: string | null) {
        this[HOOKS].attribute?.(this, attribute, text);
      },
    });
  });
}
