import { fileURLToPath } from 'node:url';
import { chromeLauncher } from '@web/test-runner';
import { esbuildPlugin } from '@web/dev-server-esbuild';

const entry = (name) =>
  ({ lamella: '/src/index.ts', 'lamella/components': '/components/index.ts', 'lamella/editor': '/editor/index.ts' })[name] ??
  (name.startsWith('lamella/components/') ? `/${name.slice(8)}/index.ts` : `/src/${name.slice(8)}/index.ts`);

export default {
  files: 'test/**/*.test.{ts,js}',
  nodeResolve: { exportConditions: ['browser', 'development'] },
  concurrency: 1,
  plugins: [
    { name: 'lamella-source', resolveImport: ({ source }) => (/^lamella(\/|$)/.test(source) ? entry(source) : undefined) },
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: fileURLToPath(new URL('tsconfig.json', import.meta.url)) }),
  ],
  browsers: [chromeLauncher({ launchOptions: { executablePath: '/usr/bin/chromium', args: ['--no-sandbox','--disable-gpu','--disable-quic','--no-first-run','--disable-background-networking','--disable-component-update','--disable-sync'] } })],
};
