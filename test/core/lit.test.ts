import { expect } from '@open-wc/testing';
import { Component, CoreComponent } from 'lamella';
import { css, html, LitElement } from 'lit';
import { property, query, queryAssignedElements, state } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { insert, mount, register } from '../support/elements.js';

/** Puts an element written for Lit through its paces on `Base`, and returns all that could be seen. */
async function observe(Base) {
  const log = [];
  class Card extends Base {
    static styles = css`
      h1 {
        color: red;
      }
    `;
    static properties = { fromTable: { type: Number }, borderWidth: { attribute: 'border-width' } };
    @property({ type: Boolean, reflect: true }) accessor isOpen = true;
    @property({ converter: (text) => text.toUpperCase() }) accessor heading = '';
    @state() accessor state = 'idle';
    @query('h1') accessor title1;
    @queryAssignedElements() accessor slotted;

    constructor() {
      super();
      this.logger = { own: true };
      const hooks = ['hostConnected', 'hostUpdate', 'hostUpdated', 'hostDisconnected'];
      this.addController(Object.fromEntries(hooks.map((hook) => [hook, () => log.push(hook)])));
    }
    willUpdate(changed) {
      log.push([...changed]);
    }
    firstUpdated() {
      log.push(['first', this.title1.localName]);
    }
    render() {
      return html`<h1 class=${classMap({ open: this.isOpen })} @click=${() => (this.state = 'busy')}>
          ${this.heading} ${this.state}
        </h1>
        <slot>${super.render()}</slot>`;
    }
  }
  const element = await mount(
    register(Card),
    '<x-x fromtable="2" heading="hi" border-width="thick"><p></p></x-x>',
  );
  async function look() {
    log.push(await element.updateComplete, element.shadowRoot.innerHTML.replace(/<!--.*?-->/g, ''));
    log.push(element.getAttributeNames(), getComputedStyle(element.title1).color, element.slotted.length);
    log.push(element.fromTable, element.borderWidth, element.logger);
  }
  await look();
  element.title1.click();
  element.isOpen = false;
  element.removeAttribute('fromtable');
  await look();
  insert().append(element);
  await look();
  return [...log];
}

describe('an element written for LitElement', () => {
  it('behaves the same on Component and CoreComponent', async () => {
    const expected = await observe(LitElement);
    expect(expected.join()).to.include('HI busy');
    expect(await observe(Component)).to.eql(expected);
    expect(await observe(CoreComponent)).to.eql(expected);
  });

  it('keeps its children and gets no styles when it is its own render root', async () => {
    class Flat extends Component {
      static styles = css`
        :host {
          color: red;
        }
      `;
      createRenderRoot() {
        return this;
      }
      render() {
        return html`new`;
      }
    }
    const element = await mount(register(Flat), '<x-x>old</x-x>');
    expect([element.textContent, getComputedStyle(element).color]).to.eql(['oldnew', 'rgb(0, 0, 0)']);
  });
});
