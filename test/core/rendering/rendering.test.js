import { expect } from '@open-wc/testing';
import { Component, css, html } from 'lamella';
import { frameDocument, insert, mount, register, settled } from '../../support/elements.js';

const RED = 'rgb(255, 0, 0)';
const colorOf = (element) => element.ownerDocument.defaultView.getComputedStyle(element).color;

function light(options) {
  return class extends Component {
    constructor() {
      super({ props: { text: 'a' }, ...options });
    }
    renderingTemplate() {
      return html`<p>${this.text}</p>`;
    }
  };
}

describe('rendering', () => {
  it('leaves the markup alone when there is no template', async () => {
    const element = await mount(register(class extends Component {}), '<x-x><b>hi</b></x-x>');
    element.requestUpdate();
    await element.updateComplete;
    expect([element.shadowRoot, element.innerHTML, element.attributes.length]).to.eql([null, '<b>hi</b>', 0]);
  });

  it('replaces the children with an html template, which updates by itself and keeps text as text', async () => {
    const element = await mount(register(light()), '<x-x><b>old</b></x-x>');
    const paragraph = element.querySelector('p');
    element.text = '<img src=x>';
    await element.updateComplete;
    expect([element.shadowRoot, [...element.children], element.textContent]).to.eql([
      null,
      [paragraph],
      '<img src=x>',
    ]);
  });

  it('keeps the children with preserveChildren', async () => {
    const element = await mount(register(light({ preserveChildren: true })), '<x-x><b>old</b></x-x>');
    element.append('new');
    element.text = 'b';
    await element.updateComplete;
    expect(element.textContent).to.equal('oldbnew');
  });

  it('renders afresh after something has replaced its children, and in a clone', async () => {
    const element = await mount(register(light()));
    element.innerHTML = '<i>swapped</i>';
    element.text = 'b';
    await element.updateComplete;
    const clone = insert().appendChild(element.cloneNode(true));
    await settled();
    expect([element.textContent, clone.textContent]).to.eql(['b', 'b']);
  });

  it('renders a string once, and again only for renderComponent', async () => {
    const element = await mount(
      register(
        class extends light() {
          renderingTemplate() {
            return `<p>${this.text}</p>`;
          }
        },
      ),
    );
    element.text = 'b';
    await element.updateComplete;
    expect(element.textContent).to.equal('a');
    element.renderComponent();
    const second = element.querySelector('p');
    element.renderComponent();
    expect([element.textContent, second.isConnected]).to.eql(['b', false]);
  });

  it('lets useShadowDOM override each choice', async () => {
    const shadow = await mount(register(light({ useShadowDOM: true })), '<x-x>kept</x-x>');
    expect([shadow.shadowRoot.textContent, shadow.textContent]).to.eql(['a', 'kept']);
    class Flat extends light({ useShadowDOM: false }) {
      render() {
        return html`flat`;
      }
    }
    const flat = await mount(register(Flat), '<x-x>old</x-x>');
    expect([flat.shadowRoot, flat.textContent]).to.eql([null, 'flat']);
    class Bare extends Component {
      constructor() {
        super({ useShadowDOM: true });
      }
    }
    const bare = await mount(register(Bare), '<x-x><b></b></x-x>');
    expect(bare.firstChild.assignedSlot.parentNode).to.equal(bare.shadowRoot);
  });
});

describe('static styles in the light DOM', () => {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('u { color: red }');
  const name = register(
    class extends Component {
      static styles = [
        css`
          :host([loud]),
          :host(.a:not(.b, .c)) > i,
          b,
          [title='x,y'] {
            color: red;
          }
          @media all {
            :host em {
              color: red;
              animation: pulse 1s;
            }
          }
          @keyframes pulse {
            to {
              opacity: 0;
            }
          }
        `,
        sheet,
      ];
    },
  );
  const INSIDE = '<b></b><i></i><em></em><u></u><s title="x,y"></s>';

  it('apply inside the tag and to the host, and nowhere else', async () => {
    const box = insert(`<x-x class="a">${INSIDE}</x-x><x-x loud></x-x><div>${INSIDE}</div>`, name);
    const [plain, loud, outside] = box.children;
    expect([...plain.children, loud].map(colorOf)).to.eql(Array(6).fill(RED));
    expect([plain, ...outside.children].map(colorOf)).not.to.include(RED);
    expect(plain.querySelector('em').getAnimations()).to.have.length(1);
  });

  it('are adopted once for each document or shadow root', async () => {
    await mount(name);
    const count = document.adoptedStyleSheets.length;
    await mount(name);
    const root = insert().attachShadow({ mode: 'open' });
    root.innerHTML = `<${name} loud></${name}>`.repeat(2);
    expect([document.adoptedStyleSheets.length, root.adoptedStyleSheets.length]).to.eql([count, 1]);
    expect(colorOf(root.lastChild)).to.equal(RED);
  });
});

describe('styles in another document', () => {
  for (const useShadowDOM of [true, false]) {
    it(`follow the element there and back, with useShadowDOM ${useShadowDOM}`, async () => {
      const name = register(
        class extends light({ useShadowDOM }) {
          static styles = css`
            p {
              color: red;
            }
          `;
        },
      );
      const color = (element) => colorOf(element.renderRoot.querySelector('p'));
      const [moved, fresh] = [await mount(name), document.createElement(name)];
      document.implementation.createHTMLDocument().body.append(moved);
      (await frameDocument()).body.append(moved, fresh);
      await settled();
      expect([color(moved), color(fresh)]).to.eql([RED, RED]);
      insert().append(moved, fresh);
      expect([color(moved), color(fresh)]).to.eql([RED, RED]);
    });
  }
});
