import { expect } from '@open-wc/testing';
import {
  appStore,
  Component,
  enterState,
  exitState,
  html,
  isEntered,
  onEnter,
  onExit,
  Stateful,
  subscribe,
} from 'lamella';
import { LitElement } from 'lit';
import {
  after,
  captureConsole,
  captureErrors,
  insert,
  mount,
  newTag,
  register,
  settled,
} from '../../support/elements.js';

const app = () => appStore.getState().app;
const levels = () => appStore.getState().levels;
let log;
beforeEach(() => (log = []));

class Panel extends Component {
  static stateLabel = 'Panel';
  enter({ reason }) {
    log.push(`enter ${this.id} ${reason}`);
    this.addLevel();
  }
  exit({ reason }) {
    log.push(`exit ${this.id} ${reason}`);
    this.removeLevel(this.delay);
  }
}
const name = register(Panel);

async function panels(markup) {
  const box = insert(markup, name);
  await settled();
  log = [];
  return [...box.children];
}

describe("a state's name", () => {
  it('has the label UI, the static one, or the one that a constructor assigns', async () => {
    class Assigned extends Panel {
      constructor() {
        super();
        this.state = 'Popup';
      }
    }
    const classes = [
      class extends Component {},
      class extends Panel {},
      Assigned,
      class extends Stateful(LitElement) {},
    ];
    const elements = classes.map((Class, id) =>
      Object.assign(document.createElement(register(Class)), { id, state: 'open' }),
    );
    insert().append(...elements);
    expect(elements.map(({ stateName }) => stateName)).to.eql(['UI-0', 'Panel-1', 'Popup-2', 'UI-3']);
    expect(elements[2].state).to.eql({});
  });

  it('is made up without an id, which stays unset', async () => {
    const [one, other] = await panels('<x-x></x-x><x-x></x-x>');
    expect(app().registeredStates).to.eql([]);
    enterState(one.stateName);
    expect([one.entered, other.entered, one.hasAttribute('id')]).to.eql([true, false, false]);
    expect(other.stateName).not.to.equal(one.stateName);
  });

  it('follows the id, and takes the state and the level along', async () => {
    const [panel] = await panels('<x-x id="a" entered></x-x>');
    after(onExit('*', ({ name }) => log.push(`-${name}`)));
    after(onEnter('*', ({ name }) => log.push(`+${name}`)));
    panel.id = 'b';
    await settled();
    expect([app().currentState, app().registeredStates, levels()]).to.eql(Array(3).fill(['Panel-b']));
    expect(log).to.eql(['exit b renamed', '-Panel-a', 'enter b renamed', '+Panel-b']);
    panel.removeAttribute('id');
    expect([panel.entered, app().currentState]).to.eql([true, [panel.stateName]]);
  });

  for (const id of ['two words', 'a.b', 'окно', '__proto__', 'constructor', '"]']) {
    it(`works for the id ${id}, in a group of that name too`, async () => {
      const [panel, button] = await panels('<x-x></x-x><button command="--toggle"></button>');
      panel.id = panel.stateGroup = id;
      button.setAttribute('commandfor', id);
      after(onEnter(`Panel-${id}`, () => log.push('heard')));
      button.click();
      await settled();
      expect([app().currentState, button.ariaExpanded, log.at(-1)]).to.eql([
        [`Panel-${id}`],
        'true',
        'heard',
      ]);
    });
  }

  it('is shared, with a warning, by two elements that have it', async () => {
    const warnings = captureConsole('warn');
    const [one, other] = await panels('<x-x id="a"></x-x><x-x id="a"></x-x>');
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('"Panel-a"');
    other.enterState();
    expect(one.entered).to.equal(true);
    one.remove();
    await settled();
    expect([one.entered, other.entered, app().currentState, levels()]).to.eql([
      false,
      true,
      ['Panel-a'],
      ['Panel-a'],
    ]);
  });
});

