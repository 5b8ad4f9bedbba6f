import { expect } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { after, insert, settled } from '../support/elements.js';
import './fields.js';
import { waitUntil } from '../support/wait.js';

const TAGS = ['input', 'plain-field', 'shadow-field', 'light-field', 'closed-lit-field'];

async function click(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  await sendMouse({ type: 'click', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
  await resetMouse();
}

for (const name of TAGS) {
  describe(`a form field: <${name}>`, () => {
    let box, form, field, log;

    async function open(attributes = '', around = '<form>FIELD<button>Send</button></form>') {
      box = insert(around.replaceAll('FIELD', `<x-x id="field" name="a" ${attributes}></x-x>`), name);
      form = box.querySelector('form');
      field = box.querySelector('#field');
      log = [];
      for (const type of ['input', 'change', 'submit']) box.addEventListener(type, () => log.push(type));
      box.addEventListener('submit', (event) => event.preventDefault());
      await settled();
    }
    const data = () => [...new FormData(form)];
    const showsInvalid = () => field.matches(name === 'input' ? ':user-invalid' : ':state(user-invalid)');
    const hasFocus = () => field.contains(document.activeElement);
    const submits = () => log.filter((type) => type === 'submit').length;
    async function type(text) {
      field.focus();
      await sendKeys({ type: text });
    }
    async function enter() {
      field.focus();
      await sendKeys({ press: 'Enter' });
    }

    it('starts empty, valid and in its form', async () => {
      await open();
      expect(field).to.include({ name: 'a', value: '', defaultValue: '', disabled: false, required: false });
      expect(field).to.include({ form, willValidate: true, validationMessage: '' });
      expect([...form.elements].map(({ localName }) => localName)).to.eql([name, 'button']);
      expect([data(), field.validity.valid, field.labels.length]).to.eql([[['a', '']], true, 0]);
    });

    it('submits a value as soon as it is set, with no event and no attribute', async () => {
      await open();
      for (const [given, text] of [
        ['x', 'x'],
        [5, '5'],
        [null, ''],
      ]) {
        field.value = given;
        expect([field.value, data()]).to.eql([text, [['a', text]]]);
      }
      await settled();
      expect([log, field.hasAttribute('value')]).to.eql([[], false]);
    });

    it('follows the attribute until a value is set, and again after a reset', async () => {
      await open('value="one"');
      field.defaultValue = 'two';
      expect([field.getAttribute('value'), data()]).to.eql(['two', [['a', 'two']]]);
      field.value = 'mine';
      field.setAttribute('value', 'three');
      expect(field.value).to.equal('mine');
      form.reset();
      expect([field.value, data()]).to.eql(['three', [['a', 'three']]]);
      field.removeAttribute('value');
      await settled();
      expect([field.value, data(), log]).to.eql(['', [['a', '']], []]);
    });

    it('keeps what was typed when the attribute changes or it is moved', async () => {
      await open();
      await type('hi');
      field.defaultValue = 'other';
      form.append(field);
      await settled();
      expect(data()).to.eql([['a', 'hi']]);
    });

    it('submits under its present name, and not without one', async () => {
      await open('value="x"');
      field.name = 'b';
      expect(data()).to.eql([['b', 'x']]);
      field.removeAttribute('name');
      expect(data()).to.eql([]);
    });

    it('works in a form that is not in the page', () => {
      form = document.createElement('form');
      field = Object.assign(document.createElement(name), { name: 'a', required: true });
      form.append(field);
      expect(form.checkValidity()).to.equal(false);
      field.value = 'x';
      expect([data(), form.checkValidity()]).to.eql([[['a', 'x']], true]);
    });

    it('misses a required value, in the words of the browser', async () => {
      await open('required');
      const { validationMessage } = Object.assign(document.createElement('input'), { required: true });
      expect([field.validity.valueMissing, field.validationMessage]).to.eql([true, validationMessage]);
      field.value = 'x';
      expect([form.checkValidity(), field.matches(':valid')]).to.eql([true, true]);
      field.value = '';
      expect([form.checkValidity(), field.matches(':invalid')]).to.eql([false, true]);
      field.required = false;
      expect(form.checkValidity()).to.equal(true);
    });

    it('keeps a custom message through a new value and a reset', async () => {
      await open('required');
      field.setCustomValidity('Taken.');
      expect(field.validity).to.include({ customError: true, valueMissing: true });
      field.value = 'x';
      form.reset();
      field.value = 'y';
      expect([field.validationMessage, form.checkValidity()]).to.eql(['Taken.', false]);
      field.setCustomValidity('');
      expect(form.checkValidity()).to.equal(true);
    });

    it('fires invalid at a check, and takes the focus at a report', async () => {
      await open('required');
      field.addEventListener('invalid', () => log.push('invalid'));
      expect([field.checkValidity(), hasFocus()]).to.eql([false, false]);
      expect([field.reportValidity(), log]).to.eql([false, ['invalid', 'invalid']]);
      await waitUntil(() => hasFocus());
    });

    for (const holder of ['#field', 'fieldset']) {
      it(`is out of use while ${holder} is disabled`, async () => {
        await open('required', '<form><fieldset>FIELD</fieldset></form>');
        box.querySelector(holder).disabled = true;
        expect(field).to.include({
          disabled: holder === '#field',
          willValidate: false,
          validationMessage: '',
        });
        expect([data(), form.checkValidity(), field.matches(':disabled')]).to.eql([[], true, true]);
        await type('x');
        expect([field.value, hasFocus()]).to.eql(['', false]);
        box.querySelector(holder).disabled = false;
        expect([data(), form.checkValidity()]).to.eql([[['a', '']], false]);
        await type('x');
        expect(data()).to.eql([['a', 'x']]);
      });
    }

    it('is submitted, but neither changed nor validated, while it is read-only', async () => {
      await open('readonly required');
      await type('x');
      expect([data(), field.willValidate, form.checkValidity()]).to.eql([[['a', '']], false, true]);
      field.removeAttribute('readonly');
      await type('x');
      expect([data(), field.willValidate]).to.eql([[['a', 'x']], true]);
    });

    it('belongs to the form that its attribute names', async () => {
      await open('form="far" required', '<form id="far"><button></button></form><form>FIELD</form>');
      expect(field.form).to.equal(form);
      form.querySelector('button').click();
      expect([showsInvalid(), submits()]).to.eql([true, 0]);
      await type('x');
      await enter();
      expect([data(), submits()]).to.eql([[['a', 'x']], 1]);
      form.reset();
      expect(field.value).to.equal('');
    });

    for (const markup of ['<label for="field"><b>Name</b></label>FIELD', '<label><b>Name</b>FIELD</label>']) {
      it(`takes the keys after a click on ${markup}`, async () => {
        await open('', `<form>${markup}</form>`);
        expect([...field.labels]).to.eql([box.querySelector('label')]);
        await click(box.querySelector('b'));
        await sendKeys({ type: 'x' });
        expect(field.value).to.equal('x');
      });
    }

    it('is one stop for Tab, and lets go of the focus at blur()', async () => {
      await open('', '<form><input id="before">FIELD<input id="next"></form>');
      box.querySelector('#before').focus();
      await sendKeys({ press: 'Tab' });
      expect(hasFocus()).to.equal(true);
      await sendKeys({ press: 'Tab' });
      expect(document.activeElement.id).to.equal('next');
      field.focus();
      field.blur();
      expect(hasFocus()).to.equal(false);
    });

    it('has the form up to date by the one input and the one change of an edit', async () => {
      await open();
      const seen = [];
      field.addEventListener('input', () => seen.push(field.value, data()));
      await type('x');
      await sendKeys({ press: 'Tab' });
      expect([log, seen]).to.eql([
        ['input', 'change'],
        ['x', [['a', 'x']]],
      ]);
    });

    it('submits at Enter through the first submit button, after its one change', async () => {
      await open(
        '',
        '<form><button type="button"></button>FIELD<button id="first"></button><button></button></form>',
      );
      let submitter;
      form.addEventListener('submit', (event) => (submitter = event.submitter));
      await type('x');
      await enter();
      field.blur();
      expect([log, submitter.id]).to.eql([['input', 'change', 'submit'], 'first']);
    });

    for (const [when, around, count] of [
      ['it is alone', '<form>FIELD<input type="checkbox"></form>', 1],
      ['there is an image button', '<form>FIELD<input><input type="image" alt="Go"></form>', 1],
      [
        'fields hide the members of the form',
        '<form>FIELD<output name="elements"></output><output name="requestSubmit"></output></form>',
        1,
      ],
      ['there is another field and no button', '<form>FIELD<input></form>', 0],
      ['the button is disabled', '<form>FIELD<button disabled></button></form>', 0],
      ['it has no form', '<form><button></button></form>FIELD', 0],
    ]) {
      it(`${count ? 'submits' : 'does not submit'} at Enter when ${when}`, async () => {
        await open('', around);
        await enter();
        expect(submits()).to.equal(count);
      });
    }

    it('does not submit when the page cancels the key', async () => {
      await open();
      box.addEventListener('keydown', (event) => event.preventDefault());
      await enter();
      expect(submits()).to.equal(0);
    });

    it('does not show as invalid for what a script sets or checks', async () => {
      await open('required value="x"');
      field.value = '';
      field.checkValidity();
      form.checkValidity();
      field.focus();
      form.checkValidity();
      await settled();
      expect(showsInvalid()).to.equal(false);
    });

    it('shows as invalid once the person has changed it, until a reset', async () => {
      await open();
      field.setCustomValidity('No.');
      await type('x');
      await sendKeys({ press: 'Tab' });
      expect(showsInvalid()).to.equal(true);
      form.reset();
      expect(showsInvalid()).to.equal(false);
    });

    for (const [how, submit, around] of [
      ['a click', () => click(form.querySelector('button'))],
      ["a script's click", () => form.querySelector('button').click()],
      ['requestSubmit()', () => form.requestSubmit()],
      ['requestSubmit() while it has the focus', () => (field.focus(), form.requestSubmit())],
      ['Enter', enter],
      ['Enter with no button', enter, '<form>FIELD</form>'],
    ]) {
      it(`shows as invalid after an attempt to submit by ${how}, until it is valid`, async () => {
        await open('required', around);
        await submit();
        await waitUntil(showsInvalid);
        field.value = 'x';
        expect([showsInvalid(), submits()]).to.eql([false, 0]);
      });
    }

    it('shows as invalid when it becomes so after a submission', async () => {
      await open('required value="x"');
      form.requestSubmit();
      field.value = '';
      expect([showsInvalid(), submits()]).to.eql([true, 1]);
    });
  });
}

describe('a form that the person comes back to', () => {
  it('has what was entered, in native and custom fields alike, but no password', async () => {
    const frame = document.createElement('iframe');
    // A listener for `unload` keeps the page out of the cache that would hold it alive.
    async function load(go) {
      await new Promise((resolve) => ((frame.onload = resolve), go()));
      frame.contentWindow.addEventListener('unload', () => {});
      await settled();
    }
    frame.src = new URL('./page.html', import.meta.url).href;
    await load(() => insert().append(frame));
    after(() => frame.remove());
    const form = () => frame.contentDocument.forms[0];
    const data = () => Object.fromEntries(new FormData(form()));
    for (const name of [...TAGS, 'secret', 'box']) {
      form().elements[name].focus();
      await sendKeys({ type: name === 'box' ? ' ' : 'x' });
    }
    const entered = data();
    const left = frame.contentDocument;
    expect(TAGS.filter((name) => entered[name].includes('x'))).to.eql(TAGS);
    expect(entered).to.include({ box: 'on', secret: 'x' });

    await load(() => frame.contentWindow.location.assign(new URL('./away.html', import.meta.url)));
    await load(() => frame.contentWindow.history.back());
    expect(frame.contentDocument === left).to.equal(false);
    await waitUntil(() => TAGS.every((name) => data()[name] !== 'default'), 'restored');
    expect(data()).to.eql({ ...entered, secret: '' });
    form().elements.untouched.defaultValue = 'new';
    expect(data().untouched).to.equal('new');
  });
});
