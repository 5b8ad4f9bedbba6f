import { fromRoot } from '../scripts/lib/paths.mjs';
import { runScript } from '../scripts/lib/run.mjs';

const BASE = '/docs/';

const REDIRECTS = new Map([
  ['/docs', BASE],
  // The browser asks for this before VitePress's script has named an icon.
  ['/favicon.ico', '/icon.svg'],
]);

/** A Vite plugin that runs VitePress's dev server inside the examples' one. A request for it waits until it is ready. */
export function serveManual() {
  return {
    name: 'site-manual',
    apply: 'serve',
    configureServer({ middlewares, httpServer, config }) {
      async function start() {
        if (!(await runScript('site/generate.mjs'))) throw new Error('The reference could not be made.');
        const { createServer } = await import('vitepress');
        const options = { base: BASE, middlewareMode: true, hmr: { server: httpServer } };
        return createServer(fromRoot('site'), options, restart);
      }
      async function restart() {
        manual = stop().then(start);
        await manual;
      }
      const stop = () =>
        manual.then(
          (server) => server.close(),
          () => {},
        );

      config.logger.info(`Making the reference. ${BASE} answers in a few seconds.`);
      let manual = start();
      manual.catch((error) => config.logger.error(`The manual is not served: ${error.message}`));
      httpServer.once('close', stop);
      middlewares.use((request, response, next) => {
        const location = REDIRECTS.get(request.url);
        if (location) response.writeHead(302, { location }).end();
        else if (!request.url.startsWith(BASE)) next();
        else manual.then((server) => server.middlewares(request, response, next), next);
      });
    },
  };
}
