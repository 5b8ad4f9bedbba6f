import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const onPath = (...names) =>
  names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));

const firstPresent = (paths) => paths.find((path) => existsSync(path));

const windowsFolders = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap(
  (name) => process.env[name] ?? [],
);

function fromEnvironment(name) {
  const path = process.env[name];
  if (path && !existsSync(path)) {
    throw new Error(`${name} is "${path}", but there is no such file. Correct it or unset it.`);
  }
  return path || undefined;
}

/** Chrome or Chromium: `CHROME_PATH`, else an installed one, else one that Playwright downloaded. */
export async function findChromium() {
  return (
    fromEnvironment('CHROME_PATH') ??
    firstPresent([
      ...onPath('google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'),
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      ...windowsFolders.map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
    ]) ??
    firstPresent([(await import('playwright-core')).chromium.executablePath()])
  );
}

/** Firefox: `FIREFOX_PATH`, else an installed one. */
export async function findFirefox() {
  return (
    fromEnvironment('FIREFOX_PATH') ??
    firstPresent([
      ...onPath('firefox-esr', 'firefox'),
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      ...windowsFolders.map((folder) => join(folder, 'Mozilla Firefox/firefox.exe')),
    ])
  );
}

/** The three programs that run WebKitGTK without a screen, if all are installed. */
export async function findWebKit() {
  const libraries = existsSync('/usr/lib') ? readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`) : [];
  const browser = firstPresent(
    [...libraries, '/usr/libexec'].map((at) => `${at}/webkit2gtk-4.1/MiniBrowser`),
  );
  const driver = firstPresent(onPath('WebKitWebDriver'));
  const xvfb = firstPresent(onPath('Xvfb'));
  return browser && driver && xvfb ? { browser, driver, xvfb } : undefined;
}

// Chromium heeds only its last list of these, so this one stands in for Playwright's too.
const DISABLED_FEATURES = [
  // For each window, these load the address bar's suggestions as two pages, which takes longer than most tests.
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxPopup',
  // These use the network.
  'AimEnabled',
  'DialMediaRouteProvider',
  'HttpsUpgrades',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'Translate',
  // These get in the way of a driver: the first drops input before a page has painted.
  'PaintHolding',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'GlobalMediaControls',
  'LensOverlay',
];

/** Flags that keep Chromium off the network and quick to open a window. Its sandbox cannot start as root. */
export const chromiumFlags = [
  `--disable-features=${DISABLED_FEATURES.join()}`,
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--js-flags=--expose-gc',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];
