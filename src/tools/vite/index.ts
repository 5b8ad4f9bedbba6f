/**
 * The Vite plugin, which compiles standard decorators and updates elements in place when their file is saved.
 *
 * @module
 */

import type { Plugin } from 'vite';
import { hasHotUpdates, hotPass } from './hot-pass.js';
import { passes } from './passes.js';
import { configureVitest } from './vitest.js';

/**
 * Makes standard decorators work under Vite, which passes them to the browser as they are.
 * It runs after Vite's own TypeScript step, so a project with `experimentalDecorators` is left alone.
 * In the dev server, saving an element's file updates its instances in place.
 * Under Vitest, it adds to jsdom and happy-dom what Lamella needs of a browser.
 *
 * @example
 * ```js
 * // vite.config.js
 * import { lamella } from 'lamella/vite';
 *
 * export default { plugins: [lamella()] };
 * ```
 */
export function lamella(): Plugin {
  const [early] = passes();
  return {
    // Vite replaces this plugin with what `applyToEnvironment` returns. Other callers use these hooks.
    ...early,
    // Vite's types do not know Vitest's hook.
    ...{ configureVitest },
    applyToEnvironment: (environment) => [...(hasHotUpdates(environment) ? [hotPass()] : []), ...passes()],
    // A build bundles each worker apart, and with these plugins alone.
    config: () => ({ worker: { plugins: passes } }),
  };
}