describe('entering and exiting', () => {
  it('gives the same by method, property, attribute, function and action', async () => {
    const [panel] = await panels('<x-x id="a"></x-x>');
    const ways = [
      (on) => (on ? panel.enterState() : panel.exitState()),
      (on) => (panel.entered = on),
      (on) => panel.toggleAttribute('entered', on),
      (on) => (on ? enterState : exitState)('Panel-a'),
      (on) => appStore.dispatch({ type: on ? 'app/enterState' : 'app/exitState', name: 'Panel-a' }),
      () => appStore.dispatch({ type: 'app/toggleState', name: 'Panel-a' }),
      () => panel.toggleState(new Event('click')),
    ];
    for (const way of ways) {
      for (const on of [true, false]) {
        way(on);
        const views = [
          panel.entered,
          panel.hasAttribute('entered'),
          panel.matches(':state(entered)'),
          isEntered('Panel-a'),
        ];
        expect([...views, log.splice(0).length]).to.eql([on, on, on, on, 1]);
      }
    }
  });

  it('runs hook, event, listeners and subscribers in that order, with the level in the snapshot', async () => {
    const [panel] = await panels('<x-x id="a"></x-x>');
    after(subscribe('app.currentState', (state) => log.push(state.levels)));
    after(onEnter('Panel-a', (detail) => log.push(detail)));
    panel.addEventListener('enter', (event) => log.push(event.bubbles));
    panel.enterState('why');
    expect(log).to.eql(['enter a why', false, { name: 'Panel-a', reason: 'why' }, ['Panel-a']]);
  });

  it('finds the template rendered in the hook, and renders again', async () => {
    class Templated extends Component {
      enter() {
        log.push(this.shadowRoot.textContent);
      }
      render() {
        return html`${this.entered}`;
      }
    }
    const box = insert('<x-x entered></x-x><x-x entered></x-x>', register(Templated));
    await box.lastChild.updateComplete;
    expect(log).to.eql(['true', 'true']);
    box.lastChild.exitState();
    await box.lastChild.updateComplete;
    expect(box.lastChild.shadowRoot.textContent).to.equal('false');
  });

  it('waits for the connect when set on a detached element, in a constructor or before the upgrade', async () => {
    const late = newTag();
    const box = insert('<x-x id="early"></x-x>', late);
    box.firstChild.entered = true;
    customElements.define(late, class extends Panel {});
    class Open extends Panel {
      constructor() {
        super();
        this.entered = true;
      }
    }
    const made = Object.assign(document.createElement(register(Open)), { id: 'made' });
    const changed = Object.assign(new Panel(), { id: 'changed', entered: '' });
    changed.exitState();
    expect(app().currentState).to.eql(['Panel-early']);
    box.append(made, changed);
    expect([app().currentState, made.hasAttribute('entered')]).to.eql([['Panel-early', 'Panel-made'], true]);
  });

  it('takes effect when the element arrives, and tells the listeners only once', async () => {
    after(onEnter('Panel-later', () => log.push('heard')));
    enterState('Panel-later');
    const panel = await mount(name, '<x-x id="later"></x-x>');
    expect([panel.entered, log]).to.eql([true, ['heard', 'enter later api']]);
  });

  it('undoes an entry that the arriving element refuses', async () => {
    enterState('Panel-a');
    const [early, marked] = [
      Object.assign(new Panel(), { id: 'a' }),
      Object.assign(new Panel(), { id: 'b' }),
    ];
    marked.setAttribute('entered', '');
    for (const panel of [early, marked])
      panel.addEventListener('beforeenter', (event) => event.preventDefault());
    insert().append(early, marked);
    await settled();
    expect([app().currentState, early.entered, marked.hasAttribute('entered'), log]).to.eql([
      [],
      false,
      false,
      [],
    ]);
  });

  it('leaves store, attribute and levels as they were after a refusal', async () => {
    const [panel] = await panels('<x-x id="a" entered></x-x>');
    const before = appStore.getState();
    panel.addEventListener('beforeexit', (event) => event.preventDefault());
    expect(panel.exitState()).to.equal(true);
    panel.removeAttribute('entered');
    expect([panel.hasAttribute('entered'), log]).to.eql([true, []]);
    expect(appStore.getState()).to.equal(before);
  });

  it('shows changes made by hooks and listeners to every subscriber in order', async () => {
    const [a, b] = await panels('<x-x id="a"></x-x><x-x id="b"></x-x>');
    const seen = [[], []];
    a.addEventListener('enter', () => log.push(b.enterState()));
    after(
      subscribe(
        'app.currentState',
        ({ app }) => (app.currentState.length === 2 && a.exitState(), seen[0].push(app.currentState)),
      ),
    );
    after(subscribe('app.currentState', ({ app }) => seen[1].push(app.currentState)));
    a.enterState();
    expect(seen).to.eql(Array(2).fill([['Panel-a'], ['Panel-a', 'Panel-b'], ['Panel-b']]));
    expect(log).to.eql(['enter a api', true, 'enter b api', 'exit a api']);
  });

  it('fires the event although the hook threw', async () => {
    const errors = captureErrors();
    const [panel] = await panels('<x-x></x-x>');
    panel.enter = () => JSON.parse('{');
    panel.addEventListener('enter', () => log.push('event'));
    expect([panel.enterState(), errors.length, log]).to.eql([true, 1, ['event']]);
  });
});

