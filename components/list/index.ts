/**
 * Defines `<lm-list>`, and exports its class.
 *
 * @module
 */

import { define } from 'lamella';
import { List } from './list.js';

define('lm-list', List);

export { List };

declare global {
  interface HTMLElementTagNameMap {
    'lm-list': List;
  }
}
