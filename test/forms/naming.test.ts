import { expect } from '@open-wc/testing';
import { Component, FormControl, html } from 'lamella';
import { insert, mount, register, settled } from '../support/elements.js';
import './fields.js';

const textsOf = (elements) => [...(elements ?? [])].map(({ textContent }) => textContent);
const inputOf = (field) => field.renderRoot.querySelector('input');

describe('the name and the description of a wrapped field', () => {
  for (const size of [1, 300]) {
    it(`follow labels and hints that come and go among ${size} other changes`, async () => {
      const field = await mount('shadow-field', '<x-x id="f" aria-describedby="hint"></x-x>');
      const box = field.parentNode;
      async function change(action) {
        for (let count = 0; count < size; count++) box.append('.');
        action();
        await settled();
        return [
          ...textsOf(inputOf(field).ariaLabelledByElements),
          ...textsOf(inputOf(field).ariaDescribedByElements),
        ];
      }
      const add = (where, markup) => () => box.insertAdjacentHTML(where, markup);
      expect([
        await change(add('beforeend', '<div><label for="f">B</label><p id="hint">Hint</p></div>')),
        await change(add('afterbegin', '<label for="f">A</label>')),
        await change(() => (box.firstChild.htmlFor = 'other')),
        await change(() => box.querySelector('div').remove()),
        await change(() => (field.id = 'other')),
      ]).to.eql([['B', 'Hint'], ['A', 'B', 'Hint'], ['B', 'Hint'], [], ['A']]);
    });
  }

  it('follow the element into another label and another root', async () => {
    const field = await mount('shadow-field', '<label>A<x-x id="f"></x-x></label>');
    expect(textsOf(inputOf(field).ariaLabelledByElements)).to.eql(['A']);
    const root = insert().attachShadow({ mode: 'open' });
    root.innerHTML = '<label for="f">B</label>';
    root.append(field);
    expect(textsOf(inputOf(field).ariaLabelledByElements)).to.eql(['B']);
  });

  it("add the page's description to the template's, which then comes back", async () => {
    const name = register(
      class extends Component.with(FormControl) {
        static control = 'input';
        render() {
          return html`<input aria-describedby="own" /><small id="own">Own</small>`;
        }
      },
    );
    const field = await mount(name, '<x-x></x-x><p>Page</p>');
    field.ariaDescribedByElements = [field.nextSibling];
    await settled();
    expect(textsOf(inputOf(field).ariaDescribedByElements)).to.eql(['Own', 'Page']);
    field.ariaDescribedByElements = null;
    await settled();
    expect(inputOf(field).getAttribute('aria-describedby')).to.equal('own');
  });

  it('leave a child its own label, and the elements that a script has given it', async () => {
    const field = await mount(
      'any-field',
      '<label for="f">Outer</label><label for="i">Inner</label><x-x id="f"><input id="i"></x-x><p id="hint">Hint</p>',
    );
    const input = field.firstChild;
    input.ariaDescribedByElements = [field.previousSibling];
    field.setAttribute('aria-describedby', 'hint');
    await settled();
    expect([input.hasAttribute('aria-labelledby'), textsOf(input.ariaDescribedByElements)]).to.eql([
      false,
      ['Inner'],
    ]);
  });
});
