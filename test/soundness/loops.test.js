import { expect } from '@open-wc/testing';
import { appStore, Component, configureApp, enterState, exitState, onEnter, subscribe } from 'lamella';
import { after, captureErrors, insert, mount, register, settled } from '../support/elements.js';

describe('code that feeds itself', () => {
  let errors;
  beforeEach(() => (errors = captureErrors()));

  function element(options, methods) {
    class Looping extends Component {
      constructor() {
        super(options);
      }
    }
    Object.assign(Looping.prototype, methods);
    return register(Looping);
  }

  function expectStopped(name) {
    expect(errors).to.have.length(1);
    expect(errors[0]).to.include(name).and.include('stopped at depth 100');
  }

  it('is stopped in a state reaction, even one that branches', async () => {
    const name = element(
      { initialStates: { n: 0 }, reactions: { n: ['more'] } },
      {
        more() {
          this.setState({ n: this.state.n + 1 });
          this.setState({ n: this.state.n + 1 });
        },
      },
    );
    (await mount(name)).setState({ n: 1 });
    expectStopped(`<${name}> more`);
  });

  it('is stopped in a prop reaction, which works again afterwards', async () => {
    const name = element(
      { props: { n: { defaultValue: 0, reactions: ['more'] } } },
      {
        more(n) {
          if (n > 0) this.n++;
          this.last = n;
        },
      },
    );
    const looping = await mount(name);
    looping.n = 1;
    await settled();
    expectStopped(`<${name}> more`);
    expect(looping.n).to.equal(101);
    looping.n = -1;
    await settled();
    expect(looping.last).to.equal(-1);
  });

  it('is stopped between two elements', async () => {
    const name = element(
      { props: { n: { defaultValue: 0, reactions: ['pass'] } } },
      {
        pass(n) {
          (this.nextSibling ?? this.previousSibling).n = n + 1;
        },
      },
    );
    const first = await mount(name, '<x-x></x-x><x-x></x-x>');
    first.n = 1;
    await settled();
    expectStopped(`<${name}> pass`);
  });

  it('is stopped in a handler', async () => {
    const name = element(
      { events: [{ target: 'this', event: 'echo', handler: 'echo' }] },
      {
        echo() {
          this.emit('echo');
        },
      },
    );
    (await mount(name)).emit('echo');
    expectStopped(`<${name}> echo`);
  });

  it('is stopped in hooks', async () => {
    const flip = function () {
      this.toggleState();
    };
    const name = element({}, { enter: flip, exit: flip });
    const looping = await mount(name, '<x-x id="a"></x-x>');
    looping.enterState();
    expectStopped(`<${name}#a>`);
    expect(looping.entered).to.equal(appStore.getState().app.currentState.includes('UI-a'));
    looping.exit = looping.enter = undefined;
  });

  for (const types of [['enter', 'exit'], ['beforeenter']]) {
    it(`is stopped in listeners for ${types}`, async () => {
      const name = element();
      const looping = await mount(name, '<x-x id="a"></x-x>');
      const stop = new AbortController();
      for (const type of types)
        looping.addEventListener(type, () => (looping.toggleState(), looping.toggleState()), stop);
      looping.enterState();
      stop.abort();
      expectStopped(`<${name}#a>`);
    });
  }

  it('is stopped in a listener that enters a new state each time', () => {
    after(() => appStore.getState().app.currentState.forEach((name) => exitState(name)));
    after(onEnter('*', ({ name }) => enterState(`${name}+`)));
    enterState('a');
    expectStopped('"a+++');
  });

  it('is stopped in a subscriber that configures, or that moves a level', async () => {
    const stop = subscribe('referencesData', () => configureApp({ referencesData: {} }));
    configureApp({ referencesData: {} });
    stop();
    expectStopped('configureApp');
    errors.length = 0;
    const name = element();
    const looping = await mount(name, '<x-x id="a"></x-x>');
    after(subscribe('levels', ({ levels }) => (levels.length ? looping.removeLevel() : looping.addLevel())));
    looping.addLevel();
    expectStopped(`<${name}#a>`);
  });

  it('is stopped in a listener that enters two new states each time', () => {
    after(() => appStore.getState().app.currentState.forEach((name) => exitState(name)));
    after(onEnter('*', ({ name }) => (enterState(`${name}0`), enterState(`${name}1`))));
    enterState('a');
    expectStopped('"a');
  });

  it('is not suspected in a listener that flips one state again and again', () => {
    after(() => ['a', 'last'].forEach((name) => exitState(name)));
    const flip = () => (enterState('busy'), exitState('busy'));
    after(onEnter('a', () => (Array.from({ length: 6000 }, flip), enterState('last'))));
    enterState('a');
    expect([errors, appStore.getState().app.currentState]).to.eql([[], ['a', 'last']]);
  });

  it('is not suspected in many arrivals that each raise one bar', async () => {
    const bar = await mount(element(), '<x-x id="bar"></x-x>');
    const raise = () => (bar.addLevel(), bar.toggleState());
    insert('<x-x entered></x-x>'.repeat(151), element({}, { enter: raise }));
    await settled();
    expect([errors, bar.entered]).to.eql([[], true]);
  });

  it('is not suspected in one listener that makes many changes', async () => {
    const box = insert('<x-x id="a"></x-x>'.concat('<x-x></x-x>'.repeat(500)), element());
    const [first, ...others] = box.children;
    first.addEventListener('enter', () => others.forEach((other) => other.enterState()));
    first.enterState();
    expect([errors, appStore.getState().app.currentState.length]).to.eql([[], 501]);
  });
});
