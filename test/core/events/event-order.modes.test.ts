import { expect } from '@open-wc/testing';
import { Component, html, uiElement, uiEvent } from 'lamella';
import { captureErrors, insert, mount, register, settled } from '../../support/elements.js';

let calls;
beforeEach(() => (calls = []));

const MARKUP = '<x-x><p><b></b></p></x-x>';
const send = (target, type = 'ping', init = {}) =>
  target.dispatchEvent(new Event(type, { bubbles: true, cancelable: true, composed: true, ...init }));

/** An element with a handler for each `[target, options, event]`, which notes its target. */
function listening(entries, markup = MARKUP) {
  const events = entries.map(([target, options, event = 'ping']) => ({
    target,
    event,
    options,
    handler(arriving) {
      calls.push(options?.capture ? `${target} capture` : target);
      if (arriving.type === 'cancel-me') arriving.preventDefault();
    },
  }));
  class Listening extends Component {
    constructor() {
      super({ events });
    }
  }
  return mount(register(Listening), markup);
}

describe('the order of handlers', () => {
  it("is the event's own, down and then up, whatever the order of the declarations", async () => {
    const targets = ['b', 'window', 'p', 'document', 'this'];
    const element = await listening(targets.flatMap((target) => [[target], [target, { capture: true }]]));
    send(element.querySelector('b'));
    const down = ['window', 'document', 'this', 'p', 'b'];
    expect(calls).to.eql([...down.map((target) => `${target} capture`), ...down.toReversed()]);
  });

  it("is that of the declarations on one match, after the match's own listeners", async () => {
    const element = await listening([['p > b'], ['b']]);
    const bold = element.querySelector('b');
    bold.addEventListener('ping', () => calls.push('own'));
    element.firstChild.addEventListener('ping', () => calls.push('parent'));
    send(bold);
    expect(calls).to.eql(['own', 'p > b', 'b', 'parent']);
  });

  it('puts a handler on the document before a listener that is added after the connect', async () => {
    const mounting = listening([['document']]);
    document.addEventListener('ping', () => calls.push('later'), { once: true });
    send(await mounting);
    expect(calls).to.eql(['document', 'later']);
  });

  it('puts an outside handler before the target', async () => {
    await listening([['outside']]);
    const other = insert();
    other.addEventListener('ping', () => calls.push('target'));
    send(other, 'ping', { bubbles: false });
    expect(calls).to.eql(['outside', 'target']);
  });
});

