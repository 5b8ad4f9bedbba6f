// What the random sequences of group-twins.test.ts do not reach.
import { expect } from '@open-wc/testing';
import { Component, FormControl, html } from 'lamella';
import { insert, newTag, register, settled } from '../support/elements.js';
import './fields.js';

const dataOf = (form) => String(new URLSearchParams(new FormData(form)));
const radios = (...values) => values.map((value) => `<input type="radio" value="${value}">`).join('');

class Choice extends Component.with(FormControl) {
  static control = 'input[type=radio]';
  options = [];
  render() {
    return this.options.map((value) => html`<input type="radio" .value=${value} />`);
  }
  async offer(...options) {
    this.options = options;
    this.requestUpdate();
    await this.updateComplete;
    return dataOf(this.form);
  }
}
const choice = register(Choice);

async function formWith(markup, name) {
  const form = insert(`<form>${markup}</form>`, name).firstChild;
  await settled();
  return form;
}

describe('a FormControl around radio buttons', () => {
  for (const [how, attributes, value] of [
    ['an attribute', 'value="b"'],
    ['a property', '', 'b'],
  ]) {
    it(`submits nothing until the option that ${how} names is there`, async () => {
      const { firstChild: field } = await formWith(`<x-x name="n" ${attributes}></x-x>`, choice);
      if (value) field.value = value;
      const seen = [await field.offer(), await field.offer('a'), await field.offer('a', 'b')];
      seen.push(await field.offer(), await field.offer('b'));
      expect(seen).to.eql(['', '', 'n=b', '', 'n=b']);
    });
  }

  it('keeps the chosen value when a template gives its buttons other values', async () => {
    const { firstChild: field } = await formWith('<x-x name="n" required></x-x>', choice);
    await field.offer('a', 'b');
    field.shadowRoot.lastElementChild.click();
    expect([await field.offer('c', 'a', 'b'), await field.offer('c', 'a')]).to.eql(['n=b', '']);
    expect(field.validity.valueMissing).to.equal(true);
  });

  it('keeps two groups of nameless buttons apart, and a clone from its original', async () => {
    const form = await formWith(`<any-field name="n" value="a">${radios('a', 'b')}</any-field>`);
    const copy = form.firstChild.cloneNode(true);
    form.append(copy);
    copy.lastChild.click();
    expect(dataOf(form)).to.equal('n=a&n=b');
  });

  it('keeps a choice from before its class, and starts from a button that is checked', () => {
    const name = newTag();
    const form = insert(
      `<form><x-x name="a" value="1">${radios(1, 2)}</x-x><x-x name="b">${radios(1, '2" checked="')}</x-x></form>`,
      name,
    ).firstChild;
    form.firstChild.lastChild.click();
    customElements.define(name, class extends customElements.get('any-field') {});
    expect(dataOf(form)).to.equal('a=2&b=2');
    form.lastChild.value = '1';
    form.reset();
    expect(dataOf(form)).to.equal('a=1&b=2');
  });

  it('takes the focus for its label, and chooses nothing', async () => {
    const form = await formWith(
      `<label for="g">Size</label><any-field id="g">${radios('a', 'b')}</any-field>`,
    );
    form.firstChild.click();
    form.lastChild.click();
    expect([document.activeElement.value, form.lastChild.value, form.lastChild.checked]).to.eql([
      'a',
      '',
      false,
    ]);
  });

  it('restores its choice', async () => {
    const form = await formWith(`<any-field name="n">${radios('a', 'b')}</any-field>`);
    const field = form.firstChild;
    const internals = field.attachInternals();
    let saved;
    internals.setFormValue = (value, state) => (saved = state);
    field.lastChild.click();
    delete internals.setFormValue;
    const other = (await formWith(`<any-field name="n">${radios('a', 'b')}</any-field>`)).firstChild;
    other.formStateRestoreCallback(saved, 'restore');
    expect(dataOf(other.form)).to.equal('n=b');
  });

  it('becomes a text field when the page puts one in their place', async () => {
    const form = await formWith(`<any-field name="n" value="a">${radios('a', 'b')}</any-field>`);
    const field = form.firstChild;
    const internals = field.attachInternals();
    expect(internals.role).to.equal('radiogroup');
    field.innerHTML = '<input>';
    expect([dataOf(form), field.type, internals.role]).to.eql(['n=a', 'text', 'none']);
  });

  it('is still one button when that has no value of its own', async () => {
    const name = register(
      class extends Choice {
        render() {
          return html`<input type="radio" />`;
        }
      },
    );
    const form = await formWith('<x-x name="n" value="yes"></x-x>', name);
    expect([form.firstChild.value, dataOf(form)]).to.eql(['yes', '']);
    form.firstChild.click();
    expect(dataOf(form)).to.equal('n=yes');
  });
});
