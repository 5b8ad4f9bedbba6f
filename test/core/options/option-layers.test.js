import { expect } from '@open-wc/testing';
import { Component, CoreComponent, html, prop, renderAsync, uiElement, uiEvent } from 'lamella';
import { applyDecorators } from 'lamella/decorators';
import {
  captureConsole,
  captureErrors,
  insert,
  mount,
  newTag,
  register,
  settled,
} from '../../support/elements.js';

let calls;
beforeEach(() => (calls = []));

const withOptions = (options, Base = Component) =>
  class extends Base {
    constructor(...more) {
      super(options, ...more);
    }
    note(...args) {
      calls.push(args);
    }
  };

describe('a prop from the options', () => {
  const Sample = withOptions({
    props: { stepSize: { defaultValue: 1, reactions: ['note'] }, label: { type: String }, open: false },
  });
  const name = register(Sample);

  it('reads its attribute before the first connect, with a default or without', () => {
    const element = document.createElement(name);
    element.setAttribute('step-size', '2');
    element.setAttribute('label', 'a');
    expect([element.stepSize, element.label]).to.eql([2, 'a']);
  });

  it('reacts to its attribute although nothing reads it', async () => {
    const [first, second] = [await mount(name), await mount(name)];
    first.setAttribute('step-size', '2');
    second.setAttribute('step-size', '3');
    await settled();
    first.removeAttribute('step-size');
    await settled();
    expect(calls).to.eql([
      [2, 1],
      [3, 1],
      [1, 2],
    ]);
  });

  it('reacts to its attribute also with no default, but not to the one it started with', async () => {
    const name = register(withOptions({ props: { label: { reactions: ['note'] } } }));
    (await mount(name, '<x-x label="a"></x-x>')).setAttribute('label', 'b');
    await settled();
    expect(calls).to.eql([['b', 'a']]);
  });

  it('takes whichever came last of attribute and value, before the first connect and after it', async () => {
    for (const element of [document.createElement(name), await mount(name)]) {
      element.setAttribute('step-size', '2');
      element.stepSize = 3;
      element.label = 'value';
      element.setAttribute('label', 'attribute');
      insert().append(element);
      await settled();
      expect([element.stepSize, element.getAttribute('step-size')]).to.eql([3, '3']);
      expect([element.label, element.getAttribute('label')]).to.eql(['attribute', 'attribute']);
    }
  });

  it('takes a value that is assigned after an upgrade outside the page over the attribute', async () => {
    const element = document.createElement(newTag());
    element.setAttribute('step-size', '2');
    customElements.define(element.localName, class extends Sample {});
    customElements.upgrade(element);
    element.stepSize = 3;
    insert().append(element);
    await settled();
    expect([element.stepSize, element.getAttribute('step-size')]).to.eql([3, '3']);
  });

  it('reports bad text once, however often it is read', async () => {
    const errors = captureConsole('error');
    const element = await mount(name, '<x-x step-size="big"></x-x>');
    expect([element.stepSize, element.stepSize, errors.length]).to.eql([1, 1, 1]);
  });

  it('may have null or undefined as its entry', async () => {
    const element = await mount(register(withOptions({ props: { a: null, b: undefined } })));
    expect({ ...element.props }).to.include({ a: null, b: undefined });
  });

  it('is options when it has a built-in type beside other keys, and data with any other type', async () => {
    const props = { size: { type: Number, min: 0 }, pet: { type: 'cat', age: 2 }, user: { age: 3 } };
    const element = await mount(register(withOptions({ props })));
    expect(element).to.deep.include({ size: NaN, pet: props.pet, user: props.user });
  });

  it('refuses a built-in name', () => {
    for (const key of ['state', 'children']) {
      const Class = withOptions({ props: { [key]: 1 } });
      register(Class);
      expect(() => new Class()).to.throw(TypeError, key);
    }
  });
});

