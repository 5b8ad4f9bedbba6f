// What the random sequences of twins.test.ts do not reach, or reach too seldom to rely on.
import { expect } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { Idiomorph } from 'idiomorph';
import { Component, FormControl, html } from 'lamella';
import { insert, newTag, register, settled } from '../support/elements.js';
import { waitUntil } from '../support/wait.js';
import './fields.js';

const dataOf = (form) => String(new URLSearchParams(new FormData(form)));
const morph = (form, markup) => Idiomorph.morph(form, markup, { morphStyle: 'innerHTML' });

const shadowField = (view) =>
  register(
    class extends Component.with(FormControl) {
      static control = 'input, select, textarea';
      render() {
        return view(this);
      }
    },
  );

const check = shadowField(() => html`<input type="checkbox" />`);
const select = shadowField(
  ({ list = [] }) =>
    html`<select>
      ${list.map((text) => html`<option>${text}</option>`)}
    </select>`,
);

async function formWith(markup, name) {
  const form = insert(`<form>${markup}</form>`, name).firstChild;
  form.log = [];
  for (const type of ['change', 'submit']) form.addEventListener(type, () => form.log.push(type));
  form.addEventListener('submit', (event) => event.preventDefault());
  await settled();
  return form;
}

async function press(...keys) {
  for (const key of keys) await sendKeys({ press: key });
}

describe('a FormControl around a child with a name', () => {
  it('submits the child once, through morphs and replacements', async () => {
    const markup = (value) => `<any-field><input name="n" value="${value}"></any-field>`;
    const form = await formWith(markup('old'));
    const seen = [];
    for (const value of ['old', 'new']) {
      morph(form, markup(value));
      seen.push(dataOf(form));
    }
    form.firstChild.innerHTML = '<input name="n" value="b">';
    expect([...seen, dataOf(form), form.firstChild.value]).to.eql(['n=old', 'n=new', 'n=b', 'b']);
  });

  it('writes nothing on it', async () => {
    const form = await formWith('<fieldset disabled><any-field><input name="n"></any-field></fieldset>');
    expect(form.querySelector('any-field').innerHTML).to.equal('<input name="n">');
  });

  it("submits under the element's name, or what the class makes of it, in the child's place", async () => {
    const shout = register(
      class extends customElements.get('any-field') {
        formValue() {
          return this.value.toUpperCase();
        }
      },
    );
    const form = await formWith(
      `<input name="n" value="1"><any-field name="m"><input name="n" value="2"></any-field>
      <any-field name="n"><input name="n" value="3"></any-field>
      <x-x><input name="n" value="x"></x-x><input name="n" value="x">`,
      shout,
    );
    let heard;
    form.parentNode.addEventListener('formdata', ({ formData }) => (heard = [...formData].length), true);
    expect([dataOf(form), heard]).to.eql(['n=1&m=2&n=3&n=X&n=x', 5]);
  });

  it("adds the class's validation, and no second invalid event", async () => {
    const picky = register(
      class extends customElements.get('any-field') {
        validate() {
          return this.value === 'bad' ? 'No.' : '';
        }
      },
    );
    const form = await formWith('<x-x><input name="n" required></x-x>', picky);
    const child = form.elements.n;
    const heard = [];
    form.addEventListener('invalid', ({ target }) => heard.push(target.localName), true);
    const results = ['', 'bad', 'good'].map((value) => ((child.value = value), form.checkValidity()));
    expect([results, heard]).to.eql([
      [false, false, true],
      [picky, picky],
    ]);
    child.value = '';
    form.firstChild.checkValidity();
    child.checkValidity();
    expect(heard.slice(2)).to.eql([picky, 'input']);
  });

  for (const markup of [
    '<any-field form="far"><input name="n" value="x" required></any-field>',
    '<any-field><input name="n" value="x" form="far" required></any-field>',
  ]) {
    it(`belongs to the far form alone with ${markup}`, async () => {
      const near = await formWith(markup);
      const far = insert('<form id="far"></form>').firstChild;
      expect([dataOf(near), dataOf(far)]).to.eql(['', 'n=x']);
      near.querySelector('input').value = '';
      expect([near.checkValidity(), far.checkValidity()]).to.eql([true, false]);
    });
  }

  it('follows a radio button whose tick goes to another', async () => {
    const radio = (value) => `<any-field><input type="radio" name="n" value="${value}" required></any-field>`;
    const form = await formWith(radio('a') + radio('b'));
    form.lastChild.click();
    expect([form.matches(':valid'), dataOf(form)]).to.eql([true, 'n=b']);
  });

  it('shares the child with an element around it, and lets go of one that leaves', async () => {
    const outer = register(class extends customElements.get('any-field') {});
    const form = await formWith(
      '<x-x><any-field required value="v"><input name="n"></any-field></x-x>',
      outer,
    );
    const child = form.elements.n;
    expect([dataOf(form), child.required]).to.eql(['n=v', true]);
    form.append(child);
    await settled();
    expect(child.outerHTML).to.equal('<input name="n">');
  });
});

