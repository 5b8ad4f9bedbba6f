/**
 * Defines `<lm-menu>`, and exports its class.
 *
 * @module
 */

import { define } from 'lamella';
import { Menu } from './menu.js';

define('lm-menu', Menu);

export { Menu };

declare global {
  interface HTMLElementTagNameMap {
    'lm-menu': Menu;
  }
}
