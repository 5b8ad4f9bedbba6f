import type { LitElement } from 'lit';
import { definedClasses } from '../../shared/global.js';
import { obtain } from '../../shared/obtain.js';
import { blueprintOf } from '../kernel/classes.js';
import type { Blueprint, Host } from '../kernel/host.js';
import { createLayer } from '../kernel/layer.js';
import { create } from '../kernel/life.js';
import { defaultOf, stateOf } from '../props/declare.js';
import { setDefault } from '../props/prop-state.js';
import { withOptions, type OptionsBlueprint, type OptionsList } from './blueprint.js';
import { toPropOptions } from './props.js';

const blueprintsWithOptions = new WeakMap<Blueprint, OptionsBlueprint>();

/**
 * All instances share a blueprint that is made from the first one's options. Only defaults and functions are each
 * instance's own.
 */
function createWithOptions(host: Host, base: Blueprint, list: OptionsList): void {
  const blueprint = obtain(blueprintsWithOptions, base, () => withOptions(base, list));
  create(host, blueprint);
  blueprint.lists?.set(host, list);
  for (const options of list) {
    for (const name in options?.props) {
      const value = defaultOf(toPropOptions(options.props[name]));
      const state = stateOf(host, name);
      if (state?.prop.fromOptions) setDefault(state, value);
    }
  }
}

/** The lowest layer: gives each instance the blueprint of its class and options. */
export const Options = createLayer(
  (Base) =>
    class extends Base {
      static override get observedAttributes(): string[] {
        definedClasses().add(this);
        return super.observedAttributes;
      }

      constructor(...list: OptionsList) {
        super(...list);
        const base = blueprintOf(new.target as unknown as typeof LitElement);
        if (list.length > 0) createWithOptions(this, base, list);
        else create(this, base);
      }
    },
);