describe('a FormControl whose parts come late', () => {
  async function bring(field, list) {
    field.list = list;
    field.requestUpdate();
    await field.updateComplete;
    return dataOf(field.form);
  }

  for (const [how, attributes, give] of [
    ['an attribute', 'value="b"', () => {}],
    ['a property', '', (field) => (field.value = 'b')],
  ]) {
    it(`chooses the option that ${how} has named, when it arrives`, async () => {
      const { firstChild: field } = await formWith(`<x-x name="n" ${attributes}></x-x>`, select);
      give(field);
      await bring(field, ['a']);
      expect(await bring(field, ['a', 'c', 'b'])).to.equal('n=b');
    });
  }

  it('keeps to its attribute when a template gives its options other values', async () => {
    const { firstChild: field } = await formWith('<x-x name="n" value="b"></x-x>', select);
    await bring(field, ['a', 'b']);
    expect(await bring(field, ['c', 'a', 'b'])).to.equal('n=b');
  });

  it("keeps the person's choice over an option that arrives after it", async () => {
    const { firstChild: field } = await formWith('<x-x name="n" value="b"></x-x>', select);
    await bring(field, ['a', 'c']);
    field.focus();
    await press('ArrowDown');
    expect(await bring(field, ['a', 'c', 'b'])).to.equal('n=c');
  });

  it('keeps a tick and a text from before its class', () => {
    const name = newTag();
    const form = insert(
      '<form><x-x name="a" value="yes"><input type="checkbox"></x-x><x-x name="b" value="old"><textarea></textarea></x-x></form>',
      name,
    ).firstChild;
    form.querySelector('input').click();
    form.querySelector('textarea').value = 'typed';
    customElements.define(name, class extends customElements.get('any-field') {});
    expect(dataOf(form)).to.equal('a=yes&b=typed');
  });

  it('leaves out an unticked box in the task that makes it, in the page or not', () => {
    const form = insert('<form><x-x name="n" value="yes"></x-x></form>', check).firstChild;
    expect([dataOf(form), dataOf(form.cloneNode(true))]).to.eql(['', '']);
  });

  it('is reset outside the page', async () => {
    const form = await formWith(
      '<shadow-field name="a" value="1"></shadow-field><light-field name="b"></light-field>',
    );
    form.remove();
    for (const field of form.elements) field.value = 'x';
    form.reset();
    expect(dataOf(form)).to.equal('a=1&b=');
  });

  it('keeps its value when a morph empties its light template', async () => {
    const markup = '<light-field name="n"></light-field>';
    const form = await formWith(markup);
    form.firstChild.value = 'typed';
    morph(form, markup);
    expect([dataOf(form), form.querySelector('input').value]).to.eql(['n=typed', 'typed']);
  });

  it('leaves out an option in a disabled group', async () => {
    const form = await formWith(
      '<any-field name="n"><select><optgroup disabled><option selected>a</option></optgroup></select></any-field>',
    );
    expect(dataOf(form)).to.equal('');
  });
});

