import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../lib/free-port.mjs';

// WebDriver's code points for the named keys.
const keyCodes = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F2: '\uE032',
  Meta: '\uE03D',
};
const buttons = { left: 0, middle: 1, right: 2 };

/** The part of a Puppeteer page that the runner's key, mouse and viewport commands use, over WebDriver. */
function pageOver(send) {
  const key = (type, name) => ({
    type,
    value: keyCodes[name] ?? name.replace(/^Key(.)$/, (_, c) => c.toLowerCase()),
  });
  const press = (name) => [key('keyDown', name), key('keyUp', name)];
  const keys = (...actions) => send('actions', { actions: [{ type: 'key', id: 'keys', actions }] });
  const button = (type, options) => ({ type, button: buttons[options?.button ?? 'left'] });
  const move = (x, y) => ({ type: 'pointerMove', duration: 0, x: Math.round(x), y: Math.round(y) });
  const mouse = (...actions) => send('actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  const run = (script) => send('execute/sync', { script, args: [] });
  return {
    keyboard: {
      type: (text) => keys(...[...text].flatMap(press)),
      press: (name) => keys(...press(name)),
      down: (name) => keys(key('keyDown', name)),
      up: (name) => keys(key('keyUp', name)),
    },
    mouse: {
      move: (x, y) => mouse(move(x, y)),
      click: (x, y, options) =>
        mouse(move(x, y), button('pointerDown', options), button('pointerUp', options)),
      down: (options) => mouse(button('pointerDown', options)),
      up: (options) => mouse(button('pointerUp', options)),
      reset: () => send('actions', undefined, 'DELETE'),
    },
    async setViewport({ width, height }) {
      const [innerWidth, innerHeight] = await run('return [innerWidth, innerHeight]');
      if (innerWidth === width && innerHeight === height) return;
      const outer = await send('window/rect', undefined, 'GET');
      await send('window/rect', {
        width: outer.width + width - innerWidth,
        height: outer.height + height - innerHeight,
      });
      for (let tries = 0; tries < 40 && (await run('return innerWidth')) !== width; tries++) await sleep(25);
    },
    emulateMediaFeatures: () => Promise.reject(new Error('WebKitGTK cannot emulate media features.')),
  };
}

/**
 * Runs WebKitGTK under Xvfb. The runner's own WebDriver launcher cannot hold a key down or set the
 * viewport, so this one offers Puppeteer's page methods, and the same tests run in every engine.
 */
export function webKitLauncher({ browser, driver, xvfb }) {
  const children = [];
  let endpoint, page, active;

  async function send(path, body, method = 'POST') {
    const response = await fetch(path ? `${endpoint}/${path}` : endpoint, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused "${path}": ${value.error}. ${value.message}`);
    return value;
  }

  async function start() {
    const screen = spawn(xvfb, ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp'], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    children.push(screen);
    process.once('exit', () => children.forEach((child) => child.kill()));
    const [display] = await once(screen.stdout, 'data');
    const port = await freePort();
    const env = { ...process.env, DISPLAY: `:${parseInt(display)}`, WEBKIT_DISABLE_COMPOSITING_MODE: '1' };
    children.push(spawn(driver, ['--host=127.0.0.1', `--port=${port}`], { env, stdio: 'ignore' }));
    endpoint = `http://127.0.0.1:${port}`;
    for (let tries = 0; tries < 200 && !(await send('status', undefined, 'GET').catch(() => {})); tries++) {
      await sleep(50);
    }
    const { sessionId } = await send('session', {
      capabilities: {
        alwaysMatch: { 'webkitgtk:browserOptions': { binary: browser, args: ['--automation'] } },
      },
    });
    endpoint += `/session/${sessionId}`;
    page = pageOver(send);
  }

  return {
    name: 'WebKit',
    type: 'puppeteer',
    async startSession(id, url) {
      if (!page) await start();
      active = { id, url };
      await page.setViewport({ width: 800, height: 600 });
      await send('url', { url });
    },
    async stopSession() {
      await page.mouse.move(0, 0);
      await page.mouse.reset();
      await send('url', { url: 'about:blank' });
      active = undefined;
      return {};
    },
    async stop() {
      if (page) await send('', undefined, 'DELETE').catch(() => {});
      children.forEach((child) => child.kill());
    },
    isActive: (id) => active?.id === id,
    getBrowserUrl: () => active?.url,
    getPage: () => page,
    startDebugSession: () => Promise.reject(new Error('WebKit has no debug session. Use --manual.')),
  };
}
