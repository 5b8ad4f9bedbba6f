import { expect } from '@open-wc/testing';
import { Idiomorph } from 'idiomorph';
import { Component, html } from 'lamella';
import { mount, register, settled } from '../../support/elements.js';

function greeter(options, template = (name) => html`Hello, ${name}<input /><b>${name}</b>`) {
  return register(
    class extends Component {
      static properties = { name: { reflect: false } };
      constructor() {
        super(options);
        this.name = 'Ada';
      }
      renderingTemplate() {
        return template(this.name);
      }
    },
  );
}

const morph = (element, children) => Idiomorph.morph(element, children, { morphStyle: 'innerHTML' });

describe('a light-DOM template after a morph', () => {
  const servers = {
    nothing: '',
    text: 'Own',
    'one comment': '<!-- a -->Own',
    'many comments': '<!-- a --> <!-- b -->Own<!-- c --><!-- d --><!-- e --><!-- f -->',
    'empty comments': '<!----><!----><!----><!----><!----><!---->',
    'an element like its own': '<!-- a --><b>Own</b><!-- b -->',
  };
  for (const preserveChildren of [false, true]) {
    for (const [name, children] of Object.entries(servers)) {
      it(`is back, focused and bound, if the server has ${name}, with preserveChildren ${preserveChildren}`, async () => {
        const element = await mount(greeter({ preserveChildren }), '<x-x></x-x>');
        const own = preserveChildren && children.includes('Own') ? 'Own' : '';
        element.querySelector('input').focus();
        for (const next of ['Bo', 'Cy']) {
          morph(element, children);
          await settled();
          expect(element.textContent.trim()).to.equal(`${own}Hello, ${element.name}${element.name}`);
          expect(document.activeElement).to.equal(element.querySelector('input'));
          element.name = next;
          await element.updateComplete;
          expect(element.textContent.trim()).to.equal(`${own}Hello, ${next}${next}`);
        }
      });
    }
  }

  it('keeps what was typed, also when the morph changes a prop', async () => {
    const element = await mount(greeter());
    const input = Object.assign(element.querySelector('input'), { value: 'typed' });
    element.name = 'Bo';
    morph(element, '<!-- a --> ');
    await element.updateComplete;
    expect([input.isConnected, input.value, element.textContent]).to.eql([true, 'typed', 'Hello, BoBo']);
  });

  it('does not take back a focus that has been given up', async () => {
    const element = await mount(greeter());
    element.querySelector('input').focus();
    element.querySelector('input').blur();
    await settled();
    morph(element, '');
    await settled();
    expect(document.activeElement).to.equal(document.body);
  });

  it("keeps a script's changes to a string template", async () => {
    const element = await mount(greeter({}, (name) => `<p>${name}</p>`));
    element.querySelector('p').append('!');
    morph(element, '');
    await settled();
    expect(element.textContent).to.equal('Ada!');
    element.innerHTML = 'Done';
    await settled();
    expect(element.textContent).to.equal('Done');
  });
});
