import { expect } from '@open-wc/testing';
import { Component } from 'lamella';
import { LitElement, unsafeCSS } from 'lit';
import { frameDocument, mount, register } from '../../support/elements.js';

const INSIDE = `<div class="card" id="card"><p id="p"><b id="b"></b></p><div class="end" id="end"><p id="deep"></p></div></div><p id="loose"></p>`;
const AROUND = `<div class="dark card"><x-x id="host" class="on hidden"></x-x><p id="next"><b id="far"></b></p></div>`;

/** The `order` that each element gets from `css`, in a shadow root or in the light DOM, on a page with `pageCss`. */
async function orders(Base, css, pageCss) {
  class Styled extends Base {
    static styles = unsafeCSS(css);
  }
  const host = await mount(register(Styled), `<style>${pageCss}</style>${AROUND}`);
  host.renderRoot.append(document.createRange().createContextualFragment(INSIDE));
  const all = new Set(
    [host.parentNode, host.renderRoot].flatMap((root) => [...root.querySelectorAll('[id]')]),
  );
  const found = [...all]
    .map((node) => [node.id, getComputedStyle(node).order])
    .filter(([, order]) => order !== '0');
  host.parentNode.parentNode.remove();
  return Object.fromEntries(found);
}

const LAYERED = '@layer lamella, utilities; @layer utilities { .hidden { order: 9 } }';

describe('styles in the light DOM give what they give in a shadow root', () => {
  for (const [css, pageCss = '', expected] of [
    [':host { order: 1 }', LAYERED, { host: '9' }],
    [':host(.on) { order: 1 }', LAYERED, { host: '9' }],
    [':host(.on) { order: 1 }', 'x-x { order: 9 }', { host: '9' }],
    [':host, p { order: 1 }', LAYERED],
    ['@media all { :host { order: 1 } }', LAYERED],
    [':host { @media all { order: 1 } }', LAYERED],
    [':host { order: 1; p { order: 2 } order: 3 }', LAYERED],
    [':host { order: 1; p { order: 2 } order: 3 }'],
    [':host { order: 1 !important }', '.hidden { order: 9 !important }', { host: '1' }],
    ['@layer own { :host { order: 1 } } :host { order: 2 }'],
    ['@layer b, a; @layer a { :host, p { order: 1 } } @layer b { :host, p { order: 2 } }'],
    ['@scope (.card) { p { order: 1 } }', '', { p: '1', deep: '1' }],
    ['@scope (.card) to (.end) { p { order: 1 } }', '', { p: '1' }],
    ['@scope (.card, .end) { :scope { order: 1 } :scope > p { order: 2 } }'],
    ['@scope (.card) { & > p { order: 1 } }'],
    ['@scope (:host(.on)) { b { order: 1 } }'],
    ['@scope (:host) { :scope { order: 1 } p { order: 2 } }', LAYERED],
    ['@scope (.card) { @scope (.end) { p { order: 1 } } }'],
    ['@media all { @scope (.card) { @supports (order: 1) { b { order: 1 } } } }'],
    ['.card { p { order: 1; & > b { order: 2 } } }'],
    ['p { :host(.on) & { order: 1 } :host(.off) & { order: 2 } }'],
    ['p { .card & { order: 1 } .dark & { order: 2 } }'],
    [':is(:host(.on), .end) > p { order: 1 }'],
    [':where(:host) b { order: 1 }'],
    ['[id=":host"], :is(b, i):not([title="a ) b"]) { order: 1 }'],
    ['b { order: 1 } } p { order: 2 } :host { order: 3 }'],
    [':host { order: 1 } b { order: 2'],
  ]) {
    it(`${css}${pageCss && `, on a page with ${pageCss}`}`, async () => {
      const shadow = await orders(LitElement, css, pageCss);
      expect(shadow).not.to.eql({});
      if (expected) expect(shadow).to.eql(expected);
      expect(await orders(Component, css, pageCss)).to.eql(shadow);
    });
  }
});

describe('a light-DOM rule that is not for the host', () => {
  it("stays above the page's layers", async () => {
    class Styled extends Component {
      static styles = unsafeCSS(
        'b { order: 1 } :host > i { order: 1 } :host { u { order: 1 } } s { order: 1 !important }',
      );
    }
    const page = await frameDocument();
    page.head.innerHTML =
      '<style>@layer lamella, page; @layer page { body * { order: 9 } s { order: 9 !important } }</style>';
    const host = page.body.appendChild(document.createElement(register(Styled)));
    host.innerHTML = '<b></b><i></i><u></u><s></s>';
    expect([...host.children].map((child) => getComputedStyle(child).order)).to.eql(['1', '1', '1', '9']);
  });
});
