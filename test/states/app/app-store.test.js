import { expect } from '@open-wc/testing';
import {
  appStore,
  Component,
  configureApp,
  CoreComponent,
  enterState,
  exitState,
  isEntered,
  onEnter,
  onExit,
  setMonitor,
  subscribe,
  toggleState,
  veevaMonitor,
} from 'lamella';
import {
  after,
  captureConsole,
  captureErrors,
  insert,
  mount,
  register,
  settled,
} from '../../support/elements.js';

const name = register(class extends Component {});
let log;
beforeEach(() => {
  log = [];
  after(() => appStore.getState().app.currentState.forEach((state) => exitState(state)));
});

describe('the app store', () => {
  it('starts as plain data', () => {
    expect(appStore.getState()).to.eql({
      app: { currentState: [], registeredStates: [], registeredComponents: [name], environment: 'local' },
      environmentData: { binder: null, slide: null },
      levels: [],
      referencesData: null,
    });
  });

  it('never changes a snapshot, and keeps the parts that did not change', async () => {
    const element = await mount(name, '<x-x id="a"></x-x>');
    const before = appStore.getState();
    element.enterState();
    const { app, levels, environmentData } = appStore.getState();
    expect([before.app.currentState, app.currentState]).to.eql([[], ['UI-a']]);
    expect(app.registeredStates).to.equal(before.app.registeredStates);
    expect(levels).to.equal(before.levels);
    expect(environmentData).to.equal(before.environmentData);
  });

  it('tells subscribers once of ten thousand elements', async () => {
    after(appStore.subscribe(() => log.push('store')));
    after(subscribe('app.currentState', ({ app }) => log.push(app.currentState.length)));
    insert(
      Array.from({ length: 10000 }, (_, id) => `<x-x id="${id}" ${id % 2 ? 'entered' : ''}></x-x>`).join(''),
      name,
    );
    await settled();
    expect([log, appStore.getState().app.registeredStates.length]).to.eql([['store', 5000], 10000]);
  }).timeout(30000);

  it('lists an element as soon as it is defined', async () => {
    const core = register(class extends CoreComponent {});
    expect(appStore.getState().app.registeredComponents).to.include(core);
    after(subscribe('app.registeredComponents', ({ app }) => log.push(app.registeredComponents.at(-1))));
    const tag = register(class extends Component {});
    await settled();
    expect(log).to.eql([tag]);
  });

  it('takes what the host page knows, and tells only those whose path changed', () => {
    for (const path of [
      'app.currentSlide',
      'environmentData.slide.id',
      'app.currentState',
      'referencesData',
    ]) {
      after(subscribe(path, () => log.push(path)));
    }
    configureApp({ environment: 'veeva', environmentData: { binder: 1 } });
    appStore.dispatch({
      type: 'app/configure',
      config: { currentSlide: 'intro', environmentData: { slide: { id: 2 } } },
    });
    after(appStore.subscribe(() => log.push('store')));
    configureApp({ currentSlide: 'intro' });
    expect(appStore.getState().app).to.include({ environment: 'veeva', currentSlide: 'intro' });
    expect(appStore.getState().environmentData).to.eql({ binder: 1, slide: { id: 2 } });
    expect(log).to.eql(['app.currentSlide', 'environmentData.slide.id']);
  });

  for (const [api, listen] of Object.entries({
    onEnter: (listener) => onEnter('UI-a', listener),
    subscribe: (listener) => subscribe('app.currentState', listener),
    'appStore.subscribe': appStore.subscribe,
  })) {
    it(`skips no ${api} listener when others unsubscribe, subscribe or throw`, () => {
      const errors = captureErrors();
      const stopFirst = after(listen(() => (log.push('first'), stopFirst())));
      after(listen(() => (stopVictim(), after(listen(() => log.push('new'))))));
      after(listen(() => JSON.parse('{')));
      const stopVictim = after(listen(() => log.push('victim')));
      after(listen(() => log.push('last')));
      enterState('UI-a');
      // Redux still calls a listener that was unsubscribed during the round.
      expect(log).to.eql(api === 'appStore.subscribe' ? ['first', 'victim', 'last'] : ['first', 'last']);
      expect(errors).to.have.length(1);
    });
  }

  it('stops listeners by signal', () => {
    const controller = new AbortController();
    onEnter('*', ({ name }) => log.push(`+${name}`), controller);
    onExit('*', ({ name }) => log.push(`-${name}`), controller);
    subscribe('app', () => log.push('app'), controller);
    onEnter('a', () => log.push('never'), { signal: AbortSignal.abort() });
    expect([toggleState('a'), toggleState('a', true), toggleState('a')]).to.eql([true, true, false]);
    controller.abort();
    enterState('a');
    expect(log).to.eql(['+a', 'app', '-a', 'app']);
  });

  it('ignores an unknown action, and says what is wrong with a bad call', () => {
    const before = appStore.getState();
    expect(appStore.dispatch({ type: 'other' })).to.eql({ type: 'other' });
    expect(() => appStore.dispatch('enter')).to.throw('wanted an action');
    expect(() => enterState(document.body)).to.throw("enterState: wanted a state's name");
    expect(() => onExit('a')).to.throw('The listener of onExit must be a function');
    expect(() => subscribe('app.currentStates', () => {})).to.throw('nothing at "app.currentStates"');
    expect(() => configureApp({ slide: 1 })).to.throw('"slide" is not one of');
    expect(appStore.getState()).to.equal(before);
    expect(isEntered('a')).to.equal(false);
  });
});

