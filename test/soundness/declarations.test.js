import { expect } from '@open-wc/testing';
import { Component } from 'lamella';
import { captureConsole, captureErrors, mount, register, settled } from '../support/elements.js';
import { withOptions } from './support.js';

describe('a mistake in a class with no compiler', () => {
  for (const [what, options, member] of [
    ['an unknown option', { event: [] }, 'event'],
    ['an event with no target', { events: [{ event: 'click', handler: 'emit' }] }, 'emit'],
  ]) {
    it(`is reported by tag and member: ${what}`, async () => {
      const errors = captureErrors();
      const element = await mount(register(withOptions(options)));
      expect(errors).to.have.length(1);
      expect(errors[0]).to.include(`<${element.localName}> ${member}`);
    });
  }

  it('is reported when the attribute of an unknown type is read', async () => {
    const errors = captureConsole('error');
    const element = await mount(
      register(withOptions({ props: { size: { type: 'Number' } } })),
      '<x-x size="1"></x-x>',
    );
    expect(errors).to.have.length(1);
    expect(errors[0]).to.include(`<${element.localName}> size="1"`).and.include('unknown type');
  });

  it('is reported when a class field hides the local state', async () => {
    const warnings = captureConsole('warn');
    class Hiding extends Component {
      state = { count: 0 };
    }
    const element = await mount(register(Hiding));
    expect(warnings.join()).to.include(`<${element.localName}>`).and.include('initialStates');
    expect(() => element.setState({ count: 1 })).to.throw(TypeError, 'initialStates');
  });
});

describe('the options object', () => {
  it('takes one reaction without a list', async () => {
    const props = { size: { defaultValue: 1, reactions: 'note' } };
    class Noting extends withOptions({ props, initialStates: { a: 1 }, reactions: { a: 'note' } }) {
      notes = [];
      note(value) {
        this.notes.push(value);
      }
    }
    const element = await mount(register(Noting));
    element.setState({ a: 2 });
    element.size = 3;
    await settled();
    expect(element.notes).to.eql([{ a: 2 }, 3]);
  });

  it('lets an attribute outrank what the constructor assigns, also in an upgrade', async () => {
    class Sized extends Component {
      constructor() {
        super({ props: { size: 1 } });
        this.size = 2;
      }
    }
    const name = register(Sized);
    const upgraded = await mount(name, '<x-x size="9"></x-x>');
    const created = document.createElement(name);
    created.setAttribute('size', '9');
    expect([created.size, upgraded.size, (await mount(name)).size]).to.eql([9, 9, 2]);
  });
});

describe('a prop', () => {
  it('keeps an acronym together in its attribute', async () => {
    const name = register(withOptions({ props: { imageURL: '', myHTMLText: '', userIDs: '' } }));
    const element = await mount(name, '<x-x image-url="a" my-html-text="b" user-ids="c"></x-x>');
    expect([element.imageURL, element.myHTMLText, element.userIDs]).to.eql(['a', 'b', 'c']);
  });

  it('writes no function into its attribute', async () => {
    const element = await mount(register(withOptions({ props: { format: { defaultValue: String } } })));
    element.format = Number;
    await settled();
    expect([element.format, element.getAttribute('format')]).to.eql([Number, null]);
  });

  it('copies a default that contains itself', async () => {
    const tree = { children: [] };
    tree.children.push({ parent: tree });
    const element = await mount(register(withOptions({ props: { tree: { defaultValue: tree } } })));
    expect([element.tree === tree, element.tree.children[0].parent === element.tree]).to.eql([false, true]);
  });

  it("keeps the default that a subclass declares over its parent's options", async () => {
    class Large extends withOptions({ props: { size: 1 } }) {
      static properties = { size: { defaultValue: 9 } };
    }
    expect((await mount(register(Large))).size).to.equal(9);
  });

  it('casts the JSON that a framework assigns as text', async () => {
    const element = await mount(register(withOptions({ props: { config: { type: 'object' } } })));
    element.config = '{"a":1}';
    expect(element.config).to.eql({ a: 1 });
  });
});

describe('an async afterComponentRender', () => {
  it('is reported, and rejects waitForInitialization, when it throws', async () => {
    const errors = captureErrors();
    class Failing extends Component {
      async afterComponentRender() {
        throw new Error('no data');
      }
    }
    const element = await mount(register(Failing));
    expect(await element.waitForInitialization().catch(({ message }) => message)).to.equal('no data');
    expect(errors).to.eql(['no data']);
  });
});
