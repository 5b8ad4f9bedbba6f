import { expect } from '@open-wc/testing';
import {
  appStore,
  Component,
  CoreComponent,
  define,
  html,
  prop,
  renderAsync,
  tag,
  uiElement,
  uiEvent,
} from 'lamella';
import {
  captureConsole,
  captureErrors,
  frameDocument,
  insert,
  mount,
  newTag,
  register,
  settled,
} from '../../support/elements.js';

let calls;
beforeEach(() => (calls = []));

function gate() {
  const result = {};
  result.promise = new Promise((open, fail) => Object.assign(result, { open, fail }));
  return result;
}

/** What waitForInitialization has come to once the pending work is over. */
function outcome(element) {
  const ended = element.waitForInitialization().then(
    () => 'ready',
    (error) => error?.message,
  );
  return Promise.race([ended, settled().then(() => 'waiting')]);
}

describe("a subclass's own connectedCallback and disconnectedCallback", () => {
  class Own extends CoreComponent {
    @uiEvent('this', 'probe') heard(event) {
      calls.push(`heard ${event.detail}`);
    }
    connectedCallback() {
      this.emit('probe', 'before connect');
      super.connectedCallback();
      this.emit('probe', 'after connect');
      this.stay = this.signal;
    }
    disconnectedCallback() {
      calls.push(`aborted ${this.stay.aborted}`);
      super.disconnectedCallback();
      calls.push(`aborted ${this.stay.aborted}`);
    }
    afterComponentRender() {
      calls.push('set-up');
    }
  }
  const name = register(Own);

  it('has listeners from super on, and returns before the set-up', async () => {
    insert('<x-x></x-x>', name);
    expect(calls).to.eql(['heard after connect']);
    await settled();
    expect(calls).to.eql(['heard after connect', 'set-up']);
  });

  it('sees the signal abort in super, and a fresh one at the return', async () => {
    const element = await mount(name);
    calls = [];
    insert().append(element);
    expect(calls).to.eql(['aborted false', 'aborted true', 'heard after connect']);
    expect(element.stay.aborted).to.be.false;
  });
});

describe('a controller', () => {
  it('is connected, updated before the set-up, and disconnected after the signal has aborted', async () => {
    class Controlled extends Component {
      afterComponentRender() {
        calls.push('set-up');
      }
    }
    const element = document.createElement(register(Controlled));
    const { signal } = element;
    element.addController({
      hostConnected: () => calls.push('connected'),
      hostUpdated: () => calls.push('updated'),
      hostDisconnected: () => calls.push(`disconnected ${signal.aborted}`),
    });
    insert().append(element);
    await element.updateComplete;
    element.remove();
    expect(calls).to.eql(['connected', 'updated', 'set-up', 'disconnected true']);
  });
});

describe('the signal', () => {
  const name = register(class extends CoreComponent {});

  it('is the same from before the first connect until the element leaves', async () => {
    const element = document.createElement(name);
    const { signal } = element;
    insert().append(element);
    await settled();
    expect([element.signal === signal, signal.aborted]).to.eql([true, false]);
  });

  it('is aborted when it is first read after the element has left', async () => {
    const element = await mount(name);
    element.remove();
    expect(element.signal.aborted).to.be.true;
  });
});

describe('emit', () => {
  it('lets init change the defaults, but not the detail', async () => {
    const element = await mount(register(class extends Component {}));
    element.addEventListener('said', ({ bubbles, composed, cancelable, detail }) =>
      calls.push([bubbles, composed, cancelable, detail]),
    );
    element.emit('said', 1);
    element.emit('said', 2, { bubbles: false, detail: 3 });
    expect(calls).to.eql([
      [true, true, true, 1],
      [false, true, true, 2],
    ]);
  });
});

