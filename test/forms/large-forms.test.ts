// Counts the work that would make a large form slow.
import { expect } from '@open-wc/testing';
import { Component, FormControl, html } from 'lamella';
import { after, insert, register, settled } from '../support/elements.js';

let counts = {};

function count(what) {
  counts[what] = (counts[what] ?? 0) + 1;
}

/** Counts the uses of a method or a getter during the test. `nameOf` may rename one, or leave it out. */
function spy(owner, name, nameOf = () => name) {
  const original = Object.getOwnPropertyDescriptor(owner, name);
  const key = original.get ? 'get' : 'value';
  function counted(...args) {
    const what = nameOf(this, ...args);
    if (what) count(what);
    return original[key].apply(this, args);
  }
  Object.defineProperty(owner, name, { ...original, [key]: counted });
  after(() => Object.defineProperty(owner, name, original));
}

const name = register(
  class extends Component.with(FormControl) {
    static control = 'input';
    validate() {
      count('validate');
      return '';
    }
    render() {
      return html`<input />`;
    }
  },
);

const row = (index) =>
  `<label for="f${index}">Field</label><${name} id="f${index}" name="f${index}" required></${name}>`;

const WAYS_TO_FILL = {
  'at once': (form, rows) => (form.innerHTML = rows.join('')),
  'row by row': (form, rows) => rows.forEach((each) => form.insertAdjacentHTML('beforeend', each)),
  'from the end, with a render after each row': async (form, rows) => {
    for (const each of rows) {
      form.insertAdjacentHTML('afterbegin', each);
      await form.children[1].updateComplete;
    }
  },
};

/** The counts for each thing that is done to a form of `size` fields. */
async function workFor(size, fill) {
  const box = insert('<form><button></button></form>');
  const form = box.firstChild;
  box.addEventListener('invalid', (event) => event.preventDefault(), true);
  const rows = Array.from({ length: size }, (_, index) => row(index));
  const steps = {
    create: () => fill(form, rows),
    submit: () => form.requestSubmit(),
    reset: () => form.reset(),
    click: () => form.appendChild(document.createElement('button')).click(),
    render: () => box.querySelectorAll(name).forEach((field) => field.requestUpdate()),
  };
  const work = {};
  for (const [step, run] of Object.entries(steps)) {
    counts = {};
    await run();
    await settled();
    work[step] = counts;
  }
  const fields = [...box.querySelectorAll(name)];
  expect(fields.filter((field) => field.matches(':state(user-invalid)'))).to.have.length(size);
  expect(
    fields.filter(({ shadowRoot }) => shadowRoot.lastElementChild.ariaLabelledByElements?.length),
  ).to.have.length(size);
  box.remove();
  return work;
}

describe('a form with many fields', () => {
  for (const [how, fill] of Object.entries(WAYS_TO_FILL)) {
    it(`is listed, searched and listened to no more than a small one, when it is filled ${how}`, async () => {
      spy(HTMLFormElement.prototype, 'elements');
      spy(HTMLFormElement.prototype, 'reset');
      spy(ElementInternals.prototype, 'labels');
      spy(Document.prototype, 'querySelectorAll');
      spy(EventTarget.prototype, 'addEventListener', (target, type) => type === 'formdata' && 'listener');
      // The first elements of a page do some work once.
      await workFor(1, fill);
      const small = await workFor(5, fill);
      const large = await workFor(50, fill);
      for (const work of [small, large]) for (const each of Object.values(work)) delete each.validate;
      expect(large).to.eql(small);
      expect(small.submit.elements).to.be.within(1, 2);
    });

    it(`does a bounded amount of work for each field, when it is filled ${how}`, async () => {
      spy(TreeWalker.prototype, 'previousNode');
      spy(ElementInternals.prototype, 'setValidity');
      const { create, submit, reset, render } = await workFor(50, fill);
      expect(create.previousNode).to.be.at.most(2 * 50);
      expect(create.setValidity).to.be.at.most(2 * 50);
      expect(create.validate).to.be.at.most(2 * 50);
      expect([submit, reset, render]).to.eql([{ validate: 100 }, { validate: 100 }, { validate: 100 }]);
    });
  }
});
