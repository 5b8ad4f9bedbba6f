import { fileURLToPath } from 'node:url';

/** What is used of the argument of Vitest's `configureVitest` hook. */
interface VitestContext {
  project: { config: { setupFiles: string[]; browser: { enabled: boolean } } };
}

/** Has Vitest load the stand-ins for a simulated DOM. They come last, so that a project's own polyfills win. */
export function configureVitest({ project: { config } }: VitestContext): void {
  if (config.browser.enabled) return;
  for (const path of ['../testing/index.js', './vitest-set-up.js']) {
    const file = fileURLToPath(new URL(path, import.meta.url)).replaceAll('\\', '/');
    if (!config.setupFiles.includes(file)) config.setupFiles.push(file);
  }
}
