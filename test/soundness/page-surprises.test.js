import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { Component, css, html } from 'lamella';
import { insert, mount, register, settled } from '../support/elements.js';
import { withOptions } from './support.js';

describe('a form whose field hides one of its members', () => {
  for (const field of ['matches', 'nodeType', 'parentNode', 'localName']) {
    it(`is still heard, with a field named ${field}`, async () => {
      const heard = [];
      const handler = ({ currentTarget }) => heard.push(currentTarget.id);
      const events = ['form', 'b'].map((target) => ({ event: 'click', target, handler }));
      const markup = `<x-x><form id="form"><input name="${field}"><b id="b"></b></form></x-x>`;
      (await mount(register(withOptions({ events })), markup)).querySelector('b').click();
      expect(heard).to.eql(['b', 'form']);
    });
  }
});

describe('a real pointer', () => {
  it('is heard entering a match in a shadow root', async () => {
    let calls = 0;
    const events = [{ event: 'mouseenter', target: 'b', handler: () => calls++ }];
    class Cover extends withOptions({ events }) {
      render() {
        return html`<p style="position: fixed; inset: 0"><b style="position: fixed; inset: 50px"></b></p>`;
      }
    }
    await sendMouse({ type: 'move', position: [5, 25] });
    await mount(register(Cover));
    await sendMouse({ type: 'move', position: [100, 100] });
    expect(calls).to.equal(1);
  });
});

describe("the page's rule for a tag", () => {
  it('overrides :host in the light DOM, as it does in a shadow root', async () => {
    class Ordered extends Component {
      static styles = css`
        :host {
          order: 1;
          flex-grow: 1;
        }
      `;
    }
    const style = getComputedStyle(
      await mount(register(Ordered), '<style>x-x { order: 2 }</style><x-x></x-x>'),
    );
    expect([style.order, style.flexGrow]).to.eql(['2', '1']);
  });
});

describe('a copy of an element that preserves its children', () => {
  class Footed extends withOptions({ preserveChildren: true }) {
    renderingTemplate() {
      return html`<b>template</b>`;
    }
  }
  const name = register(Footed);

  it('shows the template once, cloned or parsed again', async () => {
    const element = await mount(name, '<x-x><i>child </i></x-x>');
    const box = insert(element.outerHTML);
    box.append(element.cloneNode(true));
    await settled();
    expect([...box.children].map((copy) => copy.textContent)).to.eql(['child template', 'child template']);
  });
});
