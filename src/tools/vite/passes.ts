import type { Plugin } from 'vite';
import { keepInside } from './keep-inside.js';
import { kindOf, mayBeDecorated } from './modules.js';

const HELPER_ID = 'virtual:lamella/decorate';
// The prefix tells other plugins that there is no such file.
const RESOLVED_HELPER_ID = `\0${HELPER_ID}`;

/**
 * The plugin's two passes. The early one takes scripts as soon as their types are gone, because a later
 * plugin may not know decorators: Svelte's for `.svelte.ts` does not. The late one runs after all plugins,
 * wherever they are listed, and takes what one of them had to turn into JavaScript first.
 */
export function passes(): [early: Plugin, late: Plugin] {
  const postponed = new Set<string>();

  const early: Plugin = {
    name: 'lamella',
    // A library's build often marks every bare import as external, but the helper has to be bundled.
    options(options) {
      if (!options.external) return null;
      return { ...options, external: keepInside(options.external, [HELPER_ID, RESOLVED_HELPER_ID]) };
    },
    resolveId: (id) => (id === HELPER_ID ? RESOLVED_HELPER_ID : null),
    load: async (id) => (id === RESOLVED_HELPER_ID ? (await import('./lower.js')).helperModule() : null),
    async transform(code, id) {
      if (kindOf(id) !== 'script' || !mayBeDecorated(code)) return null;
      const result = (await import('./lower.js')).lowerDecorators(code, id, HELPER_ID);
      if (result !== 'unreadable') return result;
      postponed.add(id);
      return null;
    },
  };

  const late: Plugin = {
    name: 'lamella:late',
    transform: {
      order: 'post',
      async handler(code, id) {
        const wasLeftForLater = postponed.has(id) || kindOf(id) === 'component';
        if (!wasLeftForLater || !mayBeDecorated(code)) return null;
        // By now the dev server has resolved the module's imports, so it is too late to add the helper's.
        const result = (await import('./lower.js')).lowerDecorators(code, id);
        if (result !== 'unreadable') return result;
        this.warn(`Could not read ${id} as JavaScript, so any decorators in it are left as they are.`);
        return null;
      },
    },
  };

  return [early, late];
}
