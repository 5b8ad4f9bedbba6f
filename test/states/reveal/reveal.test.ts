import { aTimeout, expect, nextFrame } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { Component, css, html, nothing, onEnter, reveal, Revealable } from 'lamella';
import 'lamella/components';
import { waitUntil } from '../../support/wait.js';
import { click, mount, unmount } from '../../components/helpers.js';

customElements.define(
  'own-drawer',
  class extends Component.with(Revealable) {
    static styles = css`
      :host(:not([entered])) {
        display: none;
      }
    `;
    render() {
      return html`<slot></slot>`;
    }
  },
);
customElements.define(
  'own-disclosure',
  class extends Component.with(Revealable) {
    render() {
      return html`<div hidden=${this.entered ? nothing : 'until-found'}><slot></slot></div>`;
    }
  },
);

const isInView = (element) => {
  const { top, height } = element.getBoundingClientRect();
  return element.checkVisibility() && height > 0 && top > -1 && top < innerHeight;
};
const pause = async () => (await nextFrame(), await nextFrame(), await aTimeout(30));

for (const tag of ['lm-state-container', 'own-drawer', 'own-disclosure']) {
  describe(`content in a closed <${tag}>`, () => {
    const nested = (content) => `<${tag} id="shown" state-group="g" entered>First</${tag}>
      <${tag} id="outer" state-group="g"><${tag} id="inner">${content}</${tag}></${tag}>`;
    const far = (id = 'goal') =>
      nested(`<div style="height: 300vh"></div><h2 id="${id}">Quartz</h2><div style="height: 300vh"></div>`);
    let entries, stop;

    beforeEach(() => {
      entries = [];
      stop = onEnter('*', ({ name, reason }) => reason === 'reveal' && entries.push(name.split('-')[1]));
    });
    afterEach(async () => {
      stop();
      history.replaceState(null, '', location.pathname + location.search);
      await unmount();
      scrollTo(0, 0);
    });

    it('is opened by reveal(), outermost first, with the details between', async () => {
      const { goal, shown } = await mount(nested('<details><p id="goal">Text</p></details>'));
      expect([reveal(goal), entries, goal.checkVisibility(), shown.entered]).to.eql([
        true,
        ['outer', 'inner'],
        true,
        false,
      ]);
    });

    it('is scrolled to by a link, also a second time', async () => {
      const page = await mount(`<a id="link" href="#цель 1">Go</a>${far('цель 1')}`);
      for (let round = 0; round < 2; round++) {
        await click(page.link);
        await waitUntil(() => isInView(page['цель 1']));
        page.shown.enterState();
        scrollTo(0, 0);
        await pause();
      }
      expect(entries).to.eql(['outer', 'inner', 'outer']);
    });

    it('is scrolled to when it arrives after the fragment, but not again after a move', async () => {
      history.replaceState(null, '', '#goal');
      const { root, goal, shown, outer } = await mount(far());
      await waitUntil(() => isInView(goal));
      shown.enterState();
      root.append(outer);
      await pause();
      expect(entries).to.eql(['outer', 'inner']);
    });

    it('opens for a fragment that names the element itself', async () => {
      await mount(far());
      location.hash = 'outer';
      await waitUntil(() => entries.length > 0);
      expect(entries).to.eql(['outer']);
    });

    it('stays closed when beforeenter refuses, which is asked once, and can be reached later', async () => {
      const { goal, outer, inner } = await mount(far());
      let asked = 0;
      outer.addEventListener('beforeenter', (event) => ++asked === 1 && event.preventDefault());
      location.hash = 'goal';
      await waitUntil(() => asked);
      await pause();
      expect([asked, outer.entered, inner.entered, goal.checkVisibility()]).to.eql([1, false, false, false]);
      history.replaceState(null, '', '#');
      location.hash = 'goal';
      await waitUntil(() => isInView(goal));
    });

    if (tag !== 'own-drawer') {
      it('is hidden until found, and opens on a match', async () => {
        const { goal, inner } = await mount(far());
        const hidden = inner.shadowRoot.querySelector('[hidden="until-found"]:not([inert])');
        hidden.dispatchEvent(new Event('beforematch', { bubbles: true }));
        expect([entries, goal.checkVisibility()]).to.eql([['outer', 'inner'], true]);
      });
    }

    describe('in a form', () => {
      const form = (before = '', attributes = '') => `<form id="form" ${attributes}>
        <input id="first" name="elements">${before}<button id="send">Send</button>
        <button id="other" type="button">Other</button>${nested('<input id="field" required>')}
        <${tag} id="later"><input required></${tag}></form>`;

      for (const [way, submit] of Object.entries({
        'a click': ({ send }) => click(send),
        Enter: ({ first }) => (first.focus(), sendKeys({ press: 'Enter' })),
        'a button that clicks the real one': ({ other, send }) => (
          other.addEventListener('click', () => send.click()),
          click(other)
        ),
      })) {
        it(`gets the focus as the first invalid field, on ${way}`, async () => {
          const page = await mount(form());
          await submit(page);
          await waitUntil(() => document.activeElement === page.field);
          expect(entries).to.eql(['outer', 'inner']);
        });
      }

      it('stays closed when an invalid field comes before it', async () => {
        const { send, early } = await mount(form('<input id="early" required>'));
        await click(send);
        await waitUntil(() => document.activeElement === early);
        expect(entries).to.eql([]);
      });

      it('stays closed for checkValidity(), also in a click or submit listener', async () => {
        const page = await mount(form('', 'novalidate'));
        const results = [];
        const check = () => results.push(page.form.checkValidity());
        page.send.addEventListener('click', check);
        page.form.addEventListener('submit', (event) => (event.preventDefault(), check()));
        check();
        page.send.click();
        await click(page.send);
        expect([results, entries]).to.eql([Array(5).fill(false), []]);
      });
    });
  });
}

