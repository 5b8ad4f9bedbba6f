import { LitElement } from 'lit';
import { obtain } from '../shared/obtain.js';
import { derive, type Description } from './description.js';
import { addStaticProps } from './props/declare.js';

/** What one decorator adds to the description of its class. */
export type Declaration = (description: Description) => void;

// Keyed by prototype, which a proxy of the class shares, or by decorator metadata: a standard member
// decorator never sees its class.
const declarations = new WeakMap<object, Declaration[]>();

/** The descriptions made so far, by prototype. */
export const descriptions: WeakMap<object, Description> = new WeakMap();

/** Records a declaration for a prototype or metadata. It can come after the class was defined, and then applies at once. */
export function declare(owner: object, declaration: Declaration): void {
  const description = descriptions.get(owner);
  if (description) {
    Object.assign(description.cache, { late: true, props: undefined, requiredUi: undefined, checked: false });
    declaration(description);
  } else obtain(declarations, owner, () => []).push(declaration);
}

/** The description of `Class`, made on first use from its parent's and its own declarations. */
export function describeClass(Class: typeof LitElement): Description {
  let description = descriptions.get(Class.prototype);
  if (!description) {
    const Parent = Object.getPrototypeOf(Class) as typeof LitElement;
    description = derive(Parent.prototype instanceof LitElement ? describeClass(Parent) : undefined, Class);
    addStaticProps(description, Parent);
    for (const owner of [Object.hasOwn(Class, Symbol.metadata) && Class[Symbol.metadata], Class.prototype]) {
      for (const declaration of declarations.get(owner as object) ?? []) declaration(description);
    }
    descriptions.set(Class.prototype, description);
  }
  return description;
}
