import { expect } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { Component, FormControl, html } from 'lamella';
import {
  captureConsole,
  captureErrors,
  insert,
  mount,
  newTag,
  register,
  settled,
} from '../support/elements.js';
import './fields.js';

const dataOf = (form) =>
  [...new FormData(form)].map(
    ([name, value]) => `${name}=${value.name === undefined ? value : `file ${value.name}`}`,
  );

/** A class that renders `view` into its shadow root, and wraps the field in it. */
const wrapper = (view) =>
  register(
    class extends Component.with(FormControl) {
      static control = 'input, select, textarea';
      render() {
        return view(this);
      }
    },
  );

const inForm = (name, attributes = '') =>
  mount(
    name,
    `<form><label for="a">Name</label><x-x id="a" name="a" ${attributes}></x-x><button></button></form>`,
  );

describe('a FormControl around each kind of native field', () => {
  const options = '<option>x</option><option selected>y</option><option>z</option>';
  const choose = (input) => {
    const { items, files } = new DataTransfer();
    for (const name of ['a.txt', 'b.txt']) items.add(new File(['text'], name));
    input.files = files;
  };
  const kinds = {
    'an e-mail field': ['<input type="email" value="a@b.c">', (input) => (input.value = 'nobody')],
    'a number': ['<input type="number" max="5" step="2">', (input) => (input.value = '7')],
    'a range': ['<input type="range">', (input) => (input.value = '7')],
    'a text area': ['<textarea required>Hi</textarea>', (area) => (area.value = '')],
    'a box': ['<input type="checkbox" value="yes" required>', (box) => (box.checked = true)],
    'a list': [`<select>${options}</select>`, (list) => (list.value = 'z')],
    'a list with no default': [
      '<select><option>x</option><option>y</option></select>',
      (list) => (list.value = 'y'),
    ],
    'a list of several': [
      `<select multiple>${options}</select>`,
      (list) => (list.options[0].selected = true),
    ],
    'a file field': ['<input type="file" multiple required>', choose],
    'a disabled field': ['<input disabled required>', (input) => (input.value = 'x')],
  };

  for (const [kind, [markup, edit]] of Object.entries(kinds)) {
    it(`submits, validates and resets as ${kind} does`, async () => {
      const named = markup.replace(/^<\w+/, '$& name="a"');
      const { children } = insert(
        `<form>${named}</form><form><any-field name="a">${markup}</any-field></form>`,
      );
      await settled();
      const [native, wrapped] = [...children].map((form) => {
        const control = form.querySelector('input, select, textarea');
        const [field] = form.elements;
        const look = () => {
          const flags = [];
          for (const flag in field.validity) if (field.validity[flag]) flags.push(flag);
          return [dataOf(form), form.checkValidity(), field.value, field.validationMessage, flags.sort()];
        };
        const seen = [look()];
        edit(control);
        control.dispatchEvent(new Event('input', { bubbles: true }));
        seen.push(look());
        form.reset();
        return [...seen, look()];
      });
      expect(wrapped).to.eql(native);
      expect(native[1]).not.to.eql(native[0]);
    });
  }
});

