import type { LitElement } from 'lit';
import { litPropertiesOf } from '../../shared/lit-internals.js';
import { areLamellaKeys } from '../../shared/prop-keys.js';
import { tableOf } from '../kernel/blueprint.js';
import { Fields } from '../kernel/fields.js';
import type { Blueprint } from '../kernel/host.js';
import { addProp } from './declare.js';
import { Props } from './feature.js';
import type { PropOptions } from './types.js';

/**
 * Makes props of the `static properties` that carry metadata. Any other entry stays Lit's, and replaces an inherited
 * prop of its name.
 */
export function addStaticProps(blueprint: Blueprint): void {
  const { Class } = blueprint;
  const Parent = Object.getPrototypeOf(Class) as typeof LitElement;
  const properties = litPropertiesOf(Class);
  properties.forEach((options, key) => {
    const name = key as string;
    const hasMetadata = areLamellaKeys(Object.keys(options));
    const isInherited = options === litPropertiesOf(Parent).get(key);
    if (hasMetadata) {
      properties.delete(key);
      addProp(blueprint, name, options as PropOptions, { fromLit: true });
    } else if (!isInherited) {
      tableOf(blueprint, Props).delete(name);
      tableOf(blueprint, Fields).delete(name);
    }
  });
}
