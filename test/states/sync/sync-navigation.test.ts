import { expect } from '@open-wc/testing';
import { back, current, go, lamella, run, running, useFreshPage } from './sync-helpers.js';

describe('syncStates under a router on the Navigation API', () => {
  useFreshPage();
  beforeEach(function () {
    if (!window.navigation) this.skip();
  });

  function startRouter(asksFirst) {
    const routes = [];
    const onNavigate = (event) => {
      if (asksFirst && !event.canIntercept) return;
      event.intercept({ handler: async () => routes.push(new URL(event.destination.url).pathname) });
    };
    window.navigation.addEventListener('navigate', onNavigate, { signal: running.signal });
    return routes;
  }

  for (const order of ['before', 'after']) {
    for (const asksFirst of [true, false]) {
      it(`runs only real routes, if it starts ${order} and ${asksFirst ? 'reads' : 'ignores'} canIntercept`, async () => {
        let routes = order === 'before' && startRouter(asksFirst);
        const { open, close } = await lamella();
        routes ||= startRouter(asksFirst);
        await run(open, back, () => go(1), close, back, open);
        expect([routes, current()]).to.eql([[], ['UI-x']]);
        await run(() => window.navigation.navigate('/b').finished, back);
        expect(routes).to.eql(['/b', '/a']);
      });
    }
  }

  it("keeps the entry's getState()", async () => {
    const { open, close } = await lamella();
    window.navigation.updateCurrentEntry({ state: { scroll: 5 } });
    for (const step of [open, close, back]) {
      await run(step);
      expect(window.navigation.currentEntry.getState()).to.eql({ scroll: 5 });
    }
  });
});
