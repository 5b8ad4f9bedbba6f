// The options object is a second front end to the features that the decorators use.
import { resolve, type Callback } from '../../shared/guard.js';
import { addBinding } from '../events/declare.js';
import { derive, entryOf, tableOf } from '../kernel/blueprint.js';
import { addCheck, checkMethods } from '../kernel/checks.js';
import { everyBlueprint } from '../kernel/classes.js';
import { Fields } from '../kernel/fields.js';
import type { Blueprint, Host } from '../kernel/host.js';
import { addProp } from '../props/declare.js';
import { RenderSettings } from '../rendering/layer.js';
import { AsyncMethod } from '../set-up/set-up.js';
import { addWhileConnected } from '../set-up/while-connected.js';
import { addUi } from '../ui/declare.js';
import { OPTION_KEYS, warnOfOptionKeys } from './keys.js';
import { toPropOptions } from './props.js';
import type { ComponentOptions } from './types.js';

/** The options that each element's constructors passed. */
export type OptionsList = (ComponentOptions | undefined)[];

/** A blueprint that has a class's options too. */
export interface OptionsBlueprint extends Blueprint {
  /** Each element's own options. They are kept only if they hold functions, since those may close over their instance. */
  lists?: WeakMap<Host, OptionsList>;
}

const FIRST_MATCH = ':-one';

/** Finds a handler or a reaction in an options object. */
type Picker = (options: ComponentOptions | undefined) => unknown;

/** One of the options objects that the first instance was given. */
interface Source {
  blueprint: OptionsBlueprint;
  options: ComponentOptions;
  /** Its place in the list that each instance is given. */
  index: number;
}

/** The callback for all instances. A function may close over its instance, so each element calls the one in its own options. */
function sharedCallback({ blueprint, options, index }: Source, pick: Picker): Callback {
  const callback = pick(options) as Callback | undefined;
  if (typeof callback !== 'function') return callback ?? '';
  blueprint.lists ??= new WeakMap();
  const { lists } = blueprint;
  return function (this: Host, ...args: never[]): void {
    const ownOptions = lists.get(this)?.[index];
    const own = resolve(this, pick(ownOptions)) as typeof callback | undefined;
    own?.apply(this, args);
  };
}

function addUiOption({ blueprint, options }: Source): void {
  for (const [name, text] of Object.entries(options.ui ?? {})) {
    const selector = String(text).trim();
    const one = selector.endsWith(FIRST_MATCH);
    addUi(blueprint, name, { selector: one ? selector.slice(0, -FIRST_MATCH.length) : selector, one });
  }
}

function addEventsOption(source: Source): void {
  source.options.events?.forEach(({ target = '', event, handler, options }, position) => {
    const member = typeof handler === 'string' ? handler : `handler ${source.index}.${position}`;
    const callback = sharedCallback(source, (own) => own?.events?.[position]?.handler);
    addBinding(source.blueprint, member, callback, target, event, options);
  });
}

function addPropsOption(source: Source, base: Blueprint): void {
  for (const name in source.options.props) {
    // The option overrides an inherited `@prop` of the same name, but not one of the element's own class. Which class
    // in the chain passed the option cannot be known.
    const isDecorated = entryOf(base, Fields, name)?.Class === base.Class;
    if (isDecorated) continue;
    const reactionsIn = (options?: ComponentOptions): unknown[] =>
      [toPropOptions(options?.props?.[name]).reactions].flat();
    const prop = { ...toPropOptions(source.options.props[name]) };
    if (prop.reactions) {
      prop.reactions = reactionsIn(source.options).map((_, position) =>
        sharedCallback(source, (own) => reactionsIn(own)[position]),
      );
    }
    addProp(source.blueprint, name, prop, { fromOptions: true });
  }
}

function addOtherOptions({ blueprint, options }: Source): void {
  const { reactions = {}, whileConnected = [], asyncRendering } = options;
  for (const [key, names = []] of Object.entries(reactions)) {
    addCheck(blueprint, `reactions.${key}`, (host) => checkMethods(host, [names].flat()));
  }
  for (const name of [whileConnected].flat()) addWhileConnected(blueprint, name);
  if (asyncRendering !== undefined) {
    tableOf(blueprint, AsyncMethod).set('name', asyncRendering ? 'renderAsync' : '');
  }
  for (const key of ['useShadowDOM', 'preserveChildren'] as const) {
    const value = options[key];
    if (value != null) tableOf(blueprint, RenderSettings).set(key, value);
  }
  for (const key of Object.keys(options)) {
    if (!Object.hasOwn(OPTION_KEYS, key)) addCheck(blueprint, key, () => 'there is no such option.');
  }
}

/** `base` with the first instance's options added, which stand for the class. */
export function withOptions(base: Blueprint, list: OptionsList): OptionsBlueprint {
  const blueprint: OptionsBlueprint = {
    ...derive(base.Class, base),
    reportsConstructed: base.reportsConstructed,
  };
  DEV: everyBlueprint.push(blueprint);
  list.forEach((options, index) => {
    const source = { blueprint, options: options ?? {}, index };
    DEV: warnOfOptionKeys(base, source.options);
    addUiOption(source);
    addEventsOption(source);
    addPropsOption(source, base);
    addOtherOptions(source);
  });
  return blueprint;
}