describe('a closed lm-state-container', () => {
  afterEach(unmount);

  it('takes no room, shows nothing and is no tab stop, whatever its styles', async () => {
    const { row, first, last, text } = await mount(`<style>#a::before { content: 'x' }</style>
      <div id="row" style="display: inline-flex; gap: 10px"><input id="first" style="all: unset; width: 20px">
      <lm-state-container id="a" tabindex="0" padding="9" border-width="2"><p id="text">Text <input></p></lm-state-container>
      <input id="last" style="all: unset; width: 20px"></div>`);
    first.focus();
    await sendKeys({ press: 'Tab' });
    expect([row.offsetWidth, text.checkVisibility(), text.getBoundingClientRect().height]).to.eql([
      50,
      false,
      0,
    ]);
    expect(document.activeElement === last).to.equal(true);
  });

  it("plays its content's animations anew on each entry", async () => {
    const { a, text } = await mount(`<style>@keyframes in { from { opacity: 0 } }</style>
      <lm-state-container id="a" duration="0" entered><p id="text" style="animation: in 60s">Text</p></lm-state-container>`);
    text.getAnimations()[0].finish();
    a.exitState();
    await pause();
    a.enterState();
    expect(text.getAnimations().map(({ playState }) => playState)).to.eql(['running']);
  });
});

describe('reveal', () => {
  afterEach(unmount);

  it('leaves popups and other states alone, and goes through shadow roots', async () => {
    const { a, b, c, host } = await mount(`<lm-state-container id="a"><lm-popup id="b">
      <lm-group id="c"><div id="host"></div></lm-group></lm-popup></lm-state-container>`);
    host.attachShadow({ mode: 'open' }).innerHTML = '<p></p>';
    reveal(host.shadowRoot.firstChild);
    expect([a.entered, b.entered, c.entered]).to.eql([true, false, false]);
  });

  it('refuses what is not an element', () => {
    expect(() => reveal(null)).to.throw(TypeError, 'reveal: wanted an element');
  });
});
