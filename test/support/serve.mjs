import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, posix } from 'node:path';

const types = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

/**
 * Serves a folder on a free loopback port, and resolves to `{ url, close }`. `url` has no final slash.
 * `headers` go on every response. `routes` maps a path to its text or bytes, or to a Node request handler.
 * No charset is sent, so that a page's own declaration counts.
 */
export async function serve(folder, { headers = {}, routes = {} } = {}) {
  const server = createServer(async (request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    const { pathname } = new URL(request.url, 'http://localhost');
    const route = routes[pathname];
    if (typeof route === 'function') return route(request, response);
    try {
      const path = posix.normalize(decodeURIComponent(pathname)).replace(/\/$/, '/index.html');
      const body = route ?? (await readFile(join(folder, path)));
      response.writeHead(200, {
        'content-type': types[extname(path) || '.html'] ?? 'application/octet-stream',
      });
      response.end(body);
    } catch {
      // Browsers ask for the icon unprompted, and would log a 404 as an error of the page.
      response.writeHead(pathname === '/favicon.ico' ? 204 : 404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
