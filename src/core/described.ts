import type { LitElement } from 'lit';
import { definedClasses } from '../shared/global.js';
import { describeClass } from './declarations.js';
import type { Description } from './description.js';
import { description } from './hooks.js';
import { createLayer } from './layer.js';
import { describeOptions, type ComponentOptions } from './options.js';

/** The lowest layer: gives each instance the description of its class and options. */
export const Described = createLayer(
  (Base) =>
    class extends Base {
      declare [description]: Description;

      static override get observedAttributes(): string[] {
        definedClasses().add(this);
        return super.observedAttributes;
      }

      constructor(...options: ComponentOptions[]) {
        super(...options);
        const base = describeClass(new.target as unknown as typeof LitElement);
        this[description] = options.length ? describeOptions(base, options) : base;
      }
    },
);
