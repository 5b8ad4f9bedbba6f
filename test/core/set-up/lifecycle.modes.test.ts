import { expect } from '@open-wc/testing';
import { Component, define, html, isEntered, mediaQuery, prop, renderAsync, tag, uiEvent } from 'lamella';
import { describeOnBases } from '../../support/bases.js';
import {
  captureConsole,
  captureErrors,
  frameDocument,
  insert,
  mount,
  newTag,
  register,
  settled,
  trackListeners,
} from '../../support/elements.js';

const outcome = (element) =>
  element.waitForInitialization().then(
    () => 'ready',
    (error) => error.message,
  );

describeOnBases('@tag and define', (Base) => {
  it('register the class after its static members are set', () => {
    const name = newTag();
    const element = insert('<x-x></x-x>', name).firstChild;
    @tag(name)
    class Early extends Base {
      @prop accessor size = 1;
      static greeting = 'hello';
      seen = this.constructor.greeting;
    }
    expect([customElements.get(name), Early.name, element.seen]).to.eql([Early, 'Early', 'hello']);
    expect(new Early()).to.be.instanceOf(Early);
  });

  it('ignore the same class, and keep the first of two with a warning', () => {
    const warnings = captureConsole('warn');
    const name = newTag();
    @tag(name)
    class First extends Base {
      @prop accessor size = 1;
    }
    define(name, First);
    expect(warnings).to.eql([]);
    @tag(name)
    class Second extends Base {}
    expect(customElements.get(name)).to.equal(First);
    expect(warnings.join()).to.include(`<${name}> is already defined`);
  });

  for (const name of ['counter', 'My-Counter', '1-a', 'font-face']) {
    it(`say why "${name}" is no tag`, () => {
      expect(() => define(name, class extends Base {})).to.throw(
        `<${name}> is not a valid tag. Use lower case and a hyphen`,
      );
    });
  }

  it('take an element that is not a Component', () => {
    const name = newTag();
    @tag(name)
    class Plain extends HTMLElement {}
    expect(document.createElement(name)).to.be.instanceOf(Plain);
  });
});

