// A decorator runs while its class is being made, and a standard member decorator never sees the class.
// So decorators only record declarations, which are applied when the class is complete: when it is
// defined, or at the latest when its first instance is made.
import type { LitElement } from 'lit';
import { obtain } from '../../shared/obtain.js';
import { derive, hooksOf } from './blueprint.js';
import type { Blueprint } from './host.js';

/** What one decorator adds to the blueprint of its class. */
export type Declaration = (blueprint: Blueprint) => void;

/** The key of a static `Declaration` that applies to a class and to each subclass, before their decorators. */
export const PREPARE: unique symbol = Symbol();

/** What decorators have recorded. The key is the class's prototype, or under standard decorators its metadata. */
const declarations = new WeakMap<object, Declaration[]>();

/** The blueprints of the complete classes, by prototype. */
export const blueprints: WeakMap<object, Blueprint> = new WeakMap();

/** In the development build, all the blueprints that were made, so that a hot update finds those of subclasses. */
export const everyBlueprint: Blueprint[] = [];

/** Records a declaration for a prototype or metadata. For a class that is already complete, it applies at once. */
export function declare(owner: object, declaration: Declaration): void {
  const blueprint = blueprints.get(owner);
  if (!blueprint) {
    obtain(declarations, owner, () => []).push(declaration);
    return;
  }
  declaration(blueprint);
  // The hooks are made anew, from the changed tables.
  blueprint.hooks = undefined;
  hooksOf(blueprint);
}

/** What the class's own decorators have recorded. */
function declarationsOf(Class: typeof LitElement): Declaration[] {
  const metadata = Object.hasOwn(Class, Symbol.metadata) ? Class[Symbol.metadata] : null;
  const owners = metadata ? [metadata, Class.prototype] : [Class.prototype];
  return owners.flatMap((owner) => declarations.get(owner) ?? []);
}

/** Whether the class extends a Lit element, of any copy of Lit. */
export function isLitClass(Class: object): Class is typeof LitElement {
  return 'addInitializer' in Class;
}

/** The blueprint of `Class`. The first call completes the class, from its parent's and its own declarations. */
export function blueprintOf(Class: typeof LitElement & { [PREPARE]?: Declaration }): Blueprint {
  const known = blueprints.get(Class.prototype);
  if (known) return known;
  const Parent: object = Object.getPrototypeOf(Class);
  const blueprint = derive(Class, isLitClass(Parent) ? blueprintOf(Parent) : undefined);
  Class[PREPARE]?.(blueprint);
  for (const declaration of declarationsOf(Class)) declaration(blueprint);
  blueprints.set(Class.prototype, blueprint);
  DEV: everyBlueprint.push(blueprint);
  return blueprint;
}
