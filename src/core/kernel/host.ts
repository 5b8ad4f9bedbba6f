// What the kernel keeps on an element. Symbols keep it off the names that users can see or take.
import type { LitElement, ReactiveElement } from 'lit';

export const BLUEPRINT: unique symbol = Symbol();
export const HOOKS: unique symbol = Symbol();
export const STAGE: unique symbol = Symbol();
export const TRACE: unique symbol = Symbol();

// The stages of an element's life, in their order.
export const CONSTRUCTING = 0;
/** Its constructors are known to have ended. */
export const CONSTRUCTED = 1;
/** It has been connected at least once. */
export const STARTED = 2;
/** Its first render is done, and its features are set up. */
export const READY = 3;

/** An element as the features see it. */
export interface Host extends ReactiveElement {
  [BLUEPRINT]: Blueprint;
  /**
   * The blueprint's hooks as they were at the last connect. The hooks that started something must be the ones to end
   * it.
   */
  [HOOKS]: Hooks;
  [STAGE]: number;
  /** Tells the `Logger` layer, if there is one, what the element does. */
  [TRACE]?(what: string, ...details: unknown[]): void;
}

/** The moments in an element's life at which a feature can act. */
export interface Hooks {
  /** Before the class's fields are set. */
  create?(host: Host): void;
  /** Once the constructors are known to have ended. */
  constructed?(host: Host): void;
  /** An observed attribute was set or removed. Returns whether to keep that from Lit. */
  attribute?(host: Host, name: string, text: string | null): boolean | undefined;
  /** At the first connect. */
  start?(host: Host): void;
  /** After `start`. Reports what is wrong with the declarations, and returns the first such error. */
  check?(host: Host): Error | undefined;
  /** Listeners and observers go on or off. */
  activate?(host: Host, isOn: boolean): void;
  /** Before each render. */
  update?(host: Host): void;
  /** After each render, and after an update that was refused. */
  rendered?(host: Host): void;
  /** Once, when the first render is done. */
  setUp?(host: Host): void;
  /** Right after `setUp`, with `isFirst`, and after each later update. */
  react?(host: Host, isFirst?: boolean): void;
  /** Once, when the set-up has ended, the class's own part of it included. */
  ready?(host: Host): void;
}

/**
 * Turns one class's table of a feature into the hooks that run it. It is called once per class, and
 * is also the key of that table.
 */
export type Feature<Entry> = (table: Map<string, Entry>, blueprint: Blueprint) => Hooks | void;

/** The key of a table that has no hooks of its own, and that other code looks things up in. It is an empty object. */
export interface Table<Entry> {
  /** Never set. It tells the compiler what the table holds. */
  readonly entries?: Map<string, Entry>;
}

/** What a blueprint keeps a table under. */
export type TableKey<Entry> = Feature<Entry> | Table<Entry>;

/** What a class declares, in tables. Its instances share it. */
export interface Blueprint {
  /** The class, on whose prototype accessors go. */
  Class: typeof LitElement;
  tables: Map<object, Map<string, never>>;
  /** The hooks of all its features together, made on first use. */
  hooks?: Hooks;
  /** Whether the class is known to call `markConstructed` right at the end of its constructors. */
  reportsConstructed?: boolean;
}
