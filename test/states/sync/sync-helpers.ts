// WebKit allows a document 100 writes to its history in ten seconds, so the tests that use these are several files.
import { aTimeout, expect, fixture, fixtureCleanup, oneEvent } from '@open-wc/testing';
import { appStore, Component, define, enterState, exitState, isEntered, syncStates } from 'lamella';

define('native-panel', class extends Component {});

const home = location.href;
export const panel = (id, attributes = '') => `<native-panel id="${id}" ${attributes}></native-panel>`;
export const tabs =
  panel('one', 'state-group="g" entered') +
  panel('two', 'state-group="g"') +
  panel('three', 'state-group="g"');
export const cookies = panel('cookies', 'entered');
export const current = () => appStore.getState().app.currentState;
export const address = () => location.pathname + location.search + location.hash;
// Long enough for an element that was removed to leave the store.
const settled = () => aTimeout(0).then(() => aTimeout(0));

export let running = new AbortController();

export async function go(steps) {
  history.go(steps);
  await oneEvent(window, 'popstate');
  await settled();
}

export async function run(...scripts) {
  for (const script of scripts) {
    await script();
    await settled();
  }
}

export async function leave() {
  running.abort();
  running = new AbortController();
  fixtureCleanup();
  await settled();
}

export async function load(markup, options) {
  const root = await fixture(`<div>${markup}</div>`);
  syncStates({ ...options, signal: running.signal });
  await settled();
  return root;
}

/** A popup that is written by hand on the History API. */
function plain() {
  const write = (method, search) =>
    history[method](history.state, '', location.pathname + search + location.hash);
  return {
    open: () => write('pushState', '?entered=UI-x'),
    close: () => write('replaceState', ''),
    isOpen: () => location.search === '?entered=UI-x',
  };
}

export async function lamella() {
  await load(panel('x'), { url: true });
  return {
    open: () => enterState('UI-x'),
    close: () => exitState('UI-x'),
    isOpen: () => isEntered('UI-x'),
  };
}

/** Runs the steps by hand and with Lamella, and requires the same after each. Returns the last. */
export async function compare(stepsFor, prepare = () => {}) {
  const logs = [];
  for (const start of [plain, lamella]) {
    history.pushState(null, '', '/a');
    prepare();
    const popup = await start();
    const log = [];
    for (const step of stepsFor(popup)) {
      await run(step);
      log.push([address(), popup.isOpen(), history.state]);
    }
    logs.push(log);
    await leave();
  }
  expect(logs[1]).to.eql(logs[0]);
  return logs[1].at(-1).slice(0, 2);
}
export const back = () => go(-1);

/** Starts each test of the suite on an entry of its own, with empty storages. */
export function useFreshPage() {
  beforeEach(() => history.pushState(null, '', '/a'));
  afterEach(async () => {
    await leave();
    sessionStorage.clear();
    localStorage.clear();
    history.replaceState(null, '', home);
  });
}