describe("a subclass's options", () => {
  it("change a prop's default or an option, and keep the rest", async () => {
    const Parent = withOptions({ props: { a: { defaultValue: 1, reactions: ['note'] }, b: 2 } });
    const element = await mount(register(withOptions({ props: { a: 5, b: { reflect: false } } }, Parent)));
    expect([element.a, element.b]).to.eql([5, 2]);
    Object.assign(element, { a: 6, b: 3 });
    await settled();
    expect([calls, element.hasAttribute('b')]).to.eql([[[6, 5]], false]);
    expect((await mount(register(Parent))).a).to.equal(1);
  });

  it("follow a decorated parent's prop under the same attribute or a new one", async () => {
    class Parent extends Component {}
    applyDecorators(Parent, { a: prop({ defaultValue: 1 }), b: prop({ defaultValue: 1 }) });
    const props = { a: { reactions: ['note'] }, b: { attributeName: 'data-b', reactions: ['note'] } };
    const element = await mount(register(withOptions({ props }, Parent)));
    element.setAttribute('a', '2');
    element.setAttribute('data-b', '3');
    await settled();
    expect(calls).to.have.deep.members([
      [2, 1],
      [3, 1],
    ]);
  });

  it("add handlers after the parent's, and replace a ui element", async () => {
    const on = (label) => [{ event: 'click', target: 'item', handler: () => calls.push(label) }];
    const Parent = withOptions({ ui: { item: 'i' }, events: on('parent') });
    const Child = withOptions({ ui: { item: ' b :-one ' }, events: on('child') }, Parent);
    const element = await mount(register(Child), '<x-x><i></i><b></b><b></b></x-x>');
    for (const child of element.children) child.click();
    expect([calls, element.ui.item]).to.eql([['parent', 'child'], element.children[1]]);
    expect(element).not.to.have.property('item');
  });

  it("keep the parent's choice of root and of children when they are silent about them", async () => {
    const template = (options) =>
      class extends withOptions({}, withOptions(options)) {
        renderingTemplate() {
          return html`new`;
        }
      };
    const shadow = await mount(register(template({ useShadowDOM: true })));
    const light = await mount(register(template({ preserveChildren: true })), '<x-x>old</x-x>');
    expect([shadow.shadowRoot.textContent, light.textContent]).to.eql(['new', 'oldnew']);
  });

  for (const [options, expected] of [
    [{}, [['loaded']]],
    [{ asyncRendering: false }, []],
  ]) {
    it(`${expected.length ? 'keep' : 'end'} the wait for renderAsync as ${JSON.stringify(options)}`, async () => {
      class Parent extends Component {
        renderAsync() {
          this.note('loaded');
        }
      }
      renderAsync(Parent);
      await (await mount(register(withOptions(options, Parent)))).waitForInitialization();
      expect(calls).to.eql(expected);
    });
  }

  it('may be undefined', async () => {
    const element = await mount(register(withOptions(undefined, withOptions({ props: { a: 1 } }))));
    await element.waitForInitialization();
    expect(element.a).to.equal(1);
  });
});

describe('the options of a second instance', () => {
  function twice(optionsFor) {
    let count = 0;
    const name = register(
      class extends CoreComponent {
        constructor() {
          super(optionsFor(++count));
        }
      },
    );
    return Promise.all([mount(name), mount(name)]);
  }

  it("give it its own defaults and state, and the first instance's declarations", async () => {
    const [first, second] = await twice((id) => ({
      props: { number: id },
      initialStates: { id },
      ui: { [`item${id}`]: 'b' },
    }));
    expect([first.number, second.number, first.state.id, second.state.id]).to.eql([1, 2, 1, 2]);
    expect(Object.keys(second.ui)).to.eql(['item1']);
  });

  const kinds = {
    handlers: (note) => ({ events: [{ event: 'click', target: 'this', handler: note }] }),
    'prop reactions': (note) => ({ props: { size: { reactions: [note] } } }),
    'state reactions': (note) => ({ reactions: { on: [note] } }),
  };
  for (const [kind, optionsWith] of Object.entries(kinds)) {
    it(`give it its own ${kind}`, async () => {
      const [, second] = await twice((id) => optionsWith(() => calls.push(id)));
      second.click();
      second.setState({ on: true });
      second.size = 1;
      await settled();
      expect(calls).to.eql([2]);
    });
  }
});

describe('a decorator that is applied after the class was defined', () => {
  it('adds a required ui element and a checked prop to the elements that come later', async () => {
    const errors = captureErrors();
    class Late extends Component {}
    const name = register(Late);
    await mount(name);
    applyDecorators(Late, { list: uiElement('ul', { required: true }), size: prop({ reactions: ['draw'] }) });
    const element = await mount(name, '<x-x size="2"></x-x>');
    expect(element.size).to.equal('2');
    expect(errors.join()).to.include('"ul"').and.include('"draw"');
  });

  it('warns for a handler while an element is in the page, which listens from its next connect', async () => {
    const warnings = captureConsole('warn');
    let calls = 0;
    class Late extends Component {
      press() {
        calls++;
      }
    }
    const element = await mount(register(Late));
    applyDecorators(Late, { press: uiEvent('this', 'click') });
    insert().append(element);
    element.click();
    expect(calls).to.equal(1);
    expect(warnings.join()).to.match(/press.*before/);
  });
});

describe('a class with its own use for a member', () => {
  for (const member of ['props', 'ui', 'signal']) {
    it(`may assign an object to ${member}, while text is ignored`, async () => {
      const element = await mount(register(class extends Component {}));
      const [original, own] = [element[member], {}];
      element[member] = 'text';
      expect(element[member]).to.equal(original);
      element[member] = own;
      expect(element[member]).to.equal(own);
    });
  }
});
