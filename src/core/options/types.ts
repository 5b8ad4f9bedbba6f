import type { UiEventOptions } from '../events/binding.js';
import type { StateReactions } from '../local-state/types.js';
import type { PropOptions } from '../props/types.js';

/** One entry of the `events` option: the arguments of `@uiEvent`, and the method. */
export interface EventDeclaration {
  /** The event's name, with any key filter, or several names. */
  event: string | readonly string[];
  /** A ui element's name, `'this'`, `'window'`, `'document'`, `'outside'`, or a CSS selector. */
  target: string;
  /** A method's name, or a function. */
  handler: string | ((event: never) => void);
  /** The same as those of `@uiEvent`. */
  options?: UiEventOptions;
}

/** What the constructor takes: the same things as the decorators, for code with no compiler. */
export interface ComponentOptions<State = Record<string, unknown>> {
  /** Selectors by name. One that ends in `' :-one'` gives the first match, any other an array. */
  ui?: Record<string, string>;
  /** The handlers, each as `{ event, target, handler, options }`. They work as with `@uiEvent`. */
  events?: readonly EventDeclaration[];
  /** Each prop's options, or just its default. */
  props?: Record<string, PropOptions | string | number | boolean | null | undefined | object>;
  /** What the local state starts as. Each instance gets its own copy. */
  initialStates?: State;
  /** For each key of the local state, or `'*'` for any, the methods or functions to call when it changes. */
  reactions?: StateReactions<State>;
  /** Whether to render into a shadow root. By default, it does if the class has a `render()`. */
  useShadowDOM?: boolean;
  /** Makes set-up wait for `renderAsync()`. By default `false`. */
  asyncRendering?: boolean;
  /** Methods to call as `@whileConnected` does. */
  whileConnected?: readonly string[];
  /** Makes a light-DOM template go after the children instead of replacing them. By default `false`. */
  preserveChildren?: boolean;
}
