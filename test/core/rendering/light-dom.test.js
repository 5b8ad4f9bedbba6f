import { expect } from '@open-wc/testing';
import { Component, css, html } from 'lamella';
import { unsafeCSS } from 'lit';
import { frameDocument, insert, mount, register, settled } from '../../support/elements.js';

const styled = (styles) =>
  register(
    class extends Component {
      static styles = styles;
    },
  );

/** The ids of the elements around and inside `element` that the rules reach. */
const reached = (element) =>
  [...element.parentNode.querySelectorAll('[id]')]
    .filter((node) => getComputedStyle(node).order === '7')
    .map(({ id }) => id);

describe('a light-DOM style', () => {
  const content = (prefix) => `<b id="${prefix}b" title="a,(b"></b><i id="${prefix}i" class="a,b"></i>`;
  const markup = `<x-x id="host" class="on">${content('')}</x-x>${content('outer-')}`;

  for (const [selector, expected] of Object.entries({
    'b, i': ['b', 'i'],
    ':is(u, b), i': ['b', 'i'],
    ':not(:is(u, b), s), b': ['b', 'i'],
    '[title="a,(b"], i': ['b', 'i'],
    '.a\\,b': ['i'],
    ':host': ['host'],
    ':host(.on) > b, :host(.off) > i': ['b'],
  })) {
    it(`"${selector}" reaches ${expected.join(' and ')}, and nothing outside`, async () => {
      const element = await mount(styled(unsafeCSS(`${selector} { order: 7 }`)), markup);
      expect(reached(element)).to.eql(expected);
    });
  }

  it('is limited to the tag inside at-rules, and keeps nested rules and keyframes working', async () => {
    const styles = unsafeCSS(`
      @keyframes light-dom-order { from, to { order: 7 } }
      @media all { @supports (order: 1) { i { animation: light-dom-order 100s } } }
      :host { & > b { order: 7 } }`);
    expect(reached(await mount(styled(styles), markup))).to.eql(['b', 'i']);
  });

  it('may be a list with a CSSStyleSheet in it, where later ones win', async () => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('b { order: 7 } i { order: 7 }');
    expect(reached(await mount(styled([sheet, unsafeCSS('i { order: 1 }')]), markup))).to.eql(['b']);
  });

  it("applies to a subclass under the subclass's own tag", async () => {
    const parent = styled(unsafeCSS('b { order: 7 }'));
    await mount(parent);
    const child = register(class extends customElements.get(parent) {});
    expect(reached(await mount(child, markup))).to.eql(['b']);
  });

  it('adds no sheet to the page for a class with none, or with a shadow root', async () => {
    const { length } = document.adoptedStyleSheets;
    class Shadowed extends Component {
      static styles = css`
        b {
          order: 7;
        }
      `;
      render() {
        return html`<b></b>`;
      }
    }
    await mount(register(class extends Component {}));
    const { shadowRoot } = await mount(register(Shadowed));
    expect([document.adoptedStyleSheets.length, shadowRoot.adoptedStyleSheets.length]).to.eql([length, 1]);
  });

  it('does no harm in a document that has no window', async () => {
    const element = document.createElement(styled(unsafeCSS('b { order: 7 }')));
    document.implementation.createHTMLDocument().body.append(element);
    await settled();
    expect(element.isConnected).to.be.true;
  });
});

describe('a CSSStyleSheet among the styles of a shadow root', () => {
  it('stays live, as in Lit', async () => {
    const sheet = new CSSStyleSheet();
    class Themed extends Component {
      static styles = sheet;
      render() {
        return html`text`;
      }
    }
    const element = await mount(register(Themed));
    sheet.replaceSync(':host { order: 7 }');
    expect(getComputedStyle(element).order).to.equal('7');
  });
});

describe('a shadow root in another document', () => {
  it("keeps the class's options and styles when the element is first connected there", async () => {
    class Focusing extends Component {
      static shadowRootOptions = { mode: 'open', delegatesFocus: true };
      static styles = unsafeCSS(':host { order: 7 }');
      render() {
        return html`text`;
      }
    }
    const element = document.createElement(register(Focusing));
    (await frameDocument()).body.append(element);
    await settled();
    expect([element.shadowRoot.delegatesFocus, getComputedStyle(element).order]).to.eql([true, '7']);
  });
});

describe('a light-DOM template', () => {
  const templated = (template, options) =>
    register(
      class extends Component {
        constructor() {
          super(options);
        }
        renderingTemplate() {
          return template(this.state.text ?? 'a');
        }
      },
    );

  it('keeps its nodes across updates and moves', async () => {
    const element = await mount(templated((text) => html`<b>${text}</b>`));
    const bold = element.querySelector('b');
    element.setState({ text: 'b' });
    insert().append(element);
    await settled();
    expect([element.querySelector('b') === bold, bold.textContent]).to.eql([true, 'b']);
  });

  it('keeps comments and text among the preserved children, whatever they say', async () => {
    const name = templated((text) => html`${text}`, { preserveChildren: true });
    const element = await mount(name, '<x-x>lamella<!--note--><i>old</i></x-x>');
    expect(element.innerHTML).to.include('lamella<!--note--><i>old</i>');
    expect(element.textContent).to.equal('lamellaolda');
  });

  it('keeps, in a clone, the children that were added after it', async () => {
    const element = await mount(templated((text) => html`${text}`, { preserveChildren: true }));
    element.append('later');
    const clone = insert().appendChild(element.cloneNode(true));
    await settled();
    expect(clone.textContent).to.equal('latera');
  });

  it('is drawn at once by renderComponent, which also undoes changes to an unchanged string', async () => {
    const live = await mount(templated((text) => html`${text}`));
    live.setState({ text: 'b' });
    live.renderComponent();
    const fixed = await mount(templated((text) => `<b>${text}</b>`));
    fixed.querySelector('b').textContent = 'changed';
    fixed.renderComponent();
    expect([live.textContent, fixed.textContent]).to.eql(['b', 'a']);
  });

  it("is what a subclass's render() gets from super, in a shadow root", async () => {
    class Framed extends customElements.get(templated((text) => html`${text}`)) {
      render() {
        return html`[${super.render()}]`;
      }
    }
    expect((await mount(register(Framed))).shadowRoot.textContent).to.equal('[a]');
  });
});

describe('super.render() with no template', () => {
  it('adds nothing', async () => {
    class Calling extends Component {
      render() {
        return html`<p>${super.render()}</p>`;
      }
    }
    expect((await mount(register(Calling))).shadowRoot.querySelector('p').children).to.have.length(0);
  });
});
