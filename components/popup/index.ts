/**
 * Defines `<lm-popup>`, and exports its class.
 *
 * @module
 */

import { define } from 'lamella';
import { Popup } from './popup.js';

define('lm-popup', Popup);

export { Popup };

declare global {
  interface HTMLElementTagNameMap {
    'lm-popup': Popup;
  }
}
