import type { Callback } from '../shared/guard.js';
import { checkMethods, derive, type Description } from './description.js';
import { addBinding, type UiEventOptions } from './events/declare.js';
import { addProp, toPropOptions } from './props/declare.js';
import type { PropOptions } from './props/types.js';
import { addUi } from './ui/query.js';

/** A method's name, or a function that gets the whole local state. */
export type StateReaction<State> = string | ((state: State) => void);

/** The reactions to each key of the local state, or with `'*'` to any key. */
export type StateReactions<State> = { [Key in keyof State | '*']?: readonly StateReaction<State>[] };

/** One entry of the `events` option: the arguments of `@uiEvent`, and the method. */
export interface EventDeclaration {
  event: string | readonly string[];
  target: string;
  handler: string | ((event: never) => void);
  options?: UiEventOptions;
}

/** What the constructor takes: the same things as the decorators, for code with no compiler. */
export interface ComponentOptions<State = Record<string, unknown>> {
  /** Selectors by name. One that ends in `' :-one'` gives the first match, any other an array. */
  ui?: Record<string, string>;
  events?: readonly EventDeclaration[];
  /** Each prop's options, or just its default. */
  props?: Record<string, PropOptions | string | number | boolean | null | undefined | object>;
  initialStates?: State;
  reactions?: StateReactions<State>;
  /** Overrides the choice between a shadow root and the light DOM. */
  useShadowDOM?: boolean;
  /** Makes set-up wait for `renderAsync()`. */
  asyncRendering?: boolean;
  /** Makes a light-DOM template go after the children instead of replacing them. */
  preserveChildren?: boolean;
}

const FIRST_MATCH = ':-one';

/**
 * `base` with the constructors' options added. The first instance's options stand for the class,
 * unless they hold functions, which may close over that instance.
 */
export function describeOptions(base: Description, list: (ComponentOptions | undefined)[]): Description {
  if (base.cache.withOptions) return base.cache.withOptions;
  const description = derive(base, base.Class);
  description.cache = { late: true, settlesAtOnce: base.cache.settlesAtOnce };
  const callbacks: Callback[] = [];

  for (const {
    ui = {},
    events = [],
    props = {},
    reactions = {},
    useShadowDOM,
    preserveChildren,
    asyncRendering,
    ...rest
  } of list.map((options) => options ?? {})) {
    for (const key in rest) {
      if (key !== 'initialStates')
        description.checks.set(key, () => 'there is no such option. Correct the name.');
    }
    for (const [name, text] of Object.entries(ui)) {
      const selector = String(text).trim();
      const one = selector.endsWith(FIRST_MATCH);
      addUi(description, name, { selector: one ? selector.slice(0, -FIRST_MATCH.length) : selector, one });
    }
    for (const { target = '', event, handler, options } of events) {
      addBinding(description, handler, target, event, options);
      callbacks.push(handler);
    }
    for (const [name, given] of Object.entries(props)) {
      const options = toPropOptions(given);
      // Which class passed the options is unknown, so only the last class's own decorators outrank them.
      if (base.fields.get(name) !== base.Class) addProp(description, name, { ...options, fromOptions: true });
      callbacks.push(...(options.reactions ?? []));
    }
    for (const [key, names = []] of Object.entries(reactions)) {
      description.checks.set(`reactions.${key}`, (host) => checkMethods(host, [names].flat()));
    }
    description.useShadowDOM = useShadowDOM ?? description.useShadowDOM;
    description.preserveChildren = preserveChildren ?? description.preserveChildren;
    if (asyncRendering !== undefined) description.asyncMethod = asyncRendering ? 'renderAsync' : '';
  }
  if (callbacks.every((callback) => typeof callback === 'string')) base.cache.withOptions = description;
  return description;
}
