import { expect } from '@open-wc/testing';
import { SlotController } from 'lamella/controllers';
import { html, LitElement } from 'lit';
import { insert, mount, register, settled } from '../support/elements.js';

class Card extends LitElement {
  slots = new SlotController(this);
  renders = 0;
  render() {
    this.renders++;
    return html`${this.slots.has()} ${this.slots.has('footer')}`;
  }
}
const name = register(Card);

async function textOf(card) {
  await settled();
  return card.shadowRoot.textContent;
}

describe('SlotController', () => {
  for (const [children, expected] of [
    [' <!-- note --> ', 'false false'],
    ['Text', 'true false'],
    ['<p slot="footer"></p>', 'false true'],
    ['<p slot=""><b slot="footer"></b></p>', 'true false'],
    ['<form slot="footer"><input name="getAttribute"><input name="nodeType"></form>', 'false true'],
  ]) {
    it(`says "${expected}" in the first render for ${children}`, async () => {
      const card = await mount(name, `<x-x>${children}</x-x>`);
      expect([await textOf(card), card.renders]).to.eql([expected, 1]);
    });
  }

  it('is live, and renders only when an answer changes, though the template has no slot', async () => {
    const card = await mount(name, '<x-x> <p slot="other">A</p></x-x>');
    const [text, child] = card.childNodes;
    child.slot = 'footer';
    expect(card.slots.has('footer')).to.equal(true);
    expect(await textOf(card)).to.equal('false true');
    text.data = 'Now';
    expect(await textOf(card)).to.equal('true true');
    child.textContent = 'B';
    expect([await textOf(card), card.renders]).to.eql(['true true', 3]);
  });

  it('catches up with what changed while the host was out of the page', async () => {
    const card = await mount(name);
    card.remove();
    card.append('Text');
    insert().append(card);
    expect(await textOf(card)).to.equal('true false');
  });

  it("looks through a wrapper's slot", async () => {
    const wrapper = insert();
    wrapper.attachShadow({ mode: 'open' }).innerHTML =
      `<${name}><slot name="end" slot="footer"></slot></${name}>`;
    const card = wrapper.shadowRoot.firstChild;
    expect(await textOf(card)).to.equal('false false');
    wrapper.innerHTML = '<p slot="end"></p>';
    expect(await textOf(card)).to.equal('false true');
  });

  it("first answers as a server did when it finds the server's shadow root", async () => {
    const answers = [];
    const element = insert('<late-card></late-card>').firstChild;
    element.attachShadow({ mode: 'open' });
    customElements.define(
      'late-card',
      class extends Card {
        render() {
          answers.push(this.slots.has('footer'));
        }
      },
    );
    await settled();
    expect(answers).to.eql([true, false]);
  });
});