for (const name of ['input', 'shadow-field', 'closed-lit-field', 'light-field', 'plain-field']) {
  describe(`default actions of <${name}>`, () => {
    it('does not submit when the form cancels keypress', async () => {
      const form = await formWith('<x-x></x-x><button></button>', name);
      form.addEventListener('keypress', (event) => event.preventDefault());
      form.firstChild.focus();
      await press('Enter');
      expect(form.log).to.eql([]);
    });

    it('submits at Enter beside a wrapped box, but not beside a wrapped text field', async () => {
      const counts = [];
      for (const other of [check, 'shadow-field']) {
        const form = await formWith(`<x-x></x-x><${other}></${other}>`, name);
        form.firstChild.focus();
        await press('Enter');
        counts.push(form.log.length);
      }
      expect(counts).to.eql([1, 0]);
    });

    it('is not missing while it is read-only', async () => {
      const form = await formWith('<x-x readonly required></x-x>', name);
      expect(form.firstChild.validity.valueMissing).to.equal(false);
    });

    it('takes the focus in a dialog for autofocus, and is one stop for Shift+Tab', async () => {
      const markup = '<dialog><input id="before"><x-x autofocus></x-x></dialog>';
      const dialog = insert(markup, name).firstChild;
      await settled();
      dialog.showModal();
      await press('x');
      expect(dialog.lastChild.value).to.equal('x');
      await sendKeys({ down: 'Shift' });
      await press('Tab');
      await sendKeys({ up: 'Shift' });
      expect(document.activeElement.id).to.equal('before');
      dialog.close();
      await settled();
      dialog.showModal();
      expect(dialog.lastChild.contains(document.activeElement)).to.equal(true);
      dialog.close();
    });

    it('takes the focus for autofocus in a dialog that is shown at once', async () => {
      const dialog = insert('<dialog><input><x-x autofocus></x-x></dialog>', name).firstChild;
      dialog.showModal();
      await press('x');
      dialog.close();
      expect(dialog.lastChild.value).to.equal('x');
    });

    if (name === 'plain-field') return;

    it('has a change when its default is deleted', async () => {
      const form = await formWith('<x-x value="a"></x-x><button></button>', name);
      form.firstChild.focus();
      await press('End', 'Backspace', 'Tab');
      expect(form.log).to.eql(['change']);
    });

    it('has a change for an edit after Enter', async () => {
      const form = await formWith('<x-x></x-x><button></button>', name);
      form.firstChild.focus();
      await press('a', 'Enter', 'Backspace', 'Tab');
      expect(form.log).to.eql(['change', 'submit', 'change']);
    });
  });
}

describe('a FormControl that a person uses', () => {
  it('shows as invalid after typing, deleting and leaving, where a native field does', async () => {
    const form = await formWith('<input required><shadow-field required></shadow-field><button></button>');
    const [native, field] = form.children;
    native.focus();
    await press('a', 'Backspace', 'Tab', 'a', 'Backspace', 'Tab');
    expect(field.matches(':state(user-invalid)')).to.equal(native.matches(':user-invalid'));
  });

  it('leaves a box unticked when the page cancels the click from its label', async () => {
    const form = await formWith('<label for="box">Tick</label><x-x id="box" name="n"></x-x>', check);
    const seen = [];
    form.addEventListener('click', (event) => {
      if (event.target.id !== 'box') return;
      seen.push(dataOf(form));
      event.preventDefault();
    });
    const { x, y } = form.firstChild.getBoundingClientRect();
    await sendMouse({ type: 'click', position: [Math.round(x + 5), Math.round(y + 5)] });
    await resetMouse();
    expect([seen, dataOf(form), form.log]).to.eql([['n=on'], '', []]);
  });

  it('keeps its tab stop and its focus through a morph', async () => {
    const markup = '<plain-field name="n"></plain-field>';
    const form = await formWith(markup);
    form.firstChild.focus();
    morph(form, markup);
    await waitUntil(() => form.firstChild.tabIndex === 0);
    await press('x');
    expect(dataOf(form)).to.equal('n=x');
  });
});
