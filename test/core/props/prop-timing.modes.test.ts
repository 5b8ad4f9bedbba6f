import { expect } from '@open-wc/testing';
import { Component, html, prop, tag } from 'lamella';
import { captureConsole, captureErrors, insert, mount, newTag, settled } from '../../support/elements.js';

let calls;
beforeEach(() => (calls = []));
const note = (name) => (value, previous) => calls.push([name, value, previous]);

describe("a prop among Lit's hooks", () => {
  const name = newTag();
  @tag(name)
  class Hooked extends Component {
    @prop({ reactions: ['react'], reactOnInit: true }) accessor count = 0;

    log(hook) {
      calls.push(`${hook} ${this.getAttribute('count')}`);
    }
    react() {
      this.log(`reaction sees ${this.shadowRoot.textContent},`);
    }
    willUpdate() {
      this.log('willUpdate');
    }
    render() {
      this.log('render');
      return html`${this.count}`;
    }
    firstUpdated() {
      this.log('firstUpdated');
    }
    updated() {
      this.log('updated');
    }
    afterComponentRender() {
      this.log('afterComponentRender');
    }
  }

  it('reacts on init after the first updated(), and before afterComponentRender', async () => {
    await mount(name, '<x-x count="2"></x-x>');
    expect(calls).to.eql([
      'willUpdate 2',
      'render 2',
      'firstUpdated 2',
      'updated 2',
      'reaction sees 2, 2',
      'afterComponentRender 2',
    ]);
  });

  it('is reflected between willUpdate and render, and reacts after updated, all before updateComplete', async () => {
    const element = await mount(name);
    calls = [];
    element.count = 5;
    expect([calls, element.getAttribute('count')]).to.eql([[], null]);
    expect(await element.updateComplete).to.be.true;
    expect(calls).to.eql(['willUpdate null', 'render 5', 'updated 5', 'reaction sees 5, 5']);
  });

  it('causes no update when it is given the value or the attribute that it has', async () => {
    const element = await mount(name, '<x-x count="2"></x-x>');
    calls = [];
    element.count = 2;
    element.setAttribute('count', '2');
    element.setAttribute('count', '2.0');
    await settled();
    expect([calls, element.getAttribute('count')]).to.eql([[], '2.0']);
  });

  it('shows no attribute when it is assigned its default', async () => {
    const element = await mount(name);
    element.count = 0;
    await settled();
    expect(element.hasAttribute('count')).to.be.false;
  });

  it('writes its attribute once for a change, and not again at later updates', async () => {
    const element = await mount(name, '<x-x count="01"></x-x>');
    const writes = [];
    new MutationObserver((records) => writes.push(...records)).observe(element, { attributes: true });
    element.requestUpdate();
    await settled();
    expect(writes).to.be.empty;
    element.count = 2;
    element.count = 3;
    await settled();
    element.requestUpdate();
    await settled();
    expect(writes).to.have.length(1);
  });

  it('neither renders nor reacts again when the element moves', async () => {
    const element = await mount(name, '<x-x count="2"></x-x>');
    calls = [];
    insert().append(element);
    await settled();
    expect(calls).to.eql([]);
  });
});

