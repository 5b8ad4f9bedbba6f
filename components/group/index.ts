/**
 * Defines `<lm-group>`, and exports its class.
 *
 * @module
 */

import { define } from 'lamella';
import { Group } from './group.js';

define('lm-group', Group);

export { Group };

declare global {
  interface HTMLElementTagNameMap {
    'lm-group': Group;
  }
}
