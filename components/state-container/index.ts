/**
 * Defines `<lm-state-container>`, and exports its class.
 *
 * @module
 */

import { define } from 'lamella';
import { StateContainer } from './state-container.js';

define('lm-state-container', StateContainer);

export { StateContainer };

declare global {
  interface HTMLElementTagNameMap {
    'lm-state-container': StateContainer;
  }
}
