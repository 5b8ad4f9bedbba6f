import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { FormControl, html } from 'lamella';
import { describeOnBases } from '../support/bases.js';
import { captureErrors, insert, register, settled } from '../support/elements.js';
import './fields.js';

const dataOf = (form) => String(new URLSearchParams(new FormData(form)));

async function formWith(markup, Class) {
  const form = insert(`<form>${markup}<button></button></form>`, register(Class)).firstChild;
  form.sent = [];
  form.addEventListener('submit', (event) => (event.preventDefault(), form.sent.push(dataOf(form))));
  form.addEventListener('invalid', (event) => event.preventDefault(), true);
  await settled();
  return form;
}

describeOnBases('the validation of a FormControl', (Base) => {
  class Text extends FormControl(Base) {
    static control = 'input';
    render() {
      return html`<input />`;
    }
  }

  it('holds the form while validate() throws, and reports that once', async () => {
    class Json extends Text {
      validate() {
        return JSON.parse(this.value) ? '' : 'Empty.';
      }
    }
    const errors = captureErrors();
    const form = await formWith('<x-x name="a" value="[1]"></x-x>', Json);
    const field = form.firstChild;
    field.value = '[1,';
    expect([field.matches(':invalid'), field.validity.customError]).to.eql([true, true]);
    expect(field.validationMessage.trim()).not.to.equal('');
    await field.updateComplete;
    field.requestUpdate();
    await field.updateComplete;
    expect(errors).to.have.length(1);
    form.lastChild.click();
    field.value = '[2]';
    form.lastChild.click();
    expect(form.sent).to.eql(['a=%5B2%5D']);
  });

  it('holds the form for a validate() that is async', async () => {
    captureErrors();
    class Slow extends Text {
      async validate() {}
    }
    expect((await formWith('<x-x></x-x>', Slow)).checkValidity()).to.equal(false);
  });

  for (const attributes of ['required', '']) {
    it(`holds the form while formValue() throws in <x-x ${attributes}>`, async () => {
      class List extends FormControl(Base) {
        formValue() {
          return JSON.parse(this.value);
        }
      }
      const errors = captureErrors();
      const form = await formWith(`<x-x name="a" ${attributes}></x-x>`, List);
      form.requestSubmit();
      const { valid, valueMissing } = form.firstChild.validity;
      expect([form.sent, valid, valueMissing, errors.length > 0]).to.eql([[], false, !!attributes, true]);
      form.firstChild.value = '["x"]';
      expect(form.matches(':valid')).to.equal(true);
      form.requestSubmit();
      expect(form.sent).to.eql(['a=x']);
    });
  }

  for (const [what, value] of Object.entries({
    'a symbol': Symbol('no'),
    'a list with a bare object': ['x', Object.create(null)],
  })) {
    it(`keeps the other fields' data when formValue() gives ${what}`, async () => {
      class Odd extends FormControl(Base) {
        formValue() {
          return value;
        }
      }
      const errors = captureErrors();
      const form = await formWith(
        '<input name="a" value="1"><x-x name="b" value="2"></x-x><plain-field name="c" value="3"></plain-field>',
        Odd,
      );
      expect([dataOf(form), form.checkValidity()]).to.eql(['a=1&b=2&c=3', false]);
      expect(errors[0]).to.include('formValue() returned something that cannot become text');
    });
  }

  class Confirm extends Text {
    validate() {
      return new FormData(this.form).get('password') === this.value ? '' : 'They differ.';
    }
  }

  for (const first of ['input', 'shadow-field']) {
    it(`lets validate() read <${first}> from the form's data`, async () => {
      const errors = captureErrors();
      const form = await formWith(
        `<${first} name="password"></${first}><x-x name="again"></x-x><x-x name="third" value="ab"></x-x>`,
        class extends Confirm {},
      );
      const { password, again } = form.elements;
      password.value = 'a';
      again.value = 'ab';
      expect(dataOf(form)).to.equal('password=a&again=ab&third=ab');
      form.lastChild.click();
      expect([form.sent, again.validationMessage]).to.eql([[], 'They differ.']);
      password.focus();
      await sendKeys({ press: 'End' });
      await sendKeys({ type: 'b' });
      expect(again.matches(':state(user-invalid)')).to.equal(false);
      await sendKeys({ press: 'Enter' });
      again.remove();
      await settled();
      expect([form.sent, errors]).to.eql([['password=ab&again=ab&third=ab'], []]);
    });
  }

  it("validates a field that had its first render while the form's data was made", async () => {
    const errors = captureErrors();
    const form = insert(
      '<form><input name="password" value="a"><x-x name="again" value="b"></x-x></form>',
      register(class extends Confirm {}),
    ).firstChild;
    expect(dataOf(form)).to.equal('password=a&again=b');
    await settled();
    expect([form.matches(':invalid'), errors]).to.eql([true, []]);
  });
});
