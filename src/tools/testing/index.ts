/**
 * Adds to jsdom or happy-dom what Lamella uses and they lack. Load it before your elements, as the Vite plugin does for
 * Vitest. In a browser, and with no DOM, it does nothing.
 *
 * @example
 * ```js
 * // The test runner's set-up file
 * import 'lamella/testing';
 * ```
 *
 * @module
 */

import { isServer } from '../../shared/environment.js';
import { supplyInternals } from './internals.js';
import { supplyLayout } from './layout.js';
import { supplyReflection } from './reflection.js';
import { supplyTopLayer } from './top-layer.js';
import { supplyWindow } from './window.js';

const SUPPLIED = Symbol.for('lamella.stand-ins');

/** A browser's own functions have no source to show. */
function isSimulated(): boolean {
  return !String(Element.prototype.getAttribute).includes('[native code]');
}

if (!isServer && isSimulated()) {
  // Test files that are not isolated share one DOM.
  if (!(SUPPLIED in HTMLElement)) {
    Object.defineProperty(HTMLElement, SUPPLIED, {});
    supplyLayout();
    supplyReflection();
    supplyInternals();
    supplyTopLayer();
  }
  supplyWindow();
}
