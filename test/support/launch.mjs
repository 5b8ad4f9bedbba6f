import { chromium } from 'playwright-core';
import { chromiumFlags, findChromium } from '../../scripts/lib/browsers.mjs';

/** Starts headless Chromium and returns Playwright's `Browser`. Close it when done. */
export async function launch({ args = [], ...options } = {}) {
  const executablePath = await findChromium();
  if (!executablePath) throw new Error('No Chrome or Chromium was found. Set CHROME_PATH, or run: npm test');
  return chromium.launch({ executablePath, args: [...chromiumFlags, ...args], ...options });
}
