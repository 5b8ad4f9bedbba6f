import type { LitElement } from 'lit';
import { tableOf } from '../kernel/blueprint.js';
import { Fields } from '../kernel/fields.js';
import type { Blueprint } from '../kernel/host.js';
import { addProp } from './declare.js';
import { Props } from './feature.js';
import type { PropOptions } from './types.js';

// Keys that Lit's `static properties` does not have.
const OWN_KEYS = /^(fieldType|value|defaultValue|reactions|min|max|step|selectOptions|property(Area|Group))$/;

/** Takes over the class's `static properties` that carry metadata. The others are Lit's, even over an inherited prop. */
export function addStaticProps(blueprint: Blueprint): void {
  const { Class } = blueprint;
  const Parent = Object.getPrototypeOf(Class) as typeof LitElement;
  Class['finalize']();
  Class.elementProperties.forEach((options, key) => {
    const name = key as string;
    const hasMetadata = Object.keys(options).some((option) => OWN_KEYS.test(option));
    const isInherited = options === Parent.elementProperties.get(key);
    if (hasMetadata) {
      Class.elementProperties.delete(key);
      addProp(blueprint, name, options as PropOptions, { fromLit: true });
    } else if (!isInherited) {
      tableOf(blueprint, Props).delete(name);
      tableOf(blueprint, Fields).delete(name);
    }
  });
}