describe('a FormControl around a native field', () => {
  it("has the template's constraints straight after a value is set, before any update", () => {
    const name = wrapper(() => html`<input type="email" />`);
    const form = insert('<form><x-x name="a"></x-x></form>', name).firstChild;
    form.elements.a.value = ' nobody ';
    expect([form.checkValidity(), dataOf(form)]).to.eql([false, ['a=nobody']]);
  });

  it('takes a value whose option comes with the same update', async () => {
    const name = wrapper(
      ({ sizes = ['s'] }) =>
        html`<select>
          ${sizes.map((size) => html`<option>${size}</option>`)}
        </select>`,
    );
    const field = await inForm(name);
    Object.assign(field, { sizes: ['s', 'm'], value: 'm' });
    await field.updateComplete;
    expect(dataOf(field.form)).to.eql(['a=m']);
  });

  it('carries the value over to a field that replaces the first', async () => {
    const field = await inForm(wrapper(({ long }) => (long ? html`<textarea></textarea>` : html`<input />`)));
    field.focus();
    await sendKeys({ type: 'hi' });
    field.long = true;
    field.requestUpdate();
    await field.updateComplete;
    expect(field.shadowRoot.querySelector('textarea').value).to.equal('hi');
  });

  it('leaves Enter to a text area and to a button inside', async () => {
    const field = await inForm(wrapper(() => html`<textarea></textarea><button type="button"></button>`));
    let submitted = false;
    field.form.addEventListener('submit', (event) => ((submitted = true), event.preventDefault()));
    for (const target of field.shadowRoot.children) {
      target.focus();
      await sendKeys({ press: 'Enter' });
    }
    expect([field.value, submitted]).to.eql(['\n', false]);
  });

  it('keeps half a number while it is typed', async () => {
    const field = await inForm(
      wrapper(() => html`<input type="number" />`),
      'value="3"',
    );
    field.value = '';
    field.focus();
    await sendKeys({ type: '1e' });
    expect(field.validity.badInput).to.equal(true);
    await sendKeys({ type: '2' });
    expect(Number(field.value)).to.equal(100);
  });

  it("submits what the class's own handler makes of the text", async () => {
    const shout = ({ target }) => (target.value = target.value.toUpperCase());
    const field = await inForm(wrapper(() => html`<input @input=${shout} />`));
    let heard;
    field.addEventListener('input', () => (heard = dataOf(field.form)));
    field.focus();
    await sendKeys({ type: 'hi' });
    expect([heard, dataOf(field.form)]).to.eql([['a=HI'], ['a=HI']]);
  });

  it('toggles a box once for a click on the label, and once for a click on the box', async () => {
    const field = await inForm(
      wrapper(() => html`<input type="checkbox" />`),
      'value="yes"',
    );
    const heard = [];
    for (const type of ['click', 'input', 'change']) field.addEventListener(type, () => heard.push(type));
    field.labels[0].click();
    expect([dataOf(field.form), heard.sort()]).to.eql([['a=yes'], ['change', 'click', 'input']]);
    const { x, y } = field.shadowRoot.querySelector('input').getBoundingClientRect();
    await sendMouse({ type: 'click', position: [Math.round(x + 5), Math.round(y + 5)] });
    await resetMouse();
    expect(dataOf(field.form)).to.eql([]);
  });

  it('names the field by its labels, and marks it while it shows as invalid', async () => {
    const field = await inForm('shadow-field', 'required');
    const input = field.shadowRoot.querySelector('input');
    expect([input.ariaLabelledByElements[0] === field.labels[0], input.ariaInvalid]).to.eql([true, null]);
    field.commit('');
    expect(input.ariaInvalid).to.equal('true');
    field.commit('x');
    expect([input.ariaInvalid, input.value]).to.eql([null, 'x']);
  });

  it('leaves alone what the template says of the field', async () => {
    const field = await inForm(
      wrapper(() => html`<input required aria-label="Own" />`),
      'required',
    );
    field.required = false;
    const input = field.shadowRoot.querySelector('input');
    expect([field.validity.valueMissing, input.hasAttribute('aria-labelledby')]).to.eql([true, false]);
  });

  it("takes over a server's field with its name, and with what was typed before the class came", async () => {
    const name = newTag();
    const form = insert('<form><x-x value="old"><input name="a" value="old"></x-x></form>', name).firstChild;
    form.querySelector('input').value = 'typed';
    customElements.define(name, class extends customElements.get('any-field') {});
    await settled();
    expect([dataOf(form), form.elements.a.localName]).to.eql([['a=typed'], 'input']);
  });

  for (const [type, first, next] of [
    ['text', null, 'a'],
    ['text', 'a', 'b'],
    ['number', null, '1'],
    ['email', ' a@b.c ', 'd@e.f'],
    ['range', '200', '10'],
    ['color', '#112233', '#445566'],
    ['date', '2020-01-01', '2021-02-02'],
  ]) {
    it(`knows in a clone whether it was set, as a native one does: ${type} with the default ${first}`, async () => {
      const tag = register(
        class extends Component.with(FormControl) {
          static control = 'input';
        },
      );
      const value = first === null ? '' : `value="${first}"`;
      for (const isSet of [false, true]) {
        const form = await mount(
          'form',
          `<form><input type="${type}" ${value}><${tag} ${value}><input type="${type}"></${tag}></form>`,
        );
        if (isSet) for (const field of form.children) field.value = first ?? '';
        await settled();
        const copy = form.cloneNode(true);
        form.replaceChildren(...copy.children);
        await settled();
        const [native, custom] = form.children;
        for (const field of [native, custom]) field.defaultValue = next;
        await settled();
        expect(native.value === next).to.equal(!isSet);
        expect(custom.value).to.equal(native.value);
      }
    });
  }

  it('keeps a value that was set to the default before the field was rendered', async () => {
    const element = document.createElement(wrapper(() => html`<input />`));
    element.defaultValue = 'a';
    element.value = 'a';
    insert().append(element);
    await settled();
    element.defaultValue = 'b';
    expect(element.value).to.equal('a');
  });

  it("keeps a slider's edit when a limit moves it to the default, as a native one does", async () => {
    const tag = wrapper(() => html`<input type="range" />`);
    const form = await mount(
      'form',
      `<form><input type="range" value="70"><${tag} value="70"></${tag}></form>`,
    );
    for (const slider of [form.firstChild, form.lastChild.renderRoot.querySelector('input')]) {
      slider.value = '80';
      slider.max = '60';
    }
    await settled();
    for (const field of form.children) field.defaultValue = '10';
    expect([...form.children].map(({ value }) => value)).to.eql(['60', '60']);
  });

  it("puts a text area's caret where a native one has it, at first and after a reset", async () => {
    const tag = wrapper(() => html`<textarea></textarea>`);
    const form = await mount('form', `<form><textarea>ab</textarea><${tag} value="ab"></${tag}></form>`);
    const areas = [form.firstChild, form.lastChild.renderRoot.querySelector('textarea')];
    const carets = () => areas.map((area) => area.selectionStart);
    expect(carets()).to.eql([0, 0]);
    for (const field of form.children) field.value = 'other';
    form.reset();
    await settled();
    expect(carets()).to.eql([2, 2]);
  });

  it('restores the chosen options of a list', async () => {
    const options = '<option>x</option><option>y</option><option>z</option>';
    const field = await mount(
      'any-field',
      `<form><x-x name="a"><select multiple>${options}</select></x-x></form>`,
    );
    const internals = field.attachInternals();
    let saved;
    const list = field.firstChild;
    list.options[0].selected = list.options[2].selected = true;
    internals.setFormValue = (value, state) => (saved = state);
    list.dispatchEvent(new Event('change', { bubbles: true }));
    delete internals.setFormValue;
    field.form.reset();
    field.formStateRestoreCallback(saved, 'restore');
    expect(dataOf(field.form)).to.eql(['a=x', 'a=z']);
  });

  it('warns of a selector that matches no field, and still submits', async () => {
    const warnings = captureConsole('warn');
    const field = await inForm(
      wrapper(() => html`<p></p>`),
      'value="x"',
    );
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('control = "input, select, textarea" matches no input');
    expect(dataOf(field.form)).to.eql(['a=x']);
  });

  it('reports a selector that is not valid, and still submits', async () => {
    const errors = captureErrors();
    captureConsole('warn');
    class Broken extends Component.with(FormControl) {
      static control = 'input[';
    }
    const field = await inForm(register(Broken), 'value="x"');
    expect(errors[0]).to.include(`<${field.localName}#a> control = "input[" is not a valid CSS selector`);
    expect(dataOf(field.form)).to.eql(['a=x']);
  });
});
