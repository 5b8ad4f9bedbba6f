import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createSecureServer } from 'node:http2';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { folders, pages } from './pages.mjs';

const TYPES = { '': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

// Chromium's throttling can charge twice for a body that arrives together with its headers. This pause
// keeps them apart, and is over before the emulated round trip is.
const BODY_DELAY_MS = 60;

/** Browsers speak HTTP/2 only over TLS, so `openssl` writes a certificate for this run to `dir`. */
function makeCertificate(dir) {
  const key = join(dir, 'key.pem');
  const cert = join(dir, 'cert.pem');
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost'.split(' ');
  execFileSync('openssl', [...request, '-keyout', key, '-out', cert], { stdio: 'pipe' });
  return { key: readFileSync(key), cert: readFileSync(cert) };
}

/** `/<name>` is a page, and `/<name>/<path>` is a file of that library. */
function contentOf(pathname) {
  const [, name, ...path] = pathname.split('/');
  if (path.length > 0) return readFileSync(join(folders[name], ...path));
  const { head, body } = pages[name];
  return `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${head}<body>${body}`;
}

/** Serves the pages over HTTP/2 with gzip. `takeBytes` gives the bytes of the bodies sent since its last call. */
export async function servePages(dir) {
  const gzipped = new Map();
  const sessions = new Set();
  let bytes = 0;
  const server = createSecureServer(makeCertificate(dir), (request, response) => {
    const { pathname } = new URL(request.url, 'https://localhost');
    try {
      if (!gzipped.has(pathname)) gzipped.set(pathname, gzipSync(contentOf(pathname), { level: 9 }));
    } catch {
      response.writeHead(404).end();
      return;
    }
    bytes += gzipped.get(pathname).length;
    response.writeHead(200, {
      'content-type': TYPES[extname(pathname)],
      'content-encoding': 'gzip',
      'cache-control': 'no-store',
    });
    setTimeout(() => response.end(gzipped.get(pathname)), BODY_DELAY_MS);
  });
  server.on('session', (session) => sessions.add(session));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `https://127.0.0.1:${server.address().port}`,
    takeBytes() {
      const sent = bytes;
      bytes = 0;
      return sent;
    },
    close() {
      for (const session of sessions) session.destroy();
      server.close();
    },
  };
}
