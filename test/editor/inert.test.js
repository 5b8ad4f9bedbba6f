import { aTimeout, expect } from '@open-wc/testing';
import { appStore, Component, define, setMonitor } from 'lamella';
import { Driver } from './support.js';

const RUN = 'top.ranInEditor.push(1)';

define(
  'test-raw',
  class extends Component {
    static properties = {
      markup: { fieldType: 'String', propertyArea: 'settings' },
      online: { type: Boolean, fieldType: 'Boolean', propertyArea: 'settings' },
    };
    renderingTemplate() {
      return this.markup;
    }
  },
);
customElements.define(
  'test-foreign',
  class extends HTMLElement {
    connectedCallback() {
      window.ranInEditor.push('foreign');
    }
  },
);

describe('lm-editor: the page does not act', () => {
  beforeEach(() => (window.ranInEditor = []));

  it('runs no script, handler, javascript: address or embedded document', async () => {
    const value = `<body onload="${RUN}"><script>${RUN}</script><svg onload="${RUN}"><script>${RUN}</script></svg>
      <img src="data:," onerror="${RUN}"><details open ontoggle="${RUN}"></details><input autofocus onfocus="${RUN}">
      <iframe src=" java\nscript:${RUN}"></iframe><iframe srcdoc="<script>${RUN}</script>"></iframe>
      <object data="data:text/html,<script>${RUN}</script>"></object><a href="JavaScript:${RUN}">a</a>
      <lm-group onclick="${RUN}">g</lm-group><test-foreign></test-foreign>`;
    const ui = await Driver.start(value);
    for (const selector of ['a', 'lm-group']) ui.live(selector).click();
    await aTimeout(150);
    expect(window.ranInEditor).to.deep.equal([]);
    expect(ui.frame.contentDocument.documentElement.outerHTML).not.to.contain('ranInEditor');
    expect(ui.editor.value).to.equal(value);
  });

  it('runs no handler in markup that an element makes from an attribute', async () => {
    const ui = await Driver.start(`<test-raw online markup="<i onmouseover='${RUN}'>i</i>"></test-raw>`);
    ui.live('i').dispatchEvent(new MouseEvent('mouseover'));
    expect(window.ranInEditor).to.deep.equal([]);
    expect(ui.live('test-raw').online).to.equal(true);
  });

  it('does not refresh, change its base, follow a link or submit a form', async () => {
    const ui =
      await Driver.start(`<html><head><meta http-equiv="refresh" content="0; url=/elsewhere"><base href="/elsewhere/">
      <body><a href="/elsewhere">a</a><a href="/elsewhere" target="_top">b</a><form action="/elsewhere"><button>c</button></form>`);
    const page = ui.frame.contentDocument;
    await ui.click('a');
    for (const control of page.querySelectorAll('a, button')) control.click();
    page.querySelector('form').requestSubmit();
    await aTimeout(200);
    expect(ui.frame.contentDocument).to.equal(page);
    expect(page.baseURI).not.to.contain('elsewhere');
    expect(ui.selection).to.equal('Link');
  });

  it("keeps the page's styles away from the editor and the host page", async () => {
    const ui = await Driver.start('<p>a</p>');
    const rects = () =>
      [document.body, ui.canvas, ui.button('palette', 'Group')].map((each) =>
        each.getBoundingClientRect().toJSON(),
      );
    const before = rects();
    ui.editor.value =
      '<style>*, :host, :root, iframe { display: none !important; --panel: red; position: fixed }</style><p>a</p>';
    await ui.settle();
    expect(getComputedStyle(ui.live('p')).display).to.equal('none');
    expect(rects()).to.deep.equal(before);
  });

  it('sends no visit to the monitor, and leaves no state behind', async () => {
    const visits = [];
    setMonitor({ enter: (name) => visits.push(name), exit: (name) => visits.push(name) });
    const ui = await Driver.start('<lm-popup id="seen" entered track-visit="on"></lm-popup>');
    expect(appStore.getState().app.currentState).to.contain('Popup-seen');
    ui.editor.remove();
    await aTimeout(50);
    setMonitor(undefined);
    expect(appStore.getState().app.currentState).not.to.contain('Popup-seen');
    expect(visits).to.deep.equal([]);
  });
});
