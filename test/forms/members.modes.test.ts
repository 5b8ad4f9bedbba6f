// The members that other libraries read of a field, and the classes that have their own of those names.
import { expect } from '@open-wc/testing';
import { FormControl, html, prop, tag } from 'lamella';
import { describeOnBases } from '../support/bases.js';
import { insert, mount, newTag, register, settled } from '../support/elements.js';

const dataOf = ({ form }) => String(new URLSearchParams(new FormData(form)));
const inForm = (name, attributes = '') => mount(name, `<form><x-x name="a" ${attributes}></x-x></form>`);

describeOnBases('the native members of a FormControl', (Base) => {
  const boxOn = (Parent) =>
    class extends FormControl(Parent) {
      static control = 'input';
      render() {
        return html`<input type="checkbox" />${this.checked}`;
      }
    };
  const shown = (field) => field.shadowRoot.textContent;

  it('tick a box by the attribute and the property, and render again', async () => {
    const field = await inForm(register(boxOn(Base)), 'checked');
    expect([field.type, field.defaultChecked, shown(field), dataOf(field)]).to.eql([
      'checkbox',
      true,
      'true',
      'a=on',
    ]);
    field.checked = false;
    await settled();
    expect([shown(field), dataOf(field), field.hasAttribute('checked')]).to.eql(['false', '', true]);
    field.form.reset();
    expect(field.checked).to.equal(true);
    field.defaultChecked = false;
    await settled();
    expect([shown(field), dataOf(field)]).to.eql(['false', '']);
  });

  it('take what a framework assigns before the element is in the page, or defined', async () => {
    const given = { type: 'checkbox', checked: true, readOnly: true, defaultChecked: true, name: 'a' };
    const name = newTag();
    const form = insert('<form><x-x></x-x></form>', name).firstChild;
    Object.assign(form.firstChild, given);
    customElements.define(name, boxOn(Base));
    form.append(Object.assign(document.createElement(name), given));
    await settled();
    for (const field of form.children) {
      expect(field).to.include(given);
      expect(field.getAttributeNames().sort()).to.eql(['checked', 'name', 'readonly', 'type']);
    }
    form.firstChild.checked = false;
    expect(dataOf(form.firstChild)).to.equal('a=on');
  });

  it("have value's setter on the element's own prototype", async () => {
    const field = await inForm(register(class extends FormControl(Base) {}));
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), 'value').set.call(field, 'x');
    expect([dataOf(field), 'checked' in field]).to.eql(['a=x', false]);
  });

  it('yield to props of the same names', async () => {
    const name = newTag();
    @tag(name)
    class Own extends boxOn(Base) {
      @prop accessor checked = 'no';
      @prop accessor type = 1;
      @prop accessor readOnly = false;
    }
    const field = await inForm(name, 'checked="mixed" type="2" read-only');
    expect(field).to.include({ checked: 'mixed', type: 2, readOnly: true, willValidate: true });
    expect([shown(field), dataOf(field)]).to.eql(['mixed', '']);
  });

  it("yield to a parent's Lit property, and to a method", async () => {
    class Parent extends Base {
      static properties = { checked: { type: String } };
      type() {
        return 'typed';
      }
    }
    const field = await inForm(register(boxOn(Parent)), 'checked="mixed"');
    expect([field.checked, field.type(), dataOf(field)]).to.eql(['mixed', 'typed', '']);
  });

  it('leave a plain field its value, and add no attribute in a constructor', async () => {
    class Plain extends FormControl(Base) {
      static control = 'input';
      type = 'fancy';
      checked = { by: 'nobody' };
      readOnly = false;
      render() {
        return html`<input />`;
      }
    }
    const name = register(Plain);
    expect(document.createElement(name).hasAttributes()).to.equal(false);
    const field = await inForm(name, 'type="other" readonly');
    expect([field.type, field.checked, field.getAttribute('type'), field.willValidate]).to.eql([
      'fancy',
      { by: 'nobody' },
      'other',
      false,
    ]);
    field.type = 3;
    expect(field.type).to.equal(3);
  });
});