describe('set-up', () => {
  let calls;
  beforeEach(() => (calls = []));
  class Logged extends Component {
    @prop({ reactions: [() => calls.push('reaction')], reactOnInit: true }) accessor size = 1;
    @uiEvent('window', 'app-ping') ping() {
      calls.push('ping');
    }
    afterComponentRender() {
      calls.push(`ready ${this.renderRoot.textContent}`);
    }
  }
  const name = register(class extends Logged {});

  it('runs once, however often the element moves', async () => {
    const element = insert('<x-x>text</x-x>', name).firstChild;
    expect(await outcome(element)).to.equal('ready');
    insert().append(element);
    await settled();
    expect([calls, await outcome(element)]).to.eql([['reaction', 'ready text'], 'ready']);
  });

  it('leaves nothing of an element that came and went in one task, and runs if it returns', async () => {
    await mount(name, '<x-x id="warm-up"></x-x>');
    calls = [];
    const live = trackListeners();
    const element = insert('<x-x id="brief" entered></x-x>', name).firstChild;
    element.remove();
    await settled();
    expect([calls, live, isEntered('UI-brief')]).to.eql([[], [], false]);
    insert().append(element);
    await element.waitForInitialization();
    expect(calls).to.eql(['reaction', 'ready ']);
  });

  it('waits for the parser to reach the children, and so does a light-DOM template', async () => {
    class Light extends Logged {
      renderingTemplate() {
        return html`light`;
      }
    }
    class Shadow extends Logged {
      render() {
        return html`shadow`;
      }
    }
    const elements = [name, register(Light), register(Shadow)].map((tag) => document.createElement(tag));
    const page = await frameDocument();
    page.open();
    page.write('<body><p>');
    page.body.append(...elements);
    await settled();
    expect([calls, elements[1].textContent, elements[2].shadowRoot.textContent]).to.eql([[], '', 'shadow']);
    elements.forEach((element) => element.append('late'));
    page.close();
    await Promise.all(elements.map(outcome));
    expect(calls.filter((call) => call !== 'reaction')).to.have.members([
      'ready late',
      'ready light',
      'ready shadow',
    ]);
  });

  it('waits for renderAsync, by class decorator, method decorator or option', async () => {
    let finish;
    const loaded = new Promise((resolve) => (finish = resolve));
    @renderAsync
    class ByClass extends Logged {
      async renderAsync() {
        this.textContent = await loaded;
      }
    }
    class ByMethod extends Logged {
      @renderAsync async load() {
        this.textContent = await loaded;
      }
    }
    class ByOption extends Logged {
      constructor() {
        super({ asyncRendering: true });
      }
      renderAsync = ByClass.prototype.renderAsync;
    }
    const elements = [
      await mount(register(ByClass)),
      await mount(register(ByMethod)),
      await mount(register(ByOption)),
    ];
    const gone = await mount(elements[0].localName);
    gone.remove();
    expect(calls).to.eql([]);
    finish('loaded');
    await Promise.all(elements.map(outcome));
    await settled();
    expect(calls).to.eql(Array(3).fill(['reaction', 'ready loaded']).flat());
  });

  it('rejects and reports when afterComponentRender or renderAsync throws', async () => {
    const errors = captureErrors();
    class Hook extends Component {
      afterComponentRender() {
        throw new Error('hook');
      }
    }
    @renderAsync
    class Load extends Component {
      renderAsync() {
        throw new Error('load');
      }
    }
    const elements = [Hook, Load].map((Class) => insert('<x-x></x-x>', register(Class)).firstChild);
    expect(await Promise.all(elements.map(outcome))).to.eql(['hook', 'load']);
    expect(errors).to.eql(['hook', 'load']);
  });

  it('rejects when the first render throws', async () => {
    class Broken extends Component {
      render() {
        throw new Error('render');
      }
    }
    const element = insert('<x-x></x-x>', register(Broken)).firstChild;
    element.updateComplete.catch(() => {});
    expect(await outcome(element)).to.equal('render');
  });

  it('keeps listeners, rendering and set-up off while a media query does not match', async () => {
    @mediaQuery('(min-width: 400px)')
    class Wide extends Logged {
      render() {
        return html`${this.size}`;
      }
    }
    const view = (await frameDocument()).defaultView;
    const element = view.document.body.appendChild(document.createElement(register(Wide)));
    async function resize(width) {
      const list = view.matchMedia('(min-width: 400px)');
      const changed = new Promise((resolve) => list.addEventListener('change', resolve));
      view.frameElement.width = width;
      await changed;
      await settled();
    }
    async function use() {
      element.size++;
      view.dispatchEvent(new Event('app-ping'));
      await settled();
      return [calls.splice(0).includes('ping'), element.shadowRoot.textContent];
    }
    expect(await use()).to.eql([false, '']);
    await resize(500);
    expect(calls).to.eql(['reaction', 'ready 2']);
    expect(await use()).to.eql([true, '3']);
    await resize(300);
    expect(await use()).to.eql([false, '3']);
    element.remove();
    await resize(500);
    expect(await use()).to.eql([false, '3']);
  });
});

describe('signal and emit', () => {
  const name = register(class extends Component {});

  it('aborts on disconnect, and is fresh after a reconnect', async () => {
    const element = document.createElement(name);
    const first = element.signal;
    insert().append(element);
    expect([element.signal === first, first.aborted]).to.eql([true, false]);
    insert().append(element);
    expect([first.aborted, element.signal.aborted]).to.eql([true, false]);
    const unused = await mount(name);
    unused.remove();
    expect(unused.signal.aborted).to.equal(true);
  });

  it('emits an event that leaves the shadow root, and tells whether it was cancelled', () => {
    const box = insert();
    const element = box.attachShadow({ mode: 'open' }).appendChild(document.createElement(name));
    box.addEventListener('pick', (event) => event.detail === 'no' && event.preventDefault());
    expect([
      element.emit('pick', 'yes'),
      element.emit('pick', 'no'),
      element.emit('pick', 'no', { composed: false }),
    ]).to.eql([true, false, true]);
  });

  it('lets a framework assign text to any member without harm', async () => {
    const element = document.createElement(name);
    element.id = 'a';
    const members = ['state', 'props', 'ui', 'signal', 'logger', 'stateName'];
    for (const member of members) element[member] = 'open';
    insert().append(element);
    expect(members.map((member) => element[member])).not.to.include('open');
    expect(element.stateName).to.equal('UI-a');
  });
});
