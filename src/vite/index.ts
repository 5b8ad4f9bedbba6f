import type { Plugin } from 'vite';

// A cheap first look: an `@name` or `@(` where a decorator can stand, or an `accessor` member.
const MAYBE_DECORATED = /(?<![\w"'])@[\p{ID_Start}_$(]|\baccessor\s/u;
const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)(?:\?|$)/;
const NOT_SCRIPT = /[?&](?:raw|url|type=style)(?:&|$)/;

const HELPER_ID = 'virtual:lamella/decorate';
// The prefix tells other plugins that there is no such file.
const RESOLVED_HELPER_ID = `\0${HELPER_ID}`;

/**
 * Makes standard decorators work under Vite, which passes them to the browser as they are.
 * It runs after Vite's own TypeScript step, so a project with `experimentalDecorators` is left alone.
 *
 * ```ts
 * import { defineConfig } from 'vite';
 * import { lamella } from 'lamella/vite';
 *
 * export default defineConfig({ plugins: [lamella()] });
 * ```
 */
export function lamella(): Plugin {
  return {
    name: 'lamella',
    resolveId: (id) => (id === HELPER_ID ? RESOLVED_HELPER_ID : null),
    load: async (id) => (id === RESOLVED_HELPER_ID ? (await import('./lower.js')).helperModule() : null),
    async transform(code, id) {
      if (!SCRIPT.test(id) || NOT_SCRIPT.test(id) || !MAYBE_DECORATED.test(code)) return null;
      const { lowerDecorators } = await import('./lower.js');
      return lowerDecorators(code, id, HELPER_ID);
    },
  };
}
