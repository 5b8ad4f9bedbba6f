import { chromeLauncher } from '@web/test-runner';
import { countsOf } from '../coverage/counts.mjs';
import { chromiumFlags, findChromium, findFirefox, findWebKit } from '../lib/browsers.mjs';
import { launcherPool } from './pool.mjs';
import { webKitLauncher } from './webkit.mjs';

/**
 * Between two files the runner would load a blank page, for which browsers start another process.
 * This goes from one file straight to the next in the same tab, after `cleanUp`.
 */
function withOneTab(launcher, cleanUp) {
  const stopSession = launcher.stopSession.bind(launcher);
  launcher.stopSession = (id) => {
    const tab = launcher.activePages.get(id);
    if (tab) {
      tab.stopSession = async () => {
        const page = tab.puppeteerPage;
        const testCoverage = await page.evaluate(countsOf).catch(() => undefined);
        // A pointer that is left over the page would hover what the next file puts there.
        await page.mouse.move(0, 0);
        await cleanUp(page);
        return { testCoverage };
      };
    }
    return stopSession(id);
  };
  return launcher;
}

/** Chromium keeps 50 history entries and then drops some, so a late test of the back button would leave the page. */
async function cleanUpChromium(page) {
  const session = await page.createCDPSession();
  await Promise.all([
    session.send('Page.resetNavigationHistory'),
    page.emulateMediaFeatures([]),
    page.mouse.reset(),
  ]);
  await session.detach();
}

const engines = {
  chromium: {
    find: findChromium,
    launch: (executablePath) =>
      withOneTab(chromeLauncher({ launchOptions: { executablePath, args: chromiumFlags } }), cleanUpChromium),
  },
  // Firefox needs the blank page. Without it, the pointer of one file hovers what the next puts there.
  firefox: {
    find: findFirefox,
    launch: (executablePath) => chromeLauncher({ launchOptions: { browser: 'firefox', executablePath } }),
  },
  webkit: { find: findWebKit, launch: webKitLauncher },
};

/** The runner's launcher for one engine. */
export async function launcherFor(name) {
  if (!Object.hasOwn(engines, name)) {
    throw new Error(`LAMELLA_BROWSER must be one of ${Object.keys(engines).join(', ')}, but is "${name}".`);
  }
  const found = await engines[name].find();
  if (!found) throw new Error(`No ${name} is installed. Run: npm run test:all`);
  return launcherPool(() => engines[name].launch(found));
}
