import type { PropOptions } from '../core/props/types.js';

/** The declaration of a style prop that sets `cssProperty` on the host. It is a `Select` unless `more` says otherwise. */
export function drawnProp(propertyGroup: string, cssProperty: string, more: PropOptions): PropOptions {
  return { fieldType: 'Select', propertyGroup, cssProperty, draw: true, ...more };
}