describe('monitoring', () => {
  const monitor = {
    enter: (name) => log.push(`+${name}`),
    exit: (name, ms) => log.push(`-${name} ${ms >= 0}`),
  };
  beforeEach(() => after(() => setMonitor(null)));

  it('sends visits and durations, as each element allows', async () => {
    const errors = captureConsole('error');
    setMonitor(monitor);
    const box = insert(
      '<x-x id="a"></x-x><x-x id="b" track-visit=" OFF"></x-x><x-x id="c" track-duration="off"></x-x><x-x id="d" track-visit="no"></x-x>',
      name,
    );
    for (const element of box.children) element.enterState();
    box.remove();
    await settled();
    expect(log).to.eql(['+UI-a', '+UI-c', '+UI-d', '-UI-a true', '-UI-d true']);
    expect(errors).to.eql([`<${name}#d> track-visit="no": wanted "on" or "off". Using the default.`]);
  });

  it('begins a visit when the element is there to allow it', async () => {
    setMonitor(monitor);
    enterState('UI-a');
    enterState('UI-b');
    expect(log).to.eql([]);
    await mount(name, '<x-x id="a"></x-x><x-x id="b" track-visit="off"></x-x>');
    expect(log).to.eql(['+UI-a']);
  });

  it('goes on when the monitor throws, and stops without one', async () => {
    const errors = captureErrors();
    const element = await mount(name, '<x-x id="a"></x-x>');
    setMonitor({ enter: () => JSON.parse('{') });
    after(subscribe('app.currentState', () => log.push('changed')));
    expect([element.enterState(), element.exitState(), errors.length]).to.eql([true, false, 1]);
    setMonitor(null);
    element.enterState();
    expect([errors.length, log.length]).to.eql([1, 3]);
  });

  it('adapts a Veeva-style client', async () => {
    const element = await mount(name, '<x-x id="a"></x-x>');
    setMonitor(veevaMonitor({ trackSlideEnter: monitor.enter, trackSlideExit: monitor.exit }));
    element.enterState();
    element.exitState();
    expect(log).to.eql(['+UI-a', '-UI-a true']);
    expect(() => veevaMonitor({})).to.throw('trackSlideEnter');
    expect(() => setMonitor({})).to.throw('wanted an object with enter');
  });
});
