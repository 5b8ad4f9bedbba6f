// The layers meet through these methods. Symbols keep them off the names that users can see or take.
import type { LitElement } from 'lit';
import type { Description } from './description.js';

export const description: unique symbol = Symbol();
export const settle: unique symbol = Symbol();
export const activate: unique symbol = Symbol();
export const setUp: unique symbol = Symbol();
export const trace: unique symbol = Symbol();
export const readProp: unique symbol = Symbol();
export const writeProp: unique symbol = Symbol();
export const setDefault: unique symbol = Symbol();
export const defaultOf: unique symbol = Symbol();
export const pullAttributes: unique symbol = Symbol();

/** The hooks. A layer that overrides one calls `super`. */
export interface Hooks {
  /** What the element's class and options declare. */
  [description]: Description;
  /** Runs once, as soon as the constructors are known to have ended. */
  [settle](): void;
  /** Turns the element's listeners on or off. */
  [activate](on: boolean): void;
  /** Runs once, when the children are there and the first render is done. */
  [setUp](): void;
  /** Tells the `Logger` layer, if there is one, what the element does. */
  [trace]?(what: string, ...details: unknown[]): void;
  [readProp](name: string): unknown;
  [writeProp](name: string, value: unknown): void;
  /** Hands over a field's initial value, and returns the prop's value. */
  [setDefault]?(name: string, value: unknown): unknown;
  [defaultOf](name: string): unknown;
  /** Reads the attributes that the browser does not report through `attributeChangedCallback`. */
  [pullAttributes](): void;
}

/** An element as the layers see it. */
export type Host = LitElement & Hooks;
