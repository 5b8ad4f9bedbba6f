import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { transform } from 'esbuild';
import { fromRoot, ownName, sourceOf } from '../lib/paths.mjs';
import { defaultMode, modes, withoutAccessors } from './modes.mjs';

/**
 * Serves the TypeScript source to the browser, with `lamella` mapped to it. A test's compile mode
 * passes on to what it imports from test/, and never to the library.
 */
export function sourcePlugin() {
  return {
    name: 'lamella-source',

    resolveMimeType: ({ path }) => (path.endsWith('.ts') ? 'js' : undefined),

    resolveImport({ source, context }) {
      if (ownName.test(source)) return `/${sourceOf(source)}`;
      if (!source.startsWith('.') || context.path.startsWith('/node_modules/')) return;
      const written = posix.join(posix.dirname(context.path), source);
      const typed = written.replace(/\.js$/, '.ts');
      const path = existsSync(fromRoot(typed)) ? typed : written;
      const { mode } = context.query;
      return mode && path.startsWith('/test/') ? `${path}?mode=${mode}` : path;
    },

    async transform({ path, query, body }) {
      // Redux expects a bundler to fill this in.
      if (path.startsWith('/node_modules/redux'))
        return body.replaceAll('process.env.NODE_ENV', '"development"');
      if (!path.endsWith('.ts')) return;
      const { accessor, compilerOptions } = modes[query.mode ?? defaultMode];
      const file = fromRoot(path);
      const { code } = await transform(accessor ? body : await withoutAccessors(body), {
        loader: 'ts',
        target: 'es2022',
        sourcefile: file,
        sourcemap: 'inline',
        tsconfigRaw: { compilerOptions: { useDefineForClassFields: true, ...compilerOptions } },
      });
      return code;
    },
  };
}
