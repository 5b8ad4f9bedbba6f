import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createSecureServer } from 'node:http2';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { slowDown } from './network.mjs';

const TYPES = { '': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

/** Browsers speak HTTP/2 only over TLS, so `openssl` writes a certificate for this run to `dir`. */
function makeCertificate(dir) {
  const key = join(dir, 'key.pem');
  const cert = join(dir, 'cert.pem');
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost'.split(' ');
  execFileSync('openssl', [...request, '-keyout', key, '-out', cert], { stdio: 'pipe' });
  return { key: readFileSync(key), cert: readFileSync(cert) };
}

/**
 * Serves `contentOf(pathname)` over HTTP/2 with gzip, through the slow network. `takeBytes` gives the bytes of the bodies
 * sent since its last call: of all, or of those whose path matches.
 */
export async function servePages(dir, contentOf) {
  const gzipped = new Map();
  const sessions = new Set();
  const sent = [];
  const server = createSecureServer(makeCertificate(dir), (request, response) => {
    const { pathname } = new URL(request.url, 'https://localhost');
    try {
      if (!gzipped.has(pathname)) gzipped.set(pathname, gzipSync(contentOf(pathname), { level: 9 }));
    } catch {
      response.writeHead(404).end();
      return;
    }
    sent.push(pathname);
    response.writeHead(200, {
      'content-type': TYPES[extname(pathname)],
      'content-encoding': 'gzip',
      'cache-control': 'no-store',
    });
    response.end(gzipped.get(pathname));
  });
  server.on('session', (session) => sessions.add(session));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const network = await slowDown(server.address().port);
  return {
    url: `https://127.0.0.1:${network.port}`,
    takeBytes(pattern = /./) {
      const paths = sent.splice(0).filter((path) => pattern.test(path));
      return paths.reduce((sum, path) => sum + gzipped.get(path).length, 0);
    },
    close() {
      for (const session of sessions) session.destroy();
      server.close();
      network.close();
    },
  };
}
