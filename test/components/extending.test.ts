import { aTimeout, expect } from '@open-wc/testing';
import { Component, css, html } from 'lamella';
import * as classes from 'lamella/components/classes';
import { LitElement } from 'lit';
import { register } from '../support/elements.js';
import { walk } from '../support/keys.js';
import { waitUntil } from '../support/wait.js';
import { click, mount, part, still, unmount } from './helpers.js';

const { Menu, Popup, StateContainer, Tabs } = classes;
const definedAtFirst = Object.values(classes).map((Class) => customElements.getName(Class));

// Likely names for a subclass's own members.
const own = (Class) =>
  class extends Class {
    dialog = 'mine';
    items = 'mine';
    slots = 'mine';
    onKeydown() {}
    onClick() {}
    sync() {}
  };
customElements.define('my-menu', own(Menu));
customElements.define('my-tabs', own(Tabs));
customElements.define('my-panel', own(StateContainer));
customElements.define(
  'my-popup',
  class extends own(Popup) {
    static styles = [
      Popup.styles,
      css`
        dialog {
          padding-top: 7px;
        }
      `,
    ];
  },
);
await import('lamella/components');

const wrapper = (render) =>
  register(
    class extends LitElement {
      render = render;
    },
  );
const opener = (id) => `<button id="${id}-button" commandfor="${id}" command="--toggle">${id}</button>`;

describe('the shipped classes under other tags', () => {
  afterEach(unmount);

  it('are defined by nobody at first', () => expect(definedAtFirst).to.eql(Array(6).fill(null)));

  for (const [outer, inner] of [
    ['my-menu', 'my-menu'],
    ['lm-menu', 'my-menu'],
    ['my-menu', 'lm-menu'],
  ]) {
    it(`make a submenu of <${inner}> in <${outer}>`, async () => {
      const { root, a, b } = await mount(`${opener('a')}<${outer} id="a"><button>Cut</button>${opener('b')}
        <${inner} id="b"><button>Mail</button></${inner}></${outer}>`);
      root.firstChild.focus();
      expect(await walk('Enter', 'End', 'ArrowRight', 'ArrowLeft', 'ArrowRight')).to.equal(
        'Cut b Mail b Mail',
      );
      a.exitState();
      expect([b.entered, document.activeElement.id]).to.eql([false, 'a-button']);
    });
  }

  for (const [outer, inner] of [
    ['lm-popup', 'my-popup'],
    ['my-popup', 'lm-popup'],
  ]) {
    it(`close only <${inner}> in <${outer}> for its form`, async () => {
      const { root, a, b, ok } =
        await mount(`<${outer} id="a" label="A" entered><${inner} id="b" label="B" entered>
        <form method="dialog"><button id="ok" value="yes">OK</button></form></${inner}></${outer}>`);
      ok.click();
      expect([a.entered, b.entered, b.returnValue]).to.eql([true, false, 'yes']);
      expect(getComputedStyle(part(root.querySelector('my-popup'), 'dialog')).paddingTop).to.equal('7px');
    });
  }

  it("make a popup with no dialog, which leaves a child's dialog alone", async () => {
    const tag = register(
      class extends Popup {
        render() {
          return html`<slot></slot>`;
        }
      },
    );
    const { a, child } = await mount(`<${tag} id="a" entered><dialog id="child"></dialog></${tag}>`);
    await a.updateComplete;
    expect([a.entered, child.open]).to.eql([true, false]);
  });

  it('make a popup that renders its dialog among its children', async () => {
    const tag = register(
      class extends Popup {
        createRenderRoot() {
          return this;
        }
      },
    );
    const { a } = await mount(`<${tag} id="a" label="A" entered></${tag}>`);
    await a.updateComplete;
    expect(a.querySelector('dialog').open).to.equal(true);
  });

  it('make tabs', async () => {
    const { one, b } =
      await mount(`<my-tabs label="T"><button id="one" commandfor="a" command="--enter">A</button>
      <button commandfor="b" command="--enter">B</button></my-tabs>
      <my-panel id="a" state-group="g" entered>A</my-panel><my-panel id="b" state-group="g">B</my-panel>`);
    one.focus();
    expect([await walk('ArrowRight'), b.entered, b.role]).to.eql(['B', true, 'tabpanel']);
  });
});

