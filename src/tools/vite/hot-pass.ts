import { fileURLToPath } from 'node:url';
import type { Environment, Plugin } from 'vite';
import { OBSTACLE_EVENT, RELOAD_EVENT, SAVE_EVENT } from './client/protocol.js';
import { Importers } from './importers.js';
import { Scripts } from './scripts.js';
import { nameOf, Update } from './update.js';

const CLIENT_ID = 'virtual:lamella/hot';
const WRITTEN_SCRIPT = /^(?!\0|.*\/node_modules\/)[^?]*\.m?[jt]sx?$/;
const MAYBE_ELEMENT = /\bclass\b[^]*\bextends\b/;

/** Whether the environment is a browser that a dev server can send updates to. */
export function hasHotUpdates({ config }: Pick<Environment, 'config'>): boolean {
  return config.command === 'serve' && config.consumer === 'client' && config.server.hmr !== false;
}

/** Prepares the files of elements for hot updates. It reads them as written, before their decorators are compiled. */
export function hotPass(): Plugin {
  const scripts = new Scripts();
  const importers = new Importers();
  let listening = false;
  return {
    name: 'lamella:hot',
    resolveId(id) {
      return id === CLIENT_ID ? this.resolve('./client/version.js', fileURLToPath(import.meta.url)) : null;
    },
    transform: {
      order: 'pre',
      async handler(code, id) {
        if (!WRITTEN_SCRIPT.test(id)) return null;
        scripts.add(id, code);
        // A file that uses `import.meta.hot` handles its own updates. Its clean-up would undo
        // top-level code, which a prepared file does not run again.
        if (!MAYBE_ELEMENT.test(code) || code.includes('import.meta.hot')) {
          scripts.elements.delete(id);
          return null;
        }
        const { environment } = this;
        if (!listening && environment.mode === 'dev') {
          listening = true;
          // A reload clears the browser's console, so its reason is printed in the terminal too.
          environment.hot.on(RELOAD_EVENT, (message) =>
            environment.logger.info(String(message), { timestamp: true }),
          );
        }
        const result = (await import('./lower.js')).makeHot(code, nameOf(environment, id), CLIENT_ID);
        if (result === 'unreadable') return null;
        if (result) scripts.elements.add(id);
        else scripts.elements.delete(id);
        return result;
      },
    },
    hotUpdate: {
      // Other plugins can add to `modules`, so this runs after them.
      order: 'post',
      async handler({ type, file, modules, read }) {
        const { environment } = this;
        importers.release();
        const update = new Update(environment, scripts, file, modules);
        const isWritten = type !== 'delete' && scripts.has(file);
        const isReadable = !isWritten || (await update.read(await read()));
        if (scripts.elements.size === 0) return;

        const obstacle = isReadable && (await update.obstacle());
        if (obstacle) {
          // Vite goes no further with this save, so it is told here which modules are out of date.
          for (const module of modules) environment.moduleGraph.invalidateModule(module);
          environment.hot.send(OBSTACLE_EVENT, obstacle);
          environment.hot.send({ type: 'full-reload' });
          return [];
        }
        importers.hold(update.reached, environment.moduleGraph, scripts);
        environment.hot.send(SAVE_EVENT, nameOf(environment, file));
      },
    },
  };
}
