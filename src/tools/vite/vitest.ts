import { fileURLToPath } from 'node:url';

/** What is used of the argument of Vitest's `configureVitest` hook. */
interface VitestContext {
  project: { config: { setupFiles: string[]; browser: { enabled: boolean } } };
}

/** Has Vitest load the stand-ins for a simulated DOM. They come last, so that a project's own polyfills win. */
export function configureVitest({ project: { config } }: VitestContext): void {
  const standIns = fileURLToPath(new URL('./stand-ins/index.js', import.meta.url)).replaceAll('\\', '/');
  if (!config.browser.enabled && !config.setupFiles.includes(standIns)) config.setupFiles.push(standIns);
}
