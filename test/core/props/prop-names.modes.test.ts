import { expect } from '@open-wc/testing';
import { Component, prop } from 'lamella';
import { LitElement } from 'lit';
import { insert, mount, register } from '../../support/elements.js';

for (const Base of [Component, LitElement]) {
  describe(`props with a text field's built-in names, on a ${Base.name}`, () => {
    class Field extends Base {
      @prop accessor spellcheck = true;
      @prop accessor translate = true;
      @prop accessor inputMode = '';
      @prop accessor enterKeyHint = '';
      @prop accessor autocapitalize = '';
    }
    const name = register(Field);
    // Not every engine has them all.
    const shared = ['spellcheck', 'translate', 'inputMode', 'enterKeyHint'].filter(
      (key) => key in HTMLElement.prototype,
    );
    const read = (element) => shared.map((key) => element[key]);

    for (const attributes of [
      'spellcheck="false" translate="no" inputmode="tel" enterkeyhint="go"',
      'spellcheck="true" translate="yes"',
    ]) {
      it(`read ${attributes} as an <input> does`, async () => {
        const field = await mount(name, `<x-x ${attributes}></x-x>`);
        expect(read(field)).to.eql(read(insert(`<input ${attributes}>`).firstChild));
      });
    }

    it('write the attributes that an <input> does', async () => {
      const values = { spellcheck: false, translate: false, inputMode: 'tel', enterKeyHint: 'go' };
      const [field, input] = [await mount(name), document.createElement('input')].map((each) =>
        Object.assign(each, values),
      );
      field.autocapitalize = 'words';
      await field.updateComplete;
      for (const { name, value } of input.attributes) expect(field.getAttribute(name), name).to.equal(value);
      expect(field.getAttribute('autocapitalize')).to.equal('words');
    });
  });

  it(`keeps a prop's own getter under a class decorator that subclasses a ${Base.name}`, async () => {
    const subclassing = (Class) => class extends Class {};
    @subclassing
    class Clamped extends Base {
      stored = 1;
      @prop get size() {
        return Math.min(this.stored, 10);
      }
      set size(value) {
        this.stored = value;
      }
    }
    const element = await mount(register(Clamped), '<x-x size="50"></x-x>');
    expect([element.size, element.stored]).to.eql([10, 50]);
  });
}

describe('an entry of the props option', () => {
  const withProp = (a) =>
    register(
      class extends Component {
        constructor() {
          super({ props: { a } });
        }
      },
    );

  for (const [options, markup, expected] of [
    [{ attribute: 'data-a' }, 'data-a="x"', 'x'],
    [{ attribute: false, value: 'kept' }, 'a="x"', 'kept'],
    [{ converter: (text) => text.split(',') }, 'a="x,y"', ['x', 'y']],
    [{ hasChanged: () => true }, 'a="x"', 'x'],
  ]) {
    it(`is options with the keys ${Object.keys(options)}`, async () => {
      expect((await mount(withProp(options), `<x-x ${markup}></x-x>`)).a).to.eql(expected);
    });
  }

  for (const data of [
    { attribute: 'price', order: 'up' },
    { min: 0, max: 9 },
    { value: 1, unit: 'px' },
  ]) {
    it(`is a default with the keys ${Object.keys(data)}`, async () => {
      expect((await mount(withProp(data))).a).to.eql(data);
    });
  }
});
