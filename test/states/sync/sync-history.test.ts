import { expect } from '@open-wc/testing';
import { enterState, exitState } from 'lamella';
import {
  address,
  back,
  compare,
  current,
  go,
  lamella,
  load,
  panel,
  run,
  running,
  useFreshPage,
} from './sync-helpers.js';

describe('syncStates beside the History API', () => {
  useFreshPage();

  for (const [name, navigate] of Object.entries({
    'location.hash': () => (location.hash = 'prices'),
    'location.assign': () => location.assign('#prices'),
    'a click on a link': () => Object.assign(document.createElement('a'), { href: '#prices' }).click(),
    'a router': () => history.pushState(null, '', '/b'),
  })) {
    it(`keeps an exit that ${name} follows in one script, on Back too`, async () => {
      const last = await compare(({ open, close }) => [open, () => (close(), navigate()), back]);
      expect(last).to.eql(['/a', false]);
    });
  }

  it('keeps an enter that a fragment follows in one script', async () => {
    await lamella();
    await run(() => (enterState('UI-x'), (location.hash = 'prices')));
    expect([address(), current()]).to.eql(['/a?entered=UI-x#prices', ['UI-x']]);
  });

  it('keeps an exit whose listener sets the fragment', async () => {
    const root = await load(panel('x'), { url: true });
    root.firstElementChild.addEventListener('exit', () => (location.hash = 'prices'));
    await run(
      () => enterState('UI-x'),
      () => exitState('UI-x'),
    );
    expect([address(), current()]).to.eql(['/a#prices', []]);
  });

  it('follows Back when a router hears of it first and renders', async () => {
    const stage = document.body.appendChild(document.createElement('div'));
    const render = () => (stage.innerHTML = panel(`view-${history.length}-${location.search.length}`));
    const last = await compare(
      ({ open }) => [open, back, () => go(1)],
      () => addEventListener('popstate', render, { capture: true, signal: running.signal }),
    );
    stage.remove();
    expect(last).to.eql(['/a?entered=UI-x', true]);
  });

  it('adds one entry under a router that answers each write with popstate', async () => {
    const { open, close } = await lamella();
    history.replaceState('first', '');
    for (const method of ['pushState', 'replaceState']) {
      history[method] = (...values) => {
        History.prototype[method].apply(history, values);
        dispatchEvent(new PopStateEvent('popstate', { state: history.state }));
      };
      running.signal.addEventListener('abort', () => delete history[method]);
    }
    await run(
      open,
      () => History.prototype.replaceState.call(history, 'added', ''),
      close,
      open,
      close,
      back,
    );
    expect(history.state).to.equal('first');
  });

  it('undoes the exits and the enter of one script together', async () => {
    await load(panel('x') + panel('y'), { url: true });
    await run(
      () => enterState('UI-x'),
      () => (exitState('UI-x'), enterState('UI-y')),
      back,
    );
    expect([address(), current()]).to.eql(['/a?entered=UI-x', ['UI-x']]);
  });

  it('ends right after more changes than a browser allows writes', async () => {
    const ids = Array.from({ length: 250 }, (_, index) => `p${index}`);
    await load(ids.map((id) => panel(id)).join(''), { url: true });
    await run(...[enterState, exitState].map((change) => () => ids.forEach((id) => change(`UI-${id}`))));
    expect(address()).to.equal('/a');
  });
});