describe('a set-up that waits for renderAsync', () => {
  @renderAsync
  class Loading extends Component {
    @prop({ reactions: [(value) => calls.push(`reaction ${value}`)] }) accessor size = 1;
    load = gate();
    @uiEvent('this', 'click') clicked() {
      calls.push('click');
    }
    renderAsync() {
      calls.push(`load ${this.shadowRoot.textContent}`);
      return this.load.promise;
    }
    render() {
      return html`${this.size}`;
    }
    afterComponentRender() {
      calls.push(`set-up ${this.shadowRoot.textContent}`);
    }
  }
  const name = register(Loading);

  it('renders, reflects and listens meanwhile, loads once, and holds reactions back', async () => {
    const element = await mount(name);
    element.size = 2;
    element.click();
    expect(await outcome(element)).to.equal('waiting');
    expect([calls, element.getAttribute('size')]).to.eql([['load 1', 'click'], '2']);
    element.load.open();
    expect(await outcome(element)).to.equal('ready');
    expect(calls).to.eql(['load 1', 'click', 'reaction 2', 'set-up 2']);
  });

  it('waits for an element that left meanwhile to return, and does not load again', async () => {
    const element = await mount(name);
    element.remove();
    element.load.open();
    expect([await outcome(element), calls]).to.eql(['waiting', ['load 1']]);
    insert().append(element);
    expect([await outcome(element), calls]).to.eql(['ready', ['load 1', 'set-up 1']]);
  });

  it('never runs after a failed load, and rejects for early and late callers alike', async () => {
    const errors = captureErrors();
    const element = await mount(name);
    const early = outcome(element);
    element.load.fail(new Error('offline'));
    expect(await early).to.equal('offline');
    element.requestUpdate();
    await settled();
    expect([await outcome(element), errors, calls]).to.eql(['offline', ['offline'], ['load 1']]);
  });

  it('loads only once the parser has finished', async () => {
    const element = document.createElement(name);
    const page = await frameDocument();
    page.open();
    page.write('<body>');
    page.body.append(element);
    await settled();
    expect(calls).to.eql([]);
    page.close();
    await settled();
    expect(calls).to.eql(['load 1']);
  });

  it('is not what a class gets by only having the method', async () => {
    class Unmarked extends Component {
      renderAsync() {
        calls.push('load');
      }
    }
    expect([await outcome(await mount(register(Unmarked))), calls]).to.eql(['ready', []]);
  });
});

describe('waitForInitialization', () => {
  it('resolves for every caller, those from before the connect too, after an async set-up', async () => {
    const work = gate();
    class Slow extends Component {
      updated() {
        calls.push('updated');
      }
      afterComponentRender() {
        calls.push('set-up');
        return work.promise;
      }
    }
    const element = document.createElement(register(Slow));
    const waits = [element.waitForInitialization(), element.waitForInitialization()];
    insert().append(element);
    expect(await outcome(element)).to.equal('waiting');
    work.open();
    await Promise.all(waits);
    await settled();
    expect(calls).to.eql(['updated', 'set-up']);
    element.requestUpdate();
    await settled();
    expect(calls).to.eql(['updated', 'set-up', 'updated']);
  });

  it('keeps rejecting with the first fault of a declaration, though the set-up runs once', async () => {
    const errors = captureErrors();
    class Wrong extends Component {
      @prop({ reactions: ['first'] }) accessor a = 1;
      @prop({ reactions: ['second'] }) accessor b = 1;
      afterComponentRender() {
        calls.push('set-up');
      }
    }
    const element = await mount(register(Wrong));
    insert().append(element);
    await settled();
    expect([errors.length, calls, await outcome(element)]).to.eql([2, ['set-up'], errors[0]]);
  });

  it('stays resolved when a later render throws, which rejects updateComplete', async () => {
    class Fragile extends Component {
      render() {
        if (this.broken) throw new Error('render');
      }
    }
    const element = await mount(register(Fragile));
    element.broken = true;
    element.requestUpdate();
    expect(await element.updateComplete.catch(({ message }) => message)).to.equal('render');
    expect(await outcome(element)).to.equal('ready');
  });

  it('waits while shouldUpdate refuses the first render', async () => {
    class Reluctant extends Component {
      shouldUpdate() {
        return !!this.willing;
      }
    }
    const element = await mount(register(Reluctant));
    expect(await outcome(element)).to.equal('waiting');
    element.willing = true;
    element.requestUpdate();
    expect(await outcome(element)).to.equal('ready');
  });

  it('resolves although a required ui element is missing, which is reported first', async () => {
    const errors = captureErrors();
    class Needy extends Component {
      @uiElement('ul', { required: true }) accessor list;
      @uiElement('b', { required: true }) accessor present;
      @uiElement('i') accessor optional;
      afterComponentRender() {
        calls.push(errors.length);
      }
    }
    const element = await mount(register(Needy), '<x-x><b></b></x-x>');
    expect([await outcome(element), calls]).to.eql(['ready', [1]]);
    expect(errors[0]).to.include(element.localName).and.include('list').and.include('"ul"');
  });
});

describe('defining', () => {
  it('warns of nothing for a new tag, or for the same class twice', () => {
    const warnings = captureConsole('warn');
    const name = newTag();
    @tag(name)
    class Once extends Component {
      @prop accessor size = 1;
    }
    define(name, Once);
    expect(warnings).to.be.empty;
  });

  it('lists the tag in the app store', () => {
    const name = register(class extends CoreComponent {});
    expect(appStore.getState().app.registeredComponents).to.include(name);
  });

  it('names the tag when the class is already in use under another', () => {
    class Used extends Component {}
    register(Used);
    const name = newTag();
    expect(() => define(name, Used)).to.throw(new RegExp(`^<${name}>(?!.*not a valid tag)`));
  });

  it('adds no class of its own for a class with no decorated fields', () => {
    @tag(newTag())
    class Bare extends Component {}
    expect(Object.getPrototypeOf(Bare)).to.equal(Component);
  });
});
