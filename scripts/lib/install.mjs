// Runs before node_modules exists, so it imports only Node's own modules.
import { existsSync, readFileSync } from 'node:fs';
import { findChromium, findFirefox, findWebKit } from './browsers.mjs';
import { fromRoot } from './paths.mjs';
import { giveUp, run, runScript } from './run.mjs';

const readJson = (path) =>
  existsSync(fromRoot(path)) ? JSON.parse(readFileSync(fromRoot(path), 'utf8')) : {};

/** Installs the locked packages if one is missing or has another version. */
export async function installPackages() {
  const { packages } = readJson('package-lock.json');
  const names = Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies });
  const isCurrent = (name) =>
    readJson(`node_modules/${name}/package.json`).version === packages[`node_modules/${name}`].version;
  if (names.every(isCurrent)) return;
  console.error('Installing packages...');
  const flags = [
    '--no-save',
    '--include=dev',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ];
  if (!(await run('npm', ['install', ...flags])))
    giveUp('The packages could not be installed. Run: npm install');
}

const engines = {
  chromium: { find: findChromium, apt: ['chromium'] },
  firefox: { find: findFirefox, apt: ['firefox-esr'] },
  webkit: { find: findWebKit, apt: ['webkit2gtk-driver', 'xvfb'] },
};

async function installWithApt(packages) {
  const options = { env: { DEBIAN_FRONTEND: 'noninteractive' }, stdio: ['ignore', 'ignore', 'inherit'] };
  await run('apt-get', ['update', '-qq'], options);
  await run('apt-get', ['install', '-y', '-qq', ...packages], options);
}

/** Installs a browser engine if it is missing: by apt as root, or Chromium by download. */
export async function installBrowser(name) {
  const { find, apt } = engines[name];
  if (await find().catch((error) => giveUp(error.message))) return;
  console.error(`Installing ${name}...`);
  const hasApt = existsSync('/usr/bin/apt-get');
  if (hasApt && process.getuid() === 0) await installWithApt(apt);
  if (name === 'chromium' && !(await find())) {
    await runScript('node_modules/playwright-core/cli.js', ['install', '--no-shell', 'chromium'], {
      stdio: 'ignore',
    });
  }
  if (await find()) return;
  if (hasApt) giveUp(`The tests need ${name}. Run: sudo apt-get install ${apt.join(' ')}`);
  if (name === 'chromium')
    giveUp('The tests need Chrome, or CHROME_PATH. Run: npx playwright-core install chromium');
  giveUp(
    name === 'firefox'
      ? 'Install Firefox, or set FIREFOX_PATH.'
      : 'The WebKit tests need WebKitGTK, on Linux.',
  );
}
