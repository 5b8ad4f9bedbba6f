import { expect } from '@open-wc/testing';
import { action, Component, prop, renderAsync, tag, uiElement, uiEvent } from 'lamella';
import { applyDecorators } from 'lamella/decorators';
import { captureErrors, insert, mount, newTag, register, settled } from '../../support/elements.js';

describe('@prop beside a decorator from another library', () => {
  it('lets one further out read and write the prop through the accessor that it is given', async function () {
    if (window.compileMode !== 'standard-accessor') this.skip();
    let access;
    const outer = (target) => void (access = target);
    class Consuming extends Component {
      @outer @prop accessor size = 1;
    }
    const element = await mount(register(Consuming), '<x-x size="2"></x-x>');
    expect(access.get.call(element)).to.equal(2);
    access.set.call(element, 3);
    await settled();
    expect([element.size, element.getAttribute('size')]).to.eql([3, '3']);
  });

  it('calls the setter that the other one has put there, with the starting value and each change', async () => {
    const values = [];
    class Providing extends Component {
      set size(value) {
        values.push(value);
      }
    }
    applyDecorators(Providing, { size: prop({ defaultValue: 1 }) });
    const element = await mount(register(Providing), '<x-x size="2"></x-x>');
    element.size = 3;
    element.removeAttribute('size');
    expect(values).to.eql([2, 3, 1]);
  });
});

describe('a declared default', () => {
  it('is there before the first connect', () => {
    class Early extends Component {
      static properties = { size: { value: 4 }, limit: { type: Number, min: 0 } };
    }
    const element = document.createElement(register(Early));
    expect([element.size, element.limit]).to.eql([4, NaN]);
  });

  it("of the class's own decorator wins over the options", async () => {
    const name = newTag();
    @tag(name)
    class Both extends Component {
      @prop({ defaultValue: 1 }) accessor size;
      constructor() {
        super({ props: { size: 5 } });
      }
    }
    expect((await mount(name)).size).to.equal(1);
  });
});

describe('a value that a script sets right after the constructor', () => {
  it('is reflected, and is no default, also beside options and for a field with no initial value', async () => {
    const name = newTag();
    @tag(name)
    class Both extends Component {
      @prop accessor label;
      @prop accessor size = 1;
      constructor() {
        super({ props: { other: 5 } });
      }
    }
    const element = Object.assign(document.createElement(name), { label: 'a', size: 2, other: 6 });
    insert().append(element);
    await settled();
    expect(['label', 'size', 'other'].map((name) => element.getAttribute(name))).to.eql(['a', '2', '6']);
    Object.assign(element, { label: undefined, size: undefined, other: undefined });
    expect([element.label, element.size, element.other]).to.eql([undefined, 1, 5]);
  });
});

describe('a reaction that keeps setting the attribute of its own prop', () => {
  it('is stopped in any element, not only the newest', async () => {
    const errors = captureErrors();
    class Looping extends Component {
      constructor() {
        super({ props: { size: { defaultValue: 0, reactions: ['grow'] } } });
      }
      grow(size) {
        if (size < 1000) this.setAttribute('size', size + 1);
      }
    }
    const name = register(Looping);
    const [first] = [await mount(name), await mount(name)];
    first.size = 1;
    await settled();
    expect(first.size).to.be.below(1000);
    expect(errors.join()).to.include(name).and.include('grow');
  });
});

describe('a decorator on the wrong kind of member', () => {
  const decorators = { action, renderAsync, uiEvent: uiEvent('this', 'click'), uiElement: uiElement('b') };
  for (const [label, decorator] of Object.entries(decorators)) {
    it(`is refused by name: @${label} on a static method`, () => {
      expect(() => {
        class Wrong extends Component {
          @decorator static member() {}
        }
      }).to.throw(TypeError, `@${label} member`);
    });
  }

  it('is refused by name: a standard @prop on a method', function () {
    if (window.compileMode.startsWith('legacy')) this.skip();
    expect(() => {
      class Wrong extends Component {
        @prop member() {}
      }
    }).to.throw(TypeError, '@prop member');
  });
});
