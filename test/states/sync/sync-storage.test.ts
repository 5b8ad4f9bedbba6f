import { expect } from '@open-wc/testing';
import { enterState, exitState } from 'lamella';
import { cookies, current, go, leave, load, panel, run, tabs, useFreshPage } from './sync-helpers.js';

describe('syncStates beside a storage', () => {
  useFreshPage();

  const shared = { storage: 'session', key: 'site' };
  const stored = (key = 'site') => JSON.parse(sessionStorage.getItem(key));
  const store = (entered, exited, key = 'site') =>
    sessionStorage.setItem(key, JSON.stringify({ entered, exited }));
  const returnToPage = () => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));

  for (const name of ['local', 'session']) {
    it(`takes '${name}' for ${name}Storage`, async () => {
      const storage = window[`${name}Storage`];
      const texts = [];
      for (const given of [storage, name]) {
        storage.setItem('site', '{"entered":["UI-x"],"exited":[]}');
        await load(cookies + panel('x'), { storage: given, key: 'site' });
        await run(() => exitState('UI-cookies'));
        texts.push([storage.getItem('site'), current()]);
        await leave();
      }
      expect(texts).to.eql(Array(2).fill(['{"entered":["UI-x"],"exited":["UI-cookies"]}', ['UI-x']]));
    });

    it(`goes on where naming ${name}Storage throws`, async () => {
      const real = Object.getOwnPropertyDescriptor(window, `${name}Storage`);
      const get = () => {
        throw new DOMException('Denied', 'SecurityError');
      };
      Object.defineProperty(window, `${name}Storage`, { get, configurable: true });
      try {
        await load(cookies, { storage: name });
        await run(() => exitState('UI-cookies'), returnToPage);
        expect(current()).to.eql([]);
      } finally {
        Object.defineProperty(window, `${name}Storage`, real);
      }
    });
  }

  it('leaves the same as a page that stores its own change by hand', async () => {
    const byHand = () => store([...stored().entered, 'UI-x'], stored().exited);
    const results = [];
    for (const change of [byHand, () => enterState('UI-x')]) {
      store(['UI-z'], []);
      await load(cookies + panel('x') + panel('y') + panel('z'), shared);
      // Another tab dismisses one, opens one and closes one.
      store(['UI-y'], ['UI-cookies']);
      await run(change);
      results.push(stored());
      await leave();
    }
    expect(results).to.eql(Array(2).fill({ entered: ['UI-y', 'UI-x'], exited: ['UI-cookies'] }));
  });

  it('keeps the choices that this page’s markup has no need of', async () => {
    store(['UI-x'], ['UI-cookies']);
    await load(panel('cookies') + panel('x', 'entered') + panel('y'), shared);
    await run(() => enterState('UI-y'));
    expect(stored()).to.eql({ entered: ['UI-x', 'UI-y'], exited: ['UI-cookies'] });
  });

  it('lets the last choice in a group win over another tab’s', async () => {
    await load(tabs, shared);
    await run(
      () => enterState('UI-two'),
      () => store(['UI-three'], ['UI-one']),
      () => enterState('UI-one'),
    );
    expect(stored()).to.equal(null);
  });

  for (const url of [false, true]) {
    it(`shows a page from the cache as a reload would, with url: ${url}`, async () => {
      await load(cookies + tabs + panel('x'), { ...shared, url });
      await run(
        () => store(['UI-two'], ['UI-cookies', 'UI-one']),
        returnToPage,
        () => enterState('UI-x'),
      );
      expect([current(), stored()]).to.eql([
        ['UI-two', 'UI-x'],
        { entered: ['UI-two', 'UI-x'], exited: ['UI-cookies', 'UI-one'] },
      ]);
    });

    it(`keeps a dismissal when a router swaps pages with the same ids, with url: ${url}`, async () => {
      const root = await load(cookies, { ...shared, url });
      const render = () => (root.innerHTML = cookies);
      await run(() => (history.pushState(null, '', '/b'), render()));
      expect(current()).to.eql(['UI-cookies']);
      await run(() => exitState('UI-cookies'));
      for (const step of [() => go(-1), render, render, () => root.replaceChildren(), render]) {
        await run(step);
        expect([current(), stored()]).to.eql([[], { entered: [], exited: ['UI-cookies'] }]);
      }
    });
  }

  it('keeps each path’s choices when a router changes the page', async () => {
    store(['UI-y'], [], 'lamella:states:/b');
    const root = await load(panel('x') + panel('y'), { storage: 'session' });
    await run(() => {
      enterState('UI-x');
      history.pushState(null, '', '/b');
      root.replaceChildren();
    });
    expect(['/a', '/b'].map((path) => stored(`lamella:states:${path}`).entered)).to.eql([['UI-x'], ['UI-y']]);
  });

  it('forgets a popup that is closed by removal, and remembers tabs', async () => {
    const root = await load(tabs + panel('x'), shared);
    await run(
      () => (enterState('UI-two'), enterState('UI-x')),
      () => root.replaceChildren(),
      () => (root.innerHTML = tabs + panel('x')),
    );
    expect(current()).to.eql(['UI-two']);
  });
});
