import { aTimeout, expect, nextFrame } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import '@material/web/button/filled-button.js';
import '@shoelace-style/shoelace/dist/components/button/button.js';
import { ButtonControl, Component } from 'lamella';
import 'lamella/components';
import { newTag } from '../support/elements.js';
import { deepFocus } from '../support/keys.js';
import { waitUntil } from '../support/wait.js';
import { click, errorsOf, mount, still, unmount } from './helpers.js';

customElements.define(
  'role-button',
  class extends HTMLElement {
    connectedCallback() {
      Object.assign(this, { role: 'button', tabIndex: this.hasAttribute('tabindex') ? this.tabIndex : 0 });
      this.style.display = 'inline-block';
    }
  },
);

const controlOf = (button) => button.shadowRoot?.querySelector('button') ?? button;
const hasFocus = (button) => controlOf(button) === deepFocus();
const settle = () => aTimeout(20);
// Neither library's theme is loaded.
const AXE = { ignoredRules: ['color-contrast', 'target-size'] };

// The native button is the judge.
for (const tag of ['button', 'a', 'sl-button', 'md-filled-button', 'role-button']) {
  const href = tag === 'a' ? 'href="#nowhere"' : '';
  const button = (id, target, command, more = '') =>
    `<${tag} id="${id}" ${href} commandfor="${target}" command="--${command}" ${more}>${id}</${tag}>`;
  const start = async (markup) => {
    const page = await mount(markup);
    await settle();
    return page;
  };

  describe(`<${tag}> with a command`, () => {
    afterEach(async () => {
      await unmount();
      expect(location.hash).to.equal('');
    });

    it('opens a popup once, with its value, and gets the focus back', async () => {
      const { root, one, two, p } = await start(`${button('one', 'p', 'toggle', 'value="1"')}
        ${button('two', 'p', 'toggle', 'value="2"')}<lm-popup id="p" label="P">Text</lm-popup>`);
      const heard = [];
      p.addEventListener('enter', ({ detail }) => heard.push([detail.value, detail.source.id]));
      await expect(root).to.be.accessible(AXE);
      await click(two);
      await still(p);
      expect([heard, controlOf(one).ariaExpanded, controlOf(two).ariaExpanded]).to.eql([
        [['2', 'two']],
        'false',
        'true',
      ]);
      await sendKeys({ press: 'Escape' });
      await waitUntil(() => !p.entered && hasFocus(two));
    });

    it('gives an answer', async () => {
      const { yes, p } = await start(
        `<lm-popup id="p" label="P" entered>${button('yes', 'p', 'exit', 'value="y"')}</lm-popup>`,
      );
      await still(p);
      await click(yes);
      expect([p.entered, p.returnValue, controlOf(yes).ariaExpanded]).to.eql([false, 'y', null]);
    });

    it('does nothing when it is disabled, or its click is cancelled', async () => {
      const off = tag === 'a' || tag === 'role-button' ? 'aria-disabled="true"' : 'disabled';
      const { one, two, p } = await start(
        `${button('one', 'p', 'enter', off)}${button('two', 'p', 'enter')}<lm-group id="p"></lm-group>`,
      );
      one.removeAttribute('href');
      two.addEventListener('click', (event) => event.preventDefault());
      await click(one);
      await click(two);
      await settle();
      expect(p.entered).to.equal(false);
    });

    it('opens a menu by the keys, at itself', async () => {
      const { root, one, m } =
        await start(`<p style="margin: 80px">${button('one', 'm', 'toggle', 'value="1"')}</p>
        <lm-menu id="m"><button>Cut</button><button>Copy</button></lm-menu>`);
      expect(controlOf(one).ariaHasPopup).to.equal('menu');
      controlOf(one).focus();
      await sendKeys({ press: 'ArrowUp' });
      await nextFrame();
      expect([document.activeElement.textContent, m.getAttribute('state-value')]).to.eql(['Copy', '1']);
      const gap = () => m.getBoundingClientRect().top - controlOf(one).getBoundingClientRect().bottom;
      await waitUntil(() => Math.abs(gap() - 4) < 1.5);
      await expect(root).to.be.accessible(AXE);
      await sendKeys({ press: 'Escape' });
      expect([m.entered, hasFocus(one)]).to.eql([false, true]);
    });

    it("is a menu's item that opens a submenu", async () => {
      const { m, sub, more } =
        await start(`<lm-menu id="m" aria-label="M"><button>Cut</button>${button('more', 'sub', 'toggle')}
        <lm-menu id="sub"><button>Mail</button></lm-menu></lm-menu>`);
      m.enterState();
      for (const press of ['ArrowDown', 'ArrowRight']) await sendKeys({ press });
      expect([controlOf(more).role, sub.entered, document.activeElement.textContent]).to.eql([
        'menuitem',
        true,
        'Mail',
      ]);
    });

    it('is a tab', async () => {
      const { root, one, two, b } =
        await start(`<lm-tabs label="T">${button('one', 'a', 'enter')}${button('two', 'b', 'enter')}</lm-tabs>
        <lm-state-container id="a" state-group="g" duration="0" entered>A</lm-state-container>
        <lm-state-container id="b" state-group="g" duration="0">B</lm-state-container>`);
      controlOf(one).focus();
      await sendKeys({ press: 'ArrowRight' });
      const { role, ariaSelected, tabIndex } = controlOf(two);
      expect([b.entered, hasFocus(two), role, ariaSelected, tabIndex]).to.eql([true, true, 'tab', 'true', 0]);
      await expect(root).to.be.accessible(AXE);
    });
  });
}

