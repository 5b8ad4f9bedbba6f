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
import { warnOfOptionKeys } from './keys.js';
import { toPropOptions } from './props.js';
import type { ComponentOptions } from './types.js';

/** The options that each element's constructors passed. */
export type OptionsList = (ComponentOptions | undefined)[];

/** A blueprint that has a class's options too. */
export interface OptionsBlueprint extends Blueprint {
  /** If the options hold functions, which may close over their instance: each element's own. */
  lists?: WeakMap<Host, OptionsList>;
}

const FIRST_MATCH = ':-one';

/** `base` with the first instance's options added, which stand for the class. */
export function describeOptions(base: Blueprint, list: OptionsList): OptionsBlueprint {
  const blueprint: OptionsBlueprint = { ...derive(base.Class, base), settles: base.settles };
  DEV: everyBlueprint.push(blueprint);

  list.forEach((options = {}, index) => {
    /** A name as it is. In place of a function, one that calls what `pick` finds in the element's own options. */
    function own(pick: (options?: ComponentOptions) => unknown): Callback {
      const callback = pick(options) as Callback;
      if (typeof callback !== 'function') return callback ?? '';
      const lists = (blueprint.lists ??= new WeakMap());
      return function (this: Host, ...args: never[]): void {
        (resolve(this, pick(lists.get(this)![index])) as typeof callback)?.apply(this, args);
      };
    }

    DEV: warnOfOptionKeys(base, options ?? {});
    const {
      ui = {},
      events = [],
      props = {},
      reactions = {},
      asyncRendering,
      whileConnected = [],
      ...rest
    } = options ?? {};
    for (const [name, text] of Object.entries(ui)) {
      const selector = String(text).trim();
      const one = selector.endsWith(FIRST_MATCH);
      addUi(blueprint, name, { selector: one ? selector.slice(0, -FIRST_MATCH.length) : selector, one });
    }
    events.forEach(({ target = '', event, handler, options: how }, at) => {
      const member = typeof handler === 'string' ? handler : `handler ${index}.${at}`;
      addBinding(
        blueprint,
        member,
        own((options) => options?.events?.[at]?.handler),
        target,
        event,
        how,
      );
    });
    for (const name in props) {
      // Which class passed the options is unknown, so only the last class's own decorators outrank them.
      if (entryOf(base, Fields, name)?.Class === base.Class) continue;
      const given = { ...toPropOptions(props[name]) };
      given.reactions &&= [given.reactions]
        .flat()
        .map((_, at) => own((options) => [toPropOptions(options?.props?.[name]).reactions].flat()[at]));
      addProp(blueprint, name, given, { fromOptions: true });
    }
    for (const [key, names = []] of Object.entries(reactions)) {
      addCheck(blueprint, `reactions.${key}`, (host) => checkMethods(host, [names].flat()));
    }
    for (const name of [whileConnected].flat()) addWhileConnected(blueprint, name);
    if (asyncRendering !== undefined)
      tableOf(blueprint, AsyncMethod).set('name', asyncRendering ? 'renderAsync' : '');
    for (const [key, value] of Object.entries(rest)) {
      if (key === 'useShadowDOM' || key === 'preserveChildren') {
        if (value != null) tableOf(blueprint, RenderSettings).set(key, value as boolean);
      } else if (key !== 'initialStates') addCheck(blueprint, key, () => 'there is no such option.');
    }
  });
  return blueprint;
}