describe('reactions', () => {
  const name = newTag();
  @tag(name)
  class Reacting extends Component {
    @prop accessor plain = 0;
    @prop({ reactions: [note('a'), note('a again')] }) accessor a = 0;
    @prop({ reactions: [note('b')] }) accessor b = 0;
    @prop({ reactions: [note('c')] }) accessor c = 0;
    @prop({ type: Number, reactions: [note('empty')] }) accessor empty;
  }

  it('run in the order of the fields and of their list, whatever the order of the changes', async () => {
    const element = await mount(name);
    Object.assign(element, { c: 3, b: 2, a: 1, plain: 1 });
    await element.updateComplete;
    expect(calls.map(([who]) => who)).to.eql(['a', 'a again', 'b', 'c']);
  });

  it('get as previous the value of their last call, not one in between', async () => {
    const element = await mount(name, '<x-x b="1"></x-x>');
    element.b = 2;
    element.b = 3;
    await element.updateComplete;
    element.removeAttribute('b');
    await element.updateComplete;
    expect(calls).to.eql([
      ['b', 3, 1],
      ['b', 0, 3],
    ]);
  });

  it('get the empty value as previous for a prop with no default', async () => {
    const element = await mount(name);
    element.empty = NaN;
    await settled();
    element.empty = 1;
    await settled();
    expect(calls).to.eql([['empty', 1, NaN]]);
  });

  it('do not run for what was set before the first connect', async () => {
    const element = document.createElement(name);
    element.setAttribute('c', '1');
    element.b = 2;
    insert().append(element);
    await settled();
    expect([calls, element.b, element.c]).to.eql([[], 2, 1]);
  });

  it('run for a change between the first connect and the set-up', async () => {
    const element = insert('<x-x b="1"></x-x>', name).firstChild;
    element.b = 2;
    await settled();
    expect(calls).to.eql([['b', 2, 1]]);
  });

  it('run for a change that is followed by a move, before the set-up and after it', async () => {
    const element = insert('<x-x></x-x>', name).firstChild;
    for (const value of [1, 2]) {
      element.b = value;
      insert().append(element);
      await settled();
    }
    expect(calls).to.eql([
      ['b', 1, 0],
      ['b', 2, 1],
    ]);
  });

  it('run, and the attribute is written, while the element is out of the page', async () => {
    const element = await mount(name);
    element.remove();
    element.b = 2;
    await element.updateComplete;
    expect([calls, element.getAttribute('b')]).to.eql([[['b', 2, 0]], '2']);
  });

  it('are called on the element, and go on after one that throws', async () => {
    const errors = captureErrors();
    const name = newTag();
    @tag(name)
    class Faulty extends Component {
      @prop({
        reactions: [
          'fail',
          function () {
            calls.push(this);
          },
        ],
      })
      accessor count = 0;
      fail() {
        throw new Error('broken');
      }
    }
    const element = await mount(name);
    element.count = 1;
    await element.updateComplete;
    expect([errors, calls]).to.eql([['broken'], [element]]);
  });

  it('run on init also for a prop with no value, and with no previous one', async () => {
    const name = newTag();
    @tag(name)
    class Eager extends Component {
      @prop({ reactions: [note('text')], reactOnInit: true }) accessor text;
      @prop({ reactions: [note('count')], reactOnInit: true }) accessor count = 0;
    }
    insert('<x-x count="1"></x-x>', name).firstChild.count = 2;
    await settled();
    expect(calls).to.have.deep.members([
      ['text', undefined, undefined],
      ['count', 2, undefined],
    ]);
  });

  it('may run any number of times in a row without being taken for a loop', async () => {
    const errors = captureErrors();
    const name = newTag();
    @tag(name)
    class Chained extends Component {
      @prop({ reactions: ['follow'] }) accessor first = 0;
      @prop({ reactions: [note('second')] }) accessor second = 0;
      follow(value) {
        this.second = value;
      }
    }
    const element = await mount(name);
    for (let round = 1; round <= 150; round++) {
      element.first = round;
      while (!(await element.updateComplete));
    }
    expect([errors, calls.length, element.getAttribute('second')]).to.eql([[], 150, '150']);
  });
});

describe("a prop in a subclass's connectedCallback", () => {
  const name = newTag();
  @tag(name)
  class Connecting extends Component {
    @prop({ reactions: [note('early')] }) accessor early = 1;
    @prop({ reactions: [note('late')] }) accessor late = 1;
    connectedCallback() {
      this.early *= 10;
      super.connectedCallback();
      this.late *= 10;
    }
  }

  it('is a starting value before super, and a change after it', async () => {
    const element = await mount(name, '<x-x early="2" late="3"></x-x>');
    expect(calls).to.eql([['late', 30, 3]]);
    expect([element.getAttribute('early'), element.getAttribute('late')]).to.eql(['20', '30']);
  });

  it('has its default before super', async () => {
    const element = await mount(name);
    expect([element.early, element.late, element.getAttribute('early')]).to.eql([10, 10, '10']);
  });
});

describe('a value from before the first connect', () => {
  function defineSample(name) {
    @tag(name)
    class Sample extends Component {
      @prop({ reactions: [note('count')] }) accessor count = 1;
      @prop accessor label = 'none';
      willUpdate(changed) {
        this.changes = [...changed].filter(([key]) => key === 'count');
      }
    }
    return name;
  }

  it('is reflected at the first update, and leaves the default as it was', async () => {
    const element = document.createElement(defineSample(newTag()));
    element.count = 5;
    await settled();
    expect(element.hasAttribute('count')).to.be.false;
    insert().append(element);
    await element.updateComplete;
    expect([element.getAttribute('count'), element.changes]).to.eql(['5', [['count', undefined]]]);
    element.count = undefined;
    expect(element.count).to.equal(1);
  });

  it('replaces the attribute that it outranked in an upgrade, with no reaction', async () => {
    const name = newTag();
    const element = insert('<x-x count="3" label="a"></x-x>', name).firstChild;
    element.count = 7;
    defineSample(name);
    await settled();
    expect([element.getAttribute('count'), element.label, calls]).to.eql(['7', 'a', []]);
    element.setAttribute('count', '3');
    expect(element.count).to.equal(3);
    element.removeAttribute('count');
    expect(element.count).to.equal(1);
  });

  it('survives an upgrade outside the page, null included', async () => {
    const element = document.createElement(newTag());
    Object.assign(element, { count: 7, label: null });
    defineSample(element.localName);
    customElements.upgrade(element);
    insert().append(element);
    await settled();
    expect([element.count, element.label, element.hasAttribute('label')]).to.eql([7, null, false]);
  });

  it('satisfies a required prop, where a default does not', async () => {
    const warnings = captureConsole('warn');
    const name = newTag();
    @tag(name)
    class Needy extends Component {
      @prop({ required: true }) accessor itemCount = 1;
    }
    insert().append(Object.assign(document.createElement(name), { itemCount: 2 }));
    expect(warnings).to.be.empty;
    insert().append(await mount(name));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include(`<${name}>`).and.include('item-count').and.include('required');
  });
});