describe('a link with a command', () => {
  afterEach(unmount);

  /** Clicks the link, and returns whether a router would have been left to follow it. */
  function isFollowed(link, init) {
    let isFree;
    const router = (event) => ((isFree = !event.defaultPrevented), event.preventDefault());
    document.addEventListener('click', router, { once: true });
    link.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, composed: true, ...init }));
    return isFree;
  }

  it('stays a link for a modifier key, and for a target that is missing or not defined', async () => {
    const link = (target) => `<a href="/products/42" commandfor="${target}" command="--enter">Go</a>`;
    const tag = newTag();
    const { root, p } = await mount(
      `${['p', 'none', 'late'].map(link).join('')}<lm-group id="p"></lm-group><${tag} id="late"></${tag}>`,
    );
    const [good, missing, late] = root.children;
    const errors = await errorsOf(() => {
      const modified = ['ctrlKey', 'metaKey', 'shiftKey', 'altKey'].map((key) =>
        isFollowed(good, { [key]: true }),
      );
      expect([...modified, isFollowed(missing), isFollowed(late), p.entered]).to.eql([
        ...Array(6).fill(true),
        false,
      ]);
    });
    expect([errors, isFollowed(good), p.entered]).to.eql([[], false, true]);
  });

  it('is pressed by Space when it is a tab, and tabs with values share a panel', async () => {
    const tab = (value) =>
      `<a id="t${value}" href="#x" commandfor="p" command="--enter" value="${value}">${value}</a>`;
    const { t1, t2, p } = await mount(`<lm-tabs label="T" activation="manual">${tab(1)}${tab(2)}</lm-tabs>
      <lm-state-container id="p" entered state-value="1">Text</lm-state-container>`);
    t1.focus();
    for (const press of ['ArrowRight', 'Space']) await sendKeys({ press });
    expect([p.getAttribute('state-value'), t1.ariaSelected, t2.ariaSelected]).to.eql(['2', 'false', 'true']);
  });
});

describe('a custom element with a command', () => {
  afterEach(unmount);

  it('gets its ARIA on the button that it renders when it is defined later', async () => {
    const tag = newTag();
    const { late } = await mount(
      `<${tag} id="late" commandfor="m" command="--toggle">Go</${tag}><lm-menu id="m"></lm-menu>`,
    );
    customElements.define(tag, class extends customElements.get('sl-button') {});
    await waitUntil(
      () => controlOf(late).ariaHasPopup === 'menu' && controlOf(late).ariaExpanded === 'false',
    );
    expect([late.ariaExpanded, late.ariaHasPopup]).to.eql([null, null]);
  });

  it('needs type="button" in a form if it is a ButtonControl, as a native button does', async () => {
    customElements.define('form-button', class extends Component.with(ButtonControl) {});
    for (const tag of ['button', 'form-button']) {
      const { go, p } = await mount(
        `<form><${tag} id="go" commandfor="p" command="--toggle">Go</${tag}></form><lm-group id="p"></lm-group>`,
      );
      const seen = [];
      for (const prepare of [() => {}, () => (go.type = 'button')]) {
        prepare();
        go.click();
        await settle();
        seen.push(p.entered);
      }
      expect(seen, tag).to.eql([false, true]);
      await unmount();
    }
  });

  it('leaves a click to another control inside it', async () => {
    const { text, box, p } = await mount(`<role-button commandfor="p" command="--enter">
      <b id="text">Go</b><input id="box" type="checkbox"></role-button><lm-group id="p"></lm-group>`);
    box.click();
    expect(p.entered).to.equal(false);
    text.click();
    expect(p.entered).to.equal(true);
  });

  it('returns the focus to the last button that gave a modeless popup its value', async () => {
    const button = (id) => `<button id="${id}" commandfor="p" command="--enter" value="${id}">Go</button>`;
    const { one, two, field, p } = await mount(`${button('one')}${button('two')}
      <lm-popup id="p" label="P" modeless><input id="field"></lm-popup>`);
    one.focus();
    one.click();
    two.click();
    field.focus();
    p.exitState();
    expect(document.activeElement.id).to.equal(two.id);
  });
});
