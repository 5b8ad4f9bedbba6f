import { expect } from '@open-wc/testing';
import { Component, CoreComponent, define, html, prop, tag, uiElement } from 'lamella';
import { describeOnBases } from '../../support/bases.js';
import { captureConsole, captureErrors, insert, mount, newTag, settled } from '../../support/elements.js';
import { propCases } from './prop-cases.js';

describeOnBases('@prop', (Base) => {
  propCases((calls) => {
    const name = newTag();
    @tag(name)
    class Sample extends Base {
      @uiElement('output') accessor output;
      @prop accessor stepSize = 1;
      @prop({ reactions: ['show'], reactOnInit: true }) accessor count = 0;
      @prop({ reactions: [(value, previous) => calls.push(['label', value, previous])] }) accessor label =
        'none';
      @prop() accessor disabled = false;
      @prop accessor open = true;
      @prop accessor data = { items: [] };
      @prop({ type: Number }) accessor limit;
      @prop({ attributeName: 'data-Key', reflect: false }) accessor key;
      @prop({ type: 'object', reflect: true, defaultValue: [1] }) accessor list;

      show(value, previous) {
        calls.push(['count', value, previous]);
        if (this.output) this.output.value = value;
      }
    }
    return name;
  });

  it('lets a value from before the upgrade outrank default and attribute, and stay reactive', async () => {
    const name = newTag();
    const element = insert('<x-x count="3"></x-x>', name).firstChild;
    element.count = 7;
    @tag(name)
    class Late extends Base {
      @prop accessor count = 0;
      render() {
        return html`${this.count}`;
      }
    }
    expect(element.count).to.equal(7);
    await element.updateComplete;
    expect(element.getAttribute('count')).to.equal('7');
    element.count = 8;
    await element.updateComplete;
    expect(element.shadowRoot.textContent).to.equal('8');
    element.removeAttribute('count');
    expect(element.count).to.equal(0);
  });

  for (const how of ['@tag', 'define']) {
    it(`gives a subclass its own default and leaves parent and sibling alone, with ${how}`, async () => {
      const seen = [];
      class Parent extends (Base === Component ? CoreComponent : Base) {
        @prop({ reactions: [(size) => seen.push(size)], defaultValue: 1 }) accessor size;
      }
      const [child, sibling] = [newTag(), newTag()];
      const register = how === '@tag' ? tag(child) : () => {};
      @register
      class Child extends Parent {
        @prop accessor size = 2;
      }
      define(child, Child);
      define(sibling, class extends Parent {});
      const [one, other] = [await mount(child), await mount(sibling)];
      expect([one.size, other.size]).to.eql([2, 1]);
      expect(one.getAttributeNames()).to.eql([]);
      one.setAttribute('size', '5');
      await one.updateComplete;
      one.removeAttribute('size');
      await one.updateComplete;
      expect(seen).to.eql([5, 2]);
    });
  }

  it('is not hidden by a plain field of a subclass', async () => {
    class Parent extends Base {
      @prop accessor size = 1;
    }
    const name = newTag();
    @tag(name)
    class Child extends Parent {
      size = 2;
    }
    const element = await mount(name);
    expect(element.size).to.equal(2);
    element.setAttribute('size', '3');
    expect(element.size).to.equal(3);
  });

  it('warns of a required prop only when neither attribute nor value came', async () => {
    const warnings = captureConsole('warn');
    const name = newTag();
    @tag(name)
    class Needy extends Base {
      @prop({ required: true }) accessor userId;
    }
    insert('<x-x user-id="a"></x-x>', name).append(Object.assign(new Needy(), { userId: 'b' }));
    expect(warnings).to.eql([]);
    await mount(name);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include(`<${name}> userId`).and.include('user-id');
  });

  it('takes custom types from the cast methods', async () => {
    const errors = captureConsole('error');
    const name = newTag();
    @tag(name)
    class Tags extends Base {
      @prop({ type: 'list' }) accessor tags = ['none'];
      castFromAttribute(text, type) {
        if (!text) throw new Error('at least one word');
        return type === 'list' ? text.split(',') : super.castFromAttribute(text, type);
      }
      castToAttribute(value, type) {
        return type === 'list' ? value.join(',') : super.castToAttribute(value, type);
      }
    }
    const element = await mount(name, '<x-x tags="a,b"></x-x>');
    expect(element.tags).to.eql(['a', 'b']);
    element.tags = ['c', 'd'];
    await element.updateComplete;
    expect(element.getAttribute('tags')).to.equal('c,d');
    element.setAttribute('tags', '');
    expect(element.tags).to.eql(['none']);
    expect(errors[0]).to.include('a list (at least one word)');
  });

  it('stands in for title, hidden and id', async () => {
    const name = newTag();
    @tag(name)
    class Card extends Base {
      @prop accessor title = 'Untitled';
      @prop accessor hidden = false;
      @prop accessor id = '';
    }
    const element = await mount(name, '<x-x id="a"></x-x>');
    expect([element.title, element.hidden, element.id]).to.eql(['Untitled', false, 'a']);
    if (Base === Component) expect(element.stateName).to.equal('UI-a');
    Object.assign(element, { title: 'Hi', hidden: true, id: 'b' });
    await element.updateComplete;
    expect(element.matches('#b[hidden][title=Hi]')).to.equal(true);
    if (Base === Component) expect(element.stateName).to.equal('UI-b');
  });

  it('refuses other built-in names, and says which', () => {
    const name = newTag();
    expect(() => {
      @tag(name)
      class Broken extends Base {
        @prop accessor children;
      }
    }).to.throw(`<${name}> "children" is a built-in member`);
  });

  it('refuses a static member', () => {
    expect(() => {
      class Broken extends Base {
        @prop static size = 1;
      }
    }).to.throw('@prop size: put it on a public, non-static field');
  });

  it('names an unknown reaction, and keeps the rest working', async () => {
    const errors = captureErrors();
    const seen = [];
    const name = newTag();
    @tag(name)
    class Typo extends Base {
      @prop({ reactions: ['shwo', (value) => seen.push(value)] }) accessor count = 0;
    }
    const element = await mount(name);
    element.count = 1;
    await settled();
    expect(errors).to.eql([`<${name}> count: there is no method "shwo". Add it, or correct the name.`]);
    expect(seen).to.eql([1]);
    if (Base === Component)
      expect(await element.waitForInitialization().catch((error) => error.message)).to.equal(errors[0]);
  });

  it("puts defaults and changes in Lit's changed properties", async () => {
    const seen = [];
    const name = newTag();
    @tag(name)
    class Watcher extends Base {
      @prop accessor count = 0;
      @prop({ defaultValue: 'a' }) accessor label;
      willUpdate(changed) {
        seen.push(Object.fromEntries(changed));
      }
    }
    const element = await mount(name);
    element.count = 1;
    await element.updateComplete;
    expect(seen).to.eql([{ count: undefined, label: undefined }, { count: 0 }]);
  });
});

describe('@prop beside an options object', () => {
  it('mixes with options, where the last class to speak wins', async () => {
    class Parent extends Component {
      @prop accessor inherited = 1;
      constructor(...more) {
        super({ props: { own: 1, plain: 'a' } }, ...more);
      }
    }
    const name = newTag();
    @tag(name)
    class Child extends Parent {
      @prop accessor own = 2;
      constructor() {
        super({ props: { inherited: 2, plain: 'b' } });
      }
    }
    const element = await mount(name);
    expect(element.props).to.include({ inherited: 2, own: 2, plain: 'b' });
    expect(element.getAttributeNames()).to.eql([]);
    element.setAttribute('inherited', '4');
    expect(element.inherited).to.equal(4);
  });
});
