import { expect } from '@open-wc/testing';
import { Component, define, FormControl, html, prop, Stateful, tag } from 'lamella';
import { LitElement } from 'lit';
import { describeOnBases } from '../support/bases.js';
import {
  captureConsole,
  captureErrors,
  insert,
  mount,
  newTag,
  register,
  settled,
} from '../support/elements.js';

const inForm = (name, attributes = '') => mount(name, `<form><x-x name="a" ${attributes}></x-x></form>`);
const dataOf = ({ form }) => [...new FormData(form)];

describeOnBases('a class with FormControl', (Base) => {
  it('is validated at once when its value or a prop changes', async () => {
    const name = newTag();
    @tag(name)
    class Rating extends FormControl(Base) {
      @prop accessor max = 5;
      #unit = 'stars';

      validate() {
        return Number(this.value) > this.max ? `${this.max} ${this.#unit} at most.` : '';
      }
    }
    const field = await inForm(name, 'value="4" max="3"');
    expect([field.validationMessage, field.validity.customError]).to.eql(['3 stars at most.', true]);
    field.max = 4;
    expect(field.form.checkValidity()).to.equal(true);
    field.value = '5';
    expect(field.form.checkValidity()).to.equal(false);
    field.setCustomValidity('Closed.');
    expect(field.validationMessage).to.equal('Closed.');
  });

  it('fires input and then change at commit(), unless it is disabled', async () => {
    const field = await inForm(register(class extends FormControl(Base) {}));
    const heard = [];
    for (const type of ['input', 'change'])
      field.form.addEventListener(type, ({ composed }) => heard.push([type, composed, dataOf(field)[0][1]]));
    field.commit('x');
    field.disabled = true;
    field.commit('y');
    expect(field.value).to.equal('x');
    expect(heard).to.eql([
      ['input', true, 'x'],
      ['change', false, 'x'],
    ]);
  });

  it('commits what the browser fills in', async () => {
    const field = await inForm(register(class extends FormControl(Base) {}));
    let heard;
    field.addEventListener('change', () => (heard = field.value));
    field.formStateRestoreCallback('Ada', 'autocomplete');
    expect(heard).to.equal('Ada');
  });

  it('renders again for each of its properties, and for a fieldset', async () => {
    const updates = [];
    class Shown extends FormControl(Base) {
      updated(changed) {
        updates.push(Object.fromEntries(changed));
      }
      render() {
        return html`${this.value} ${this.matches(':disabled')}`;
      }
    }
    const field = await mount(register(Shown), '<fieldset><x-x value="a"></x-x></fieldset>');
    Object.assign(field, { defaultValue: 'b', name: 'n', required: true });
    await field.updateComplete;
    expect(updates.at(-1)).to.eql({ value: 'a', name: '', required: false });
    field.parentNode.disabled = true;
    await field.updateComplete;
    expect(field.shadowRoot.textContent).to.equal('b true');
  });

  it('submits nothing, several values, a file or entries, and is missing when they are empty', async () => {
    class Any extends FormControl(Base) {
      @prop({ attribute: false, type: 'object' }) accessor content = null;
      formValue() {
        return this.content;
      }
    }
    const field = await inForm(register(Any), 'required');
    const entries = new FormData();
    entries.append('b', '1');
    for (const [content, expected] of [
      [['x', 'y'], 'a=x a=y'],
      [null, ''],
      [new File([], 'cv.pdf'), 'a=cv.pdf'],
      [[], ''],
      [entries, 'b=1'],
      [new FormData(), ''],
    ]) {
      field.content = content;
      expect(
        dataOf(field)
          .map(([name, value]) => `${name}=${value.name ?? value}`)
          .join(' '),
      ).to.equal(expected);
      expect(field.form.checkValidity()).to.equal(!!expected);
    }
    Object.assign(field, { content: ['x'], name: 'c' });
    expect(dataOf(field)).to.eql([['c', 'x']]);
  });

  it('takes properties that were set before it was defined', async () => {
    const name = newTag();
    const field = insert('<form id="far"></form><x-x value="default"></x-x>', name).lastChild;
    Object.assign(field, { name: 'a', value: 'early', required: true, form: 'far' });
    define(name, class extends FormControl(Base) {});
    expect(dataOf(field)).to.eql([['a', 'early']]);
    field.value = '';
    expect(field.form.checkValidity()).to.equal(false);
  });

  it('takes a class field for a value that was set', async () => {
    class Preset extends FormControl(Base) {
      value = '3';
      #limit = 5;
      validate() {
        return this.value > this.#limit ? 'Too many.' : '';
      }
    }
    const errors = captureErrors();
    const field = await inForm(register(Preset));
    expect(dataOf(field)).to.eql([['a', '3']]);
    field.value = '6';
    expect([field.form.checkValidity(), errors]).to.eql([false, []]);
  });

  it('survives what a framework assigns to its members', async () => {
    const field = await inForm(register(class extends FormControl(Base) {}));
    const { form } = field;
    Object.assign(field, { labels: 'a', validity: 'b', validationMessage: 'c', willValidate: '', form });
    Object.assign(field, { name: undefined, value: undefined });
    expect(field).to.include({ form, name: '', value: '', validationMessage: '', willValidate: true });
  });

  it('refuses a prop that would hide one of its own', () => {
    expect(() => {
      @tag(newTag())
      class Twice extends FormControl(Base) {
        @prop accessor value = 0;
      }
    }).to.throw('"value" is a built-in member');
  });

  it('warns of a Lit property that hides one of its own', async () => {
    const warnings = captureConsole('warn');
    class Twice extends FormControl(Base) {
      static properties = { required: { type: Boolean } };
    }
    await inForm(register(Twice));
    expect(warnings.join()).to.include('declares "required" again');
  });

  it('reports a validate() that gives no message, and keeps the value and the constraints', async () => {
    const errors = captureErrors();
    class Wrong extends FormControl(Base) {
      async validate() {}
    }
    const field = await inForm(register(Wrong), 'required');
    expect(errors[0]).to.include('validate() returned [object Promise]');
    expect(field.validity.valueMissing).to.equal(true);
    field.value = 'x';
    expect(dataOf(field)).to.eql([['a', 'x']]);
  });

  it('passes the focus to the stop inside it, and adds none of its own', async () => {
    class Choice extends FormControl(Base) {
      render() {
        return html`<button tabindex="-1"></button><input type="radio" /><input
            type="radio"
            id="on"
            checked
          />`;
      }
    }
    const field = await mount(register(Choice), '<label>Pick <x-x></x-x></label>');
    field.parentNode.click();
    expect([field.shadowRoot.activeElement?.id, field.hasAttribute('tabindex')]).to.eql(['on', false]);
  });
});

describe('the internals of a FormControl', () => {
  class Early extends LitElement {
    internals = this.attachInternals();
  }
  const stacks = {
    'Component.with(FormControl)': () => Component.with(FormControl),
    'Stateful(FormControl(LitElement))': () => Stateful(FormControl(LitElement)),
    'a parent class that has attached them': () => Stateful(FormControl(Early)),
  };
  for (const [title, stack] of Object.entries(stacks)) {
    it(`are shared with the state and the author, on ${title}`, async () => {
      const field = await inForm(register(class extends stack() {}), 'required entered');
      field.commit('');
      await settled();
      const { states, form } = field.internals ?? field.attachInternals();
      expect([[...states].sort(), form === field.form]).to.eql([['entered', 'user-invalid'], true]);
      expect(() => field.attachInternals()).to.throw();
    });
  }
});
