import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { contestants } from '../contestants.mjs';
import { workloads } from '../workloads.mjs';
import { bundle, IMPORTS_ONLY } from './bundle.mjs';
import { installThreadClock } from './clock.mjs';

/** Writes the page of one workload and library to `dir`. A `readable` one keeps its names and has a source map. */
export async function buildPage(dir, workload, lib, { readable = false } = {}) {
  const { script, module } = workloads[workload];
  const { folder, mode, rename } = contestants[lib];
  const name = `${workload}.${lib}`;
  // The bundler inlines the dynamic import: calling it runs the library and the element, and fetches nothing.
  const code = `
    import steps from './page/${script}';
    window.begin = (params) => {
      const load = () => import('./contestants/${folder}/${module}');
      const loadLibrary = () => import('./contestants/${folder}/${module}${IMPORTS_ONLY}');
      window.steps = steps(load, params, loadLibrary);
    };`;
  const outfile = join(dir, `${name}.js`);
  await bundle(code, { mode, rename, outfile, minify: !readable, sourcemap: readable });
  await writeFile(
    join(dir, `${name}.html`),
    `<!doctype html><body><script type="module" src="${name}.js"></script>`,
  );
}

/** What a workload can do with its page. With `profiling`, that step's CPU profile is added to `profiles`. */
function controls(page, devtools, profiling) {
  const call = (step) => page.evaluate((name) => window.steps[name](), step);
  const collectGarbage = () => devtools.send('HeapProfiler.collectGarbage');
  return {
    call,
    async measure(step) {
      // No step pays for the garbage of the one before.
      await collectGarbage();
      if (profiling?.step !== step) return call(step);
      await devtools.send('Profiler.enable');
      await devtools.send('Profiler.setSamplingInterval', { interval: 200 });
      await devtools.send('Profiler.start');
      const result = await call(step);
      profiling.profiles.push((await devtools.send('Profiler.stop')).profile);
      return result;
    },
    // Listeners, observers and shadow roots live on the browser's heap, not JavaScript's, so both count.
    async heap() {
      // The first collection can leave the browser's heap unswept.
      await collectGarbage();
      await collectGarbage();
      const { usedSize, embedderHeapUsedSize = 0 } = await devtools.send('Runtime.getHeapUsage');
      return usedSize + embedderHeapUsedSize;
    },
  };
}

/**
 * The window that all samples open their tabs in. A new window loads the browser's own interface, which
 * would compete with the sample for the processor, so a blank tab keeps this one open.
 */
export async function openWindow(browser) {
  // The server of the first popup signs its own certificate.
  const context = await browser.newContext({ ignoreHTTPSErrors: true });
  await context.newPage();
  await setTimeout(2000);
  return context;
}

/** Runs a workload once, in a fresh page with a process of its own. */
export async function takeSample(context, url, { workload, lib, size, profiling }) {
  const { sample, sizes } = workloads[workload];
  const { markup, countAttribute, title } = contestants[lib];
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  try {
    await page.goto(new URL(`${workload}.${lib}.html`, url).href);
    if (!(await page.evaluate('crossOriginIsolated'))) throw new Error('The page has no precise clock.');
    await page.evaluate((params) => window.begin(params), {
      size,
      largest: sizes.at(-1),
      markup,
      countAttribute,
    });
    const devtools = await context.newCDPSession(page);
    await installThreadClock(devtools);
    const tab = controls(page, devtools, profiling);
    await tab.call('prepare');
    const metrics = await sample(tab, size);
    if (errors.length === 0) return metrics;
  } catch (error) {
    errors.push(error.message);
  } finally {
    await page.close();
  }
  throw new Error(
    `${title} failed the ${workload} workload at size ${size}:\n${[...new Set(errors)].join('\n')}`,
  );
}
