// What a prepared module tells the browser's side of hot updates.

/** The event by which a page tells the dev server why it reloads. */
export const RELOAD_EVENT = 'lamella:reload';

/** The event by which the dev server tells a page of a reason that only the module graph shows. */
export const OBSTACLE_EVENT = 'lamella:obstacle';

/** The data of that event. */
export interface Obstacle {
  /** The element's file that cannot follow the save. */
  element: string;
  /** The file that the message names. */
  file: string;
  reason: string;
}

/** The event by which the dev server names the saved file, ahead of its update. */
export const SAVE_EVENT = 'lamella:save';

/** A piece of a module that is compared from one save to the next. Its name is worded for a message. */
export interface Part {
  /** Stands for its text, and the text of all that it uses in the module. */
  hash: string;
  /** Each reads an imported value that it uses, directly or not. */
  imports: (() => unknown)[];
  /** The names of the members that it may call. */
  members: string[];
  /** Whether it has run for good, so that only a reload can change it. */
  fixed: boolean;
}

/** A method, getter or setter that a save can change. */
export interface Method {
  /** The name of its part. */
  id: string;
  /** Its name as it is written. */
  name: string;
  key: PropertyKey;
  /** Where its function is in the property descriptor. */
  descriptorKey: 'value' | 'get' | 'set';
  isStatic: boolean;
  /** Whether a decorator may have put another function in its place. */
  wrapped: boolean;
  /** What has it run again after a change: the render, or the new start of a `@whileConnected`. */
  repeatedBy?: 'render' | 'restart';
}

/** What a save can change in an element's class. */
export interface Outline {
  methods: Method[];
  /** The members that have `@uiEvent` or `@whileConnected`. */
  handlers: string[];
}

/** The names of the parts that every class has. */
export const partsOf = (name: string): Record<'styles' | 'handlers' | 'template', string> => ({
  styles: `the styles of ${name}`,
  handlers: `the handlers of ${name}`,
  template: `the @template of ${name}`,
});
