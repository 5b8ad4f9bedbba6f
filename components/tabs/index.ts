/**
 * Defines `<lm-tabs>`, and exports its class.
 *
 * @module
 */

import { define } from 'lamella';
import { Tabs } from './tabs.js';

define('lm-tabs', Tabs);

export { Tabs };

declare global {
  interface HTMLElementTagNameMap {
    'lm-tabs': Tabs;
  }
}