describe("a shipped element in someone's template, with a slot in it", () => {
  afterEach(unmount);

  it('is a menu of the slotted buttons, also those that come later', async () => {
    const tag = wrapper(
      () =>
        html`<button commandfor="m" command="--toggle">Edit</button><lm-menu id="m"><slot></slot></lm-menu>`,
    );
    const { host } = await mount(
      `<${tag} id="host"><button value="cut">Cut</button><div><button value="copy">Copy</button></div></${tag}>`,
    );
    const chosen = [];
    host.addEventListener('choose', ({ detail }) => chosen.push(detail.value));
    host.insertAdjacentHTML('beforeend', '<button value="paste">Paste</button>');
    await aTimeout(10);
    host.shadowRoot.querySelector('button').focus();
    expect(await walk('Enter', 'ArrowDown', 'p')).to.equal('Cut Copy Paste');
    expect([host.lastChild.role, getComputedStyle(host.lastChild).borderTopWidth]).to.eql([
      'menuitem',
      '0px',
    ]);
    await expect(host).to.be.accessible();
    expect([await walk('Enter'), chosen]).to.eql(['Edit', ['paste']]);
  });

  it('is a list of the slotted tabs', async () => {
    const tag = wrapper(() => html`<lm-tabs label="T"><slot></slot></lm-tabs>`);
    const tab = (id) => `<button id="${id}-tab" commandfor="${id}" command="--enter">${id}</button>`;
    const panel = (id, more = '') =>
      `<lm-state-container id="${id}" state-group="g" duration="0" ${more}>Text</lm-state-container>`;
    const page = await mount(
      `<${tag}>${['a', 'b', 'c'].map(tab).join('')}</${tag}>${panel('a', 'entered')}${panel('b')}${panel('c')}`,
    );
    page['b-tab'].disabled = true;
    await aTimeout(10);
    page['a-tab'].focus();
    expect([await walk('ArrowRight'), page.c.entered, page['c-tab'].ariaSelected]).to.eql([
      'c',
      true,
      'true',
    ]);
    await expect(page.root).to.be.accessible();
  });

  it('is a popup that a slotted form closes, with a footer only when that is filled', async () => {
    const tag = wrapper(
      () =>
        html`<lm-popup id="p" label="P" entered
          ><slot></slot><slot name="end" slot="footer"></slot
        ></lm-popup>`,
    );
    const { host, ok } = await mount(
      `<${tag} id="host"><form method="dialog"><button id="ok" value="y">OK</button></form></${tag}>`,
    );
    const popup = host.shadowRoot.querySelector('lm-popup');
    await popup.updateComplete;
    expect(part(popup, 'footer').hidden).to.equal(true);
    await still(popup);
    await click(ok);
    await waitUntil(() => popup.returnValue === 'y');
  });
});

describe("static stateScope = 'root'", () => {
  afterEach(unmount);

  it('keeps states and groups to their shadow root, and changes nothing in the document', async () => {
    const tip = register(
      class extends Component {
        static stateScope = 'root';
      },
    );
    const { root, tip: outer } = await mount(
      `<div></div><div></div><${tip} id="tip" state-group="g"></${tip}>`,
    );
    const tips = [...root.querySelectorAll('div')].map((row) => {
      row.attachShadow({ mode: 'open' }).innerHTML = `<${tip} id="tip" state-group="g"></${tip}>`;
      return row.shadowRoot.firstChild;
    });
    const seen = [...tips, outer].map(
      (each) => (each.enterState(), [...tips, outer].map(({ entered }) => +entered).join('')),
    );
    expect([seen, outer.stateName]).to.eql([['100', '110', '111'], 'UI-tip']);
  });
});
