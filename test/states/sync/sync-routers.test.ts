import { expect } from '@open-wc/testing';
import { back, compare, useFreshPage } from './sync-helpers.js';

describe('syncStates under a router', () => {
  useFreshPage();

  const routers = {
    'no state': (path) => history.pushState(null, '', path),
    'a copy of the state': (path) => history.pushState({ ...history.state }, '', path),
    'a counter in the state': (path) => {
      history.replaceState({ ...history.state, scroll: 1 }, '');
      history.pushState({ ...history.state, position: (history.state.position ?? 0) + 1 }, '', path);
    },
  };

  for (const [name, push] of Object.entries(routers)) {
    it(`stays on a page that comes twice, under a router that pushes ${name}`, async () => {
      const last = await compare(({ open, close }) => [
        open,
        close,
        () => (push('/b'), push('/a')),
        open,
        back,
      ]);
      expect(last).to.eql(['/a', false]);
    });

    it(`follows Back through the entries of a router that pushes ${name}`, async () => {
      const last = await compare(({ open, close }) => [
        open,
        () => (close(), push('/b')),
        open,
        back,
        back,
        back,
      ]);
      expect(last).to.eql(['/a', false]);
    });
  }
});
