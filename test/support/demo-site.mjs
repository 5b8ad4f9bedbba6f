import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { fromRoot } from '../../scripts/lib/paths.mjs';
import { serve } from './serve.mjs';

/** Vite's settings for the demo. */
export const demoConfig = { configFile: fromRoot('demo/vite.config.ts'), logLevel: 'error' };

/** Builds the demo and serves it under `/site/`, a sub-folder as on a project's pages. Closing also removes `folder`. */
export async function serveDemo() {
  const folder = await mkdtemp(join(tmpdir(), 'lamella-demo-'));
  const remove = () => rm(folder, { recursive: true, force: true });
  try {
    await build({ ...demoConfig, build: { outDir: join(folder, 'site') } });
    const { url, close } = await serve(folder);
    return { folder, url, close: () => close().finally(remove) };
  } catch (error) {
    await remove();
    throw error;
  }
}
