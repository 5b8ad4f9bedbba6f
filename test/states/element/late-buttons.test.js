import { expect } from '@open-wc/testing';
import { Component, html } from 'lamella';
import { LitElement } from 'lit';
import { after, mount, newTag, register, settled } from '../../support/elements.js';
import { waitUntil } from '../../support/wait.js';

describe('a button that is not defined yet', () => {
  it('is waited for once, however often its state changes, and then shows the state', async () => {
    const late = newTag();
    const panel = await mount(
      register(class extends Component {}),
      `<${late} commandfor="p" command="--toggle"></${late}><x-x id="p"></x-x>`,
    );
    const awaited = [];
    const { whenDefined } = customElements;
    customElements.whenDefined = (name) => (awaited.push(name), whenDefined.call(customElements, name));
    after(() => delete customElements.whenDefined);
    for (let count = 0; count < 5; count++) panel.toggleState();
    await settled();
    expect(awaited).to.eql([]);

    customElements.define(
      late,
      class extends LitElement {
        render() {
          return html`<button></button>`;
        }
      },
    );
    await waitUntil(() => panel.previousSibling.shadowRoot.querySelector('[aria-expanded=true]'));
  });
});