describe('leaving the page', () => {
  it('exits the state and frees the level, whatever beforeexit says', async () => {
    const [panel] = await panels('<x-x id="a" entered></x-x>');
    panel.delay = 5000;
    panel.addEventListener('beforeexit', (event) => event.preventDefault());
    panel.remove();
    await settled();
    expect([app().currentState, app().registeredStates, levels(), log]).to.eql([
      [],
      [],
      [],
      ['exit a removed'],
    ]);
    expect([panel.entered, panel.style.zIndex]).to.eql([false, '']);
  });

  it('fires nothing for a move within one task', async () => {
    const [panel] = await panels('<x-x id="a" entered></x-x>');
    after(appStore.subscribe(() => log.push('store')));
    panel.remove();
    await panel.updateComplete;
    insert().append(panel);
    await settled();
    expect([panel.entered, levels(), log]).to.eql([true, ['Panel-a'], []]);
  });

  for (const [order, swap] of Object.entries({
    'removed first': (old, next) => old.replaceWith(next),
    'inserted first': (old, next) => (old.before(next), old.remove()),
  })) {
    it(`hands the name to a replacement, ${order}, whose own markup counts`, async () => {
      const warnings = captureConsole('warn');
      const [old] = await panels('<x-x id="a" entered></x-x>');
      swap(old, Object.assign(new Panel(), { id: 'a' }));
      await settled();
      expect([app().currentState, app().registeredStates, log, warnings]).to.eql([
        [],
        ['Panel-a'],
        ['exit a removed'],
        [],
      ]);
    });
  }
});

describe('state-group', () => {
  const TABS =
    '<x-x id="a" state-group="tabs" entered></x-x><x-x id="b" state-group="tabs"></x-x><x-x id="c" entered></x-x>';

  it('exits the old state first', async () => {
    const [, b] = await panels(TABS);
    b.enterState();
    expect([log, app().currentState]).to.eql([
      ['exit a group', 'enter b api'],
      ['Panel-c', 'Panel-b'],
    ]);
  });

  it('does not enter when the old state refuses to exit', async () => {
    const [a, b, c] = await panels(TABS);
    a.addEventListener('beforeexit', (event) => event.preventDefault());
    expect(b.enterState()).to.equal(false);
    c.stateGroup = 'tabs';
    expect([app().currentState, log]).to.eql([['Panel-a'], ['exit c group']]);
  });

  it('lets an entered element change groups', async () => {
    const [a, b, c] = await panels(TABS);
    c.stateGroup = 'tabs';
    expect(a.entered).to.equal(false);
    c.stateGroup = null;
    b.enterState();
    expect([app().currentState, c.stateGroup]).to.eql([['Panel-c', 'Panel-b'], null]);
  });

  it('keeps the last of several that the markup enters', async () => {
    await panels('<x-x id="a" state-group="g" entered></x-x><x-x id="b" state-group="g" entered></x-x>');
    expect([app().currentState, levels()]).to.eql([['Panel-b'], ['Panel-b']]);
  });
});

describe('levels', () => {
  it('stack in the order of joining, and give back the own z-index', async () => {
    const [a, b] = await panels('<x-x id="a" style="z-index: 7"></x-x><x-x id="b"></x-x>');
    a.addLevel();
    b.addLevel();
    a.addLevel();
    expect(levels()).to.eql(['Panel-b', 'Panel-a']);
    expect(+a.style.zIndex).to.be.above(+b.style.zIndex);
    a.removeLevel();
    expect([levels(), a.style.zIndex]).to.eql([['Panel-b'], '7']);
  });

  it('are left after the delay, unless the state is entered again', async () => {
    const [a, b] = await panels('<x-x id="a" entered></x-x><x-x id="b" entered></x-x>');
    a.delay = b.delay = 1;
    a.enter = undefined;
    a.exitState();
    b.exitState();
    a.enterState();
    expect(levels()).to.eql(['Panel-a', 'Panel-b']);
    await new Promise((resolve) => after(subscribe('levels', resolve)));
    expect(levels()).to.eql(['Panel-a']);
  });

  it('keep their z-index when a morph strips the style attribute', async () => {
    const [panel] = await panels('<x-x id="a" entered></x-x>');
    const { zIndex } = panel.style;
    panel.removeAttribute('style');
    expect(panel.style.zIndex).to.equal(zIndex).and.not.equal('');
  });

  it('are not held by an element outside the page', () => {
    const panel = new Panel();
    panel.removeLevel();
    panel.addLevel();
    expect(levels()).to.eql([]);
  });
});

describe('attachInternals', () => {
  it("stays the class's own to call once, before or after the first entry", async () => {
    const [early, late] = await panels('<x-x></x-x><x-x entered></x-x>');
    const internals = [early.attachInternals(), late.attachInternals()];
    early.enterState();
    expect(internals.map(({ states }) => states.has('entered'))).to.eql([true, true]);
    expect(() => late.attachInternals()).to.throw();
  });

  it('still lists the state after a garbage collection', async () => {
    const elements = await panels('<x-x entered></x-x>'.repeat(20));
    // Only Chromium collects on request. Large buffers make the others do it.
    for (let round = 0; round < 20; round++) {
      Array.from({ length: 20 }, () => new ArrayBuffer(2 ** 22));
      await settled();
    }
    const listed = elements.map((element) => [...element.attachInternals().states].join());
    expect(listed).to.eql(Array(20).fill('entered'));
  });

  it('may be disabled', async () => {
    class Bare extends Component {
      static disabledFeatures = ['internals'];
    }
    expect((await mount(register(Bare))).enterState()).to.equal(true);
  });
});