describe('a handler', () => {
  it('hears an event that does not bubble on its way down only when it captures', async () => {
    const element = await listening([['p'], ['p', { capture: true }], ['this'], ['document']]);
    send(element.querySelector('b'), 'ping', { bubbles: false });
    expect(calls).to.eql(['p capture']);
  });

  it('neither stops nor prevents unless it is asked to', async () => {
    const element = await listening([['b'], ['this'], ['window']]);
    expect([send(element.querySelector('b')), calls]).to.eql([true, ['b', 'this', 'window']]);
  });

  it('with stop lets the others on its match run, and none further out', async () => {
    const element = await listening([['b', { stop: true }], ['p > b'], ['p'], ['this']]);
    expect([send(element.querySelector('b')), calls]).to.eql([true, ['b', 'p > b']]);
  });

  for (const target of ['b', 'this', 'document', 'window']) {
    it(`on ${target} can prevent the default unless it is passive`, async () => {
      for (const passive of [true, false]) {
        const element = await listening([[target, { passive }, 'cancel-me']]);
        expect(send(element.querySelector('b'), 'cancel-me')).to.equal(passive);
        element.remove();
      }
    });

    it(`on ${target} can prevent the default beside a passive one`, async () => {
      const element = await listening([
        [target, { prevent: true }],
        [target, { passive: true }],
      ]);
      expect(send(element.querySelector('b'))).to.be.false;
    });
  }

  it('that captures on a match keeps its phase when it is passive', async () => {
    const element = await listening([['b'], ['p', { capture: true, passive: true }]]);
    send(element.querySelector('b'));
    expect(calls).to.eql(['p capture', 'b']);
  });

  it('runs each time that one event object is dispatched', async () => {
    const element = await listening([['b'], ['p', { capture: true }]]);
    const event = new Event('ping', { bubbles: true });
    element.querySelector('b').dispatchEvent(event);
    element.querySelector('b').dispatchEvent(event);
    expect(calls).to.eql(['p capture', 'b', 'p capture', 'b']);
  });

  it('never takes the element itself, or an ancestor, for a match', async () => {
    const element = await listening(
      [['.hit']],
      '<div class="hit"><x-x class="hit"><p><b></b>text</p></x-x></div>',
    );
    for (const target of [element, ...element.firstChild.childNodes]) send(target);
    expect(calls).to.eql([]);
  });

  it('hears an event from a text node inside a match', async () => {
    const element = await listening([['p']], '<x-x><p>text</p></x-x>');
    send(element.firstChild.firstChild);
    expect(calls).to.eql(['p']);
  });

  it('with :scope hears its own children alone', async () => {
    const element = await listening([[':scope > b']], '<x-x><b></b><p><b></b></p></x-x>');
    for (const bold of element.querySelectorAll('b')) send(bold);
    expect(calls).to.eql([':scope > b']);
  });

  it('with once runs once for each name and each element, and not again after a move', async () => {
    class Once extends Component {
      @uiEvent('this', ['ping', ' pong  pang'], { once: true }) heard(event) {
        calls.push(event.type);
      }
    }
    const name = register(Once);
    const element = await mount(name);
    for (const type of ['ping', 'ping', 'pong', 'pang']) send(element, type);
    insert().append(element);
    send(element, 'pong');
    send(await mount(name));
    expect(calls).to.eql(['ping', 'pong', 'pang', 'ping']);
  });

  it('on the window and the document runs once after a move, and for the event that added it', async () => {
    const element = await listening([['window'], ['document'], ['outside']]);
    const box = insert();
    box.addEventListener('ping', () => box.append(element), { once: true });
    send(box);
    expect(calls).to.eql(['outside', 'document', 'window']);
  });

  it('may be a field, and runs once when a subclass declares it again, with the new options', async () => {
    class Parent extends Component {
      @uiEvent('this', 'ping', { prevent: true }) heard = () => calls.push('parent');
    }
    class Child extends Parent {
      @uiEvent('this', 'ping') heard = () => calls.push('child');
    }
    expect([send(await mount(register(Child))), calls]).to.eql([true, ['child']]);
  });

  it("on a uiElement hears the first match alone, even if the ui element's name is no selector", async () => {
    const errors = captureErrors();
    class First extends Component {
      @uiElement('b') accessor $bold;
      @uiEvent('$bold', 'ping') heard(event) {
        calls.push(event.currentTarget.id);
      }
    }
    const element = await mount(register(First), '<x-x><b id="a"></b><b id="b"></b></x-x>');
    for (const bold of element.children) send(bold);
    expect([calls, errors]).to.eql([['a'], []]);
  });
});

describe('an element with a shadow root', () => {
  class Slotting extends Component {
    @uiEvent('b', 'ping') hear(event) {
      calls.push(event.currentTarget.id);
    }
    render() {
      return html`<b id="rendered"></b><slot></slot>`;
    }
  }
  const name = register(Slotting);

  it('hears each match once from the moment that it is added, also a child that no slot takes', async () => {
    const element = await mount(name);
    element.innerHTML = '<b id="slotted"></b><b id="unslotted" slot="missing"></b>';
    for (const bold of [element.shadowRoot.firstElementChild, ...element.children]) send(bold);
    expect(calls).to.eql(['rendered', 'slotted', 'unslotted']);
  });
});

describe('an element with a closed shadow root', () => {
  class Closed extends Component {
    static shadowRootOptions = { mode: 'closed' };
    @uiElement('b') accessor bold;
    @uiEvent('bold', 'ping') inside() {
      calls.push('inside');
    }
    @uiEvent('this', 'ping') self() {
      calls.push('this');
    }
    @uiEvent('outside', 'ping') outside() {
      calls.push('outside');
    }
    render() {
      return html`<p><b></b></p>`;
    }
  }
  const name = register(Closed);

  it('finds and hears what it has rendered, and hears on itself only what leaves the root', async () => {
    const element = await mount(name);
    send(element.bold);
    send(element.bold, 'ping', { composed: false });
    await settled();
    expect(calls).to.eql(['inside', 'this', 'inside']);
  });
});
