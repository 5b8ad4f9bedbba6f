import { chromeLauncher } from '@web/test-runner';
import { chromiumFlags, findChromium, findFirefox, findWebKit } from '../lib/browsers.mjs';
import { webKitLauncher } from './webkit.mjs';

/**
 * The runner would reuse one tab for all files. Chromium keeps 50 history entries and then drops some, so
 * a late test of the back button would leave the page. Emulated media and held keys would carry over too.
 */
function withFreshTabs(launcher) {
  const stopSession = launcher.stopSession.bind(launcher);
  launcher.stopSession = async (id) => {
    const result = await stopSession(id);
    await launcher.inactivePages.pop().puppeteerPage.close();
    return result;
  };
  return launcher;
}

const engines = {
  chromium: {
    find: findChromium,
    launch: (executablePath) =>
      withFreshTabs(chromeLauncher({ launchOptions: { executablePath, args: chromiumFlags } })),
  },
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
  return engines[name].launch(found);
}
