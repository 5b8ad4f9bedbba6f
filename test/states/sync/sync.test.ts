import { aTimeout, expect, fixture, fixtureCleanup, oneEvent } from '@open-wc/testing';
import fc from 'fast-check';
import { appStore, Component, define, enterState, exitState, syncStates } from 'lamella';

define('sync-panel', class extends Component {});

const home = location.href;
const panel = (id, attributes = '') => `<sync-panel id="${id}" ${attributes}></sync-panel>`;
const tabs = panel('one', 'state-group="g" entered') + panel('two', 'state-group="g"');
const current = () => appStore.getState().app.currentState;
const settled = () => aTimeout(0);

function storageWith(text) {
  const storage = {
    text,
    getItem: () => storage.text ?? null,
    setItem: (_key, value) => (storage.text = value),
    removeItem: () => (storage.text = undefined),
  };
  return storage;
}

async function go(steps) {
  history.go(steps);
  await oneEvent(window, 'popstate');
  await settled();
}

describe('syncStates', () => {
  let stop;

  /** Starts a page afresh, as a load does. */
  async function load(markup, options = { url: true }, query = location.search) {
    await leave();
    history.replaceState(history.state, '', location.pathname + query);
    const root = await fixture(`<div>${markup}</div>`);
    stop = syncStates(options);
    await settled();
    return root;
  }
  async function leave() {
    stop?.();
    fixtureCleanup();
    await aTimeout(10);
  }
  async function change(work) {
    work();
    await settled();
  }

  beforeEach(() => history.pushState(null, '', location.pathname));
  afterEach(async () => {
    await leave();
    history.replaceState(null, '', home);
  });

  describe('in the address', () => {
    it('leaves the address of an untouched page alone', async () => {
      await load(tabs);
      expect([location.search, current()]).to.eql(['', ['UI-one']]);
    });

    it('enters what a link names, in its order, and keeps the markup’s states', async () => {
      await load(tabs + panel('a') + panel('b'), { url: true }, '?entered=UI-b&entered=UI-a');
      expect(current()).to.eql(['UI-one', 'UI-b', 'UI-a']);
    });

    it('writes the difference from the markup, and restores it on a reload', async () => {
      await load(tabs);
      await change(() => enterState('UI-two'));
      expect(location.search).to.equal('?entered=UI-two&exited=UI-one');
      await load(tabs);
      expect(current()).to.eql(['UI-two']);
      await change(() => exitState('UI-two'));
      await load(tabs);
      expect(current()).to.eql([]);
    });

    it('undoes one enter for each Back, and redoes it on Forward', async () => {
      const root = await load(tabs + panel('a'));
      const reasons = [];
      root.lastElementChild.addEventListener('exit', ({ detail }) => reasons.push(detail.reason));
      await change(() => enterState('UI-two'));
      await change(() => enterState('UI-a'));
      await go(-1);
      expect([current(), reasons]).to.eql([['UI-two'], ['restore']]);
      await go(-1);
      expect([current(), location.search]).to.eql([['UI-one'], '']);
      await go(2);
      expect(current()).to.eql(['UI-two', 'UI-a']);
    });

    it('counts the entered attribute, set by a script, as a step', async () => {
      const root = await load(tabs);
      await change(() => root.lastElementChild.setAttribute('entered', ''));
      await change(() => root.firstElementChild.setAttribute('entered', ''));
      await go(-1);
      expect(current()).to.eql(['UI-two']);
    });

    it('does not pile up entries when a state is entered and exited again and again', async () => {
      await load(panel('a'));
      history.replaceState('first', '');
      for (let i = 0; i < 3; i++) {
        await change(() => enterState('UI-a'));
        history.replaceState('added', '');
        await change(() => exitState('UI-a'));
      }
      await go(-1);
      expect(history.state).to.equal('first');
    });

    it('puts the entry back when an exit is refused, so that Back can ask again', async () => {
      const root = await load(panel('a'));
      await change(() => enterState('UI-a'));
      root.firstElementChild.addEventListener('beforeexit', (event) => event.preventDefault(), {
        once: true,
      });
      await go(-1);
      expect([current(), location.search]).to.eql([['UI-a'], '?entered=UI-a']);
      await go(-1);
      expect(current()).to.eql([]);
    });

    it('keeps other parameters to the letter, the fragment and the history state', async () => {
      history.replaceState({ router: 1 }, '');
      await load(panel('a'), { url: true }, '?q=a%20b,c&flag&bad=%E0#top');
      await change(() => enterState('UI-a'));
      expect(location.search + location.hash).to.equal('?q=a%20b,c&flag&bad=%E0&entered=UI-a#top');
      expect(history.state).to.eql({ router: 1 });
    });

    it('restores any id', async () => {
      const ids = ['two words', 'a.b,c', 'x&entered=y#z', '100%+', 'окно-窓', '__proto__', 'constructor'];
      const markup = ids.map((id) => panel(id)).join('');
      await load(markup);
      await change(() => ids.forEach((id) => enterState(`UI-${id}`)));
      await load(markup);
      expect(current()).to.eql(ids.map((id) => `UI-${id}`));
    });

    it('restores elements that arrive later, even when the default tab comes last', async () => {
      const root = await load('', { url: true }, '?entered=UI-two&exited=UI-one');
      expect(current()).to.eql([]);
      await change(() => root.insertAdjacentHTML('beforeend', panel('two', 'state-group="g"')));
      await change(() => root.insertAdjacentHTML('beforeend', panel('one', 'state-group="g" entered')));
      expect([current(), location.search]).to.eql([['UI-two'], '?entered=UI-two&exited=UI-one']);
    });

    it('follows an element that a script adds, enters and removes', async () => {
      const root = await load('');
      await change(() => {
        root.innerHTML = panel('a');
        enterState('UI-a');
      });
      expect(location.search).to.equal('?entered=UI-a');
      root.replaceChildren();
      await aTimeout(20);
      expect(location.search).to.equal('');
    });

    it('leaves out states with no id and those that `only` refuses, and ends when stopped', async () => {
      const root = await load(`<sync-panel></sync-panel>${panel('a')}${panel('b')}`, {
        url: true,
        only: (name) => name !== 'UI-a',
      });
      await change(() => (root.firstElementChild.enterState(), enterState('UI-a')));
      stop();
      await change(() => enterState('UI-b'));
      expect(location.search).to.equal('');
    });
  });

  describe('in a storage', () => {
    it('keeps the difference under the page’s path, and nothing once there is none', async () => {
      const stored = () => sessionStorage.getItem(`lamella:states:${location.pathname}`);
      await load(tabs, { storage: sessionStorage });
      await change(() => enterState('UI-two'));
      expect([stored(), location.search]).to.eql(['{"entered":["UI-two"],"exited":["UI-one"]}', '']);
      await load(tabs, { storage: sessionStorage });
      expect(current()).to.eql(['UI-two']);
      await change(() => enterState('UI-one'));
      expect(stored()).to.equal(null);
    });

    it('takes a key and a signal', async () => {
      const controller = new AbortController();
      await load(panel('a'), { storage: sessionStorage, key: 'site', signal: controller.signal });
      await change(() => enterState('UI-a'));
      controller.abort();
      await change(() => exitState('UI-a'));
      expect(sessionStorage.getItem('site')).to.equal('{"entered":["UI-a"],"exited":[]}');
      sessionStorage.removeItem('site');
    });

    it('gives way to a link', async () => {
      const storage = storageWith('{"entered":["UI-two"],"exited":["UI-one"]}');
      await load(tabs + panel('three', 'state-group="g"'), { url: true, storage }, '?entered=UI-three');
      expect([current(), storage.text]).to.eql([
        ['UI-three'],
        '{"entered":["UI-three"],"exited":["UI-one"]}',
      ]);
    });

    it('keeps unknown names out of the store and the address', async () => {
      await load(tabs + panel('a'), { url: true, storage: storageWith('{"entered":["Gone-x","UI-a"]}') });
      expect([current(), location.search]).to.eql([['UI-one', 'UI-a'], '?entered=UI-a']);
    });

    it('ignores damaged text, and replaces it at the next change', async () => {
      for (const text of [
        '',
        'null',
        '{"entered":["UI-tw',
        '["UI-two"]',
        '{"entered":"UI-two"}',
        '{"entered":[null,1,""]}',
      ]) {
        const storage = storageWith(text);
        await load(tabs, { storage });
        expect(current(), text).to.eql(['UI-one']);
        await change(() => exitState('UI-one'));
        expect(storage.text).to.equal('{"entered":[],"exited":["UI-one"]}');
      }
    });

    it('goes on when the storage is blocked or full', async () => {
      const refuse = () => {
        throw new DOMException('Denied', 'SecurityError');
      };
      await load(panel('a'), {
        url: true,
        storage: { getItem: refuse, setItem: refuse, removeItem: refuse },
      });
      await change(() => enterState('UI-a'));
      expect(location.search).to.equal('?entered=UI-a');
    });

    it('survives any stored text, and enters only known states', async () => {
      await load(panel('a'), { storage: storageWith() });
      stop();
      const word = fc.constantFrom(
        'UI-a',
        'entered',
        'exited',
        '__proto__',
        'constructor',
        'prototype',
        '*',
        '',
      );
      const json = fc
        .dictionary(word, fc.oneof(fc.array(fc.oneof(word, fc.jsonValue())), fc.jsonValue()))
        .map((value) => JSON.stringify(value));
      const cut = fc.tuple(json, fc.nat(40)).map(([text, at]) => text.slice(0, at) + text.slice(at + 1));
      const prototypes = () => [Object, Array].flatMap(({ prototype }) => Reflect.ownKeys(prototype));
      const before = prototypes();
      let restored = 0;
      fc.assert(
        fc.property(fc.oneof(json, cut, fc.json(), fc.string({ unit: 'binary' })), (text) => {
          syncStates({ storage: storageWith(text) })();
          expect(current()).to.eql(current().length && text.includes('"UI-a"') ? ['UI-a'] : []);
          restored += current().length;
          exitState('UI-a');
        }),
        { seed: 7, numRuns: 1000 },
      );
      expect(restored).to.be.above(0);
      expect(prototypes()).to.eql(before);
    });

    // Quadratic work on any of these would outlast the runner's patience.
    it('gets through a megabyte of names, nesting or noise', async () => {
      const names = Array.from({ length: 120_000 }, (_, index) => `UI-${index}`);
      const valid = JSON.stringify({ entered: [...names, 'UI-a'], exited: names });
      for (const text of [valid, '['.repeat(1e6), '\\"'.repeat(5e5), `{"entered":["${'a'.repeat(1e6)}"]}`]) {
        await load(panel('a') + panel('b'), { storage: storageWith(text) });
        await change(() => enterState('UI-b'));
        expect(current()).to.eql(text === valid ? ['UI-a', 'UI-b'] : ['UI-b']);
      }
    });
  });

  it('says what is wrong with its options', () => {
    expect(() => syncStates()).to.throw('{ url: true }, { storage } or both');
    expect(() => syncStates({ storage: 'cookie' })).to.throw('storage.getItem must be a function');
    expect(() => syncStates({ url: true, only: ['UI-a'] })).to.throw(
      '"only" must be a function, but got an array',
    );
  });
});
