import { expect, fixture } from '@open-wc/testing';
import { enterState, exitState, syncStates } from 'lamella';
import { captureErrors } from '../../support/elements.js';
import {
  back,
  cookies,
  current,
  go,
  leave,
  load,
  panel,
  run,
  running,
  tabs,
  useFreshPage,
} from './sync-helpers.js';

const valueOf = (id) => document.getElementById(id).getAttribute('state-value');
const stored = () => sessionStorage.getItem('lamella:states:/a');
const button = (id, command) => `<button commandfor="${id}" command="--${command}"></button>`;

describe('syncStates and values', () => {
  useFreshPage();

  it('keeps them through Back and Forward, and drops them with the state', async () => {
    await load(panel('x'), { url: true });
    await run(...[undefined, '1', '2'].map((value) => () => enterState('UI-x', 'api', value)));
    expect(location.search).to.equal('?entered=UI-x&state-value.UI-x=2');
    const seen = [];
    for (const steps of [-1, -1, 2]) {
      await go(steps);
      seen.push([current().join(), valueOf('x')]);
    }
    expect(seen).to.eql([
      ['UI-x', '1'],
      ['UI-x', null],
      ['UI-x', '2'],
    ]);
    await run(() => exitState('UI-x'));
    expect(location.search).to.equal('');
  });

  for (const options of [{ url: true }, { storage: 'session' }]) {
    it(`restores any text after a reload, with ${Object.keys(options)}`, async () => {
      const values = { a: '', __proto__x: 'a&entered=UI-b#c', c: '100% + ü\n"' };
      const markup = Object.keys(values)
        .map((id) => panel(id))
        .join('');
      await load(markup, options);
      await run(() => Object.entries(values).forEach(([id, value]) => enterState(`UI-${id}`, 'api', value)));
      await leave();
      await load(markup, options);
      expect(Object.keys(values).map(valueOf)).to.eql(Object.values(values));
    });

    it(`keeps only a value that differs from the markup's, with ${Object.keys(options)}`, async () => {
      const markup = panel('x', 'entered state-value="1"');
      await load(markup, options);
      await run(() => enterState('UI-x', 'api', '2'));
      await leave();
      await load(markup, options);
      expect(valueOf('x')).to.equal('2');
      await run(() => enterState('UI-x', 'api', '1'));
      expect([location.search, stored()]).to.eql(['', null]);
    });
  }

  it('stores values under a key of their own, and ignores those that are no text', async () => {
    sessionStorage.setItem('lamella:states:/a', '{"entered":["UI-x"],"values":{"UI-x":[1],"UI-y":"stray"}}');
    await load(panel('x') + panel('y'), { storage: 'session' });
    expect([current(), valueOf('x')]).to.eql([['UI-x'], null]);
    await run(() => enterState('UI-x', 'api', '7'));
    expect(stored()).to.equal('{"entered":["UI-x"],"exited":[],"values":{"UI-x":"7"}}');
  });

  it('puts the entry back when Back may not replace the value', async () => {
    const root = await load(panel('x'), { url: true });
    await run(...['1', '2'].map((value) => () => enterState('UI-x', 'api', value)));
    root.firstElementChild.addEventListener('beforeexit', (event) => event.preventDefault(), { once: true });
    await back();
    expect([valueOf('x'), location.search]).to.eql(['2', '?entered=UI-x&state-value.UI-x=2']);
    await back();
    expect(valueOf('x')).to.equal('1');
  });
});

describe('syncStates that starts late', () => {
  useFreshPage();

  async function pressBefore(markup, options = { url: true }) {
    const root = await fixture(`<div>${markup}</div>`);
    await run(
      () => root.querySelector('button').click(),
      () => syncStates({ ...options, signal: running.signal }),
    );
  }

  it('keeps what a visitor has opened, and Back closes it', async () => {
    await pressBefore(button('x', 'enter') + panel('x'));
    expect(location.search).to.equal('?entered=UI-x');
    await back();
    expect([current(), location.search]).to.eql([[], '']);
  });

  it('keeps what a visitor has closed', async () => {
    await pressBefore(button('cookies', 'exit') + cookies, { storage: 'session' });
    expect(stored()).to.equal('{"entered":[],"exited":["UI-cookies"]}');
  });

  it("lets a visitor's tab win over the link's", async () => {
    history.replaceState(null, '', '?entered=UI-two');
    await pressBefore(button('three', 'enter') + tabs);
    expect([current(), location.search]).to.eql([['UI-three'], '?entered=UI-three&exited=UI-one']);
  });

  it("counts what a click's handler entered as the visitor's, and what a script entered as the markup's", async () => {
    const root = await fixture(`<div>${panel('x')}${panel('y')}</div>`);
    root.addEventListener('click', () => enterState('UI-x'));
    await run(
      () => (root.click(), enterState('UI-y')),
      () => syncStates({ url: true, signal: running.signal }),
    );
    expect(location.search).to.equal('?entered=UI-x');
  });

  for (const failing of [1, 2]) {
    it(`reports an \`only\` that throws at its call ${failing}, and goes on`, async () => {
      const errors = captureErrors();
      let calls = 0;
      const only = () => ++calls !== failing || JSON.parse('{');
      await load(panel('x'), { url: true, only });
      await run(() => enterState('UI-x'));
      expect([location.search, errors.length]).to.eql(['?entered=UI-x', 1]);
    });
  }
});
