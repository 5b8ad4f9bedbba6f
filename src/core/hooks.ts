// The layers meet through these members. Symbols keep them off the names that users can see or take.
//
// A layer has few fields and no private method, and keeps what few elements need in a WeakMap.
// Each field costs every element, and costs more once a plain decorated field has been deleted,
// which makes the engine keep the element's properties in a hash table.
import type { LitElement } from 'lit';
import type { Description } from './description.js';
import type { PropSet } from './props/prop-set.js';

export const description: unique symbol = Symbol();
export const propSet: unique symbol = Symbol();
export const activate: unique symbol = Symbol();
export const setUp: unique symbol = Symbol();
export const trace: unique symbol = Symbol();

/** The hooks. A layer that overrides a method calls `super`. */
export interface Hooks {
  /** What the element's class and options declare. */
  [description]: Description;
  /** The values of its props. */
  [propSet]: PropSet;
  /** Turns the element's listeners on or off. */
  [activate](on: boolean): void;
  /** Runs once, when the children are there and the first render is done. */
  [setUp](): void;
  /** Tells the `Logger` layer, if there is one, what the element does. */
  [trace]?(what: string, ...details: unknown[]): void;
}

/** An element as the layers see it. */
export type Host = LitElement & Hooks;
