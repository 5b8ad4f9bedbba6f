import { expect } from '@open-wc/testing';
import {
  appStore,
  Component,
  enterState,
  exitState,
  isEntered,
  onEnter,
  onExit,
  syncStates,
  toggleState,
  whenEntered,
  whenExited,
} from 'lamella';
import 'lamella/components';
import { html, LitElement, render } from 'lit';
import { after, captureConsole, insert, mount, newTag, register, settled } from '../../support/elements.js';

const CARD = `
  <button id="open" commandfor="m" command="--toggle">More</button>
  <lm-menu id="m"><button id="delete" commandfor="p" command="--enter">Delete</button></lm-menu>
  <lm-popup id="p" label="Delete?"></lm-popup>
  <lm-tabs>
    <button id="toA" commandfor="a" command="--enter">A</button><button id="toB" commandfor="b" command="--enter">B</button>
  </lm-tabs>
  <lm-state-container id="a" state-group="tabs" entered>A</lm-state-container>
  <lm-state-container id="b" state-group="tabs">B</lm-state-container>`;

const partsOf = (card) =>
  Object.fromEntries([...card.shadowRoot.querySelectorAll('[id]')].map((each) => [each.id, each]));
const enteredIn = (card) => [...card.shadowRoot.querySelectorAll('[entered]')].map(({ id }) => id).join();

function cardClass(Base, scopedStates) {
  return class extends Base {
    static scopedStates = scopedStates;
    render() {
      return document.createRange().createContextualFragment(CARD);
    }
    connectedCallback() {
      if (super.connectedCallback) super.connectedCallback();
      else if (!this.shadowRoot) this.attachShadow({ mode: 'open' }).innerHTML = CARD;
    }
  };
}

async function twoCards(Base = HTMLElement, scoped = true) {
  const box = insert('<x-x></x-x><x-x></x-x>', register(cardClass(Base, scoped)));
  await settled();
  return [...box.children];
}

describe('scopedStates', () => {
  for (const [name, Base] of Object.entries({ Component, LitElement, HTMLElement })) {
    it(`gives each ${name} its own menu, popup and tabs`, async () => {
      const warnings = captureConsole('warn');
      const cards = await twoCards(Base);
      const [first, second] = cards.map(partsOf);
      expect(cards.map(enteredIn)).to.eql(['a', 'a']);
      second.toB.click();
      first.open.click();
      expect(cards.map(enteredIn)).to.eql(['m,a', 'b']);
      expect([first.open.ariaExpanded, second.open.ariaExpanded]).to.eql(['true', 'false']);
      expect([first.toB.ariaSelected, second.toB.ariaSelected]).to.eql(['false', 'true']);
      first.delete.click();
      expect(cards.map(enteredIn)).to.eql(['p,a', 'b']);
      expect(warnings.filter((line) => line.includes('state name'))).to.eql([]);
    });
  }

  it("leaves the page's names and groups to the page", async () => {
    const [card] = await twoCards();
    const { firstChild: own } = insert('<lm-group id="own" state-group="tabs"></lm-group>');
    own.enterState();
    enterState('Popup-p');
    after(() => exitState('Popup-p'));
    expect([own.entered, enteredIn(card)]).to.eql([true, 'a']);
  });

  it("is heard by '*', keeps its names in a move, and is left out of syncStates", async () => {
    const [card] = await twoCards();
    const { b } = partsOf(card);
    const { href } = location;
    const heard = [];
    after(onEnter('*', ({ name }) => heard.push(name)));
    after(syncStates({ url: true }));
    b.enterState();
    card.parentNode.append(card);
    await settled();
    expect([heard, b.entered, location.href]).to.eql([[b.stateName], true, href]);
    expect(appStore.getState().app.currentState).to.include(b.stateName);
  });

  it('scopes a shadow root that was there before its host was defined', async () => {
    captureConsole('warn');
    const name = newTag();
    const cards = [...insert('<x-x></x-x><x-x></x-x>', name).children];
    for (const card of cards) card.attachShadow({ mode: 'open' }).innerHTML = CARD;
    await settled();
    customElements.define(name, cardClass(HTMLElement, true));
    await settled();
    partsOf(cards[0]).toB.click();
    expect(cards.map(enteredIn)).to.eql(['b', 'a']);
  });

  it('is the fix that the warning about a shared name gives', async () => {
    const warnings = captureConsole('warn');
    const [card] = await twoCards(HTMLElement, false);
    expect(warnings.join()).to.include(`"static scopedStates = true" on the class of <${card.localName}>`);
  });

  it('warns of a global name that was meant for a scoped state', async () => {
    const warnings = captureConsole('warn');
    const [card] = await twoCards();
    partsOf(card).b.enterState();
    exitState('StateContainer-b');
    expect(warnings.join()).to.include('Pass its element instead');
  });
});

describe('a state given by its element', () => {
  const plain = register(class extends Component {});

  it('is entered, exited, toggled and read', async () => {
    const element = await mount(plain);
    const results = [
      isEntered(element),
      enterState(element),
      isEntered(element),
      exitState(element),
      toggleState(element),
      toggleState(element, true),
      toggleState(element),
    ];
    expect(results).to.eql([false, true, true, false, true, true, false]);
  });

  it('is listened to before it has a name, and after that changes', async () => {
    const element = document.createElement(plain);
    const heard = [];
    const stop = onEnter(element, ({ reason }) => heard.push(`enter ${reason}`));
    onExit(element, ({ reason }) => heard.push(`exit ${reason}`));
    insert().append(element);
    enterState(element, 'mine');
    exitState(element);
    element.id = 'renamed';
    enterState('UI-renamed');
    stop();
    exitState(element, 'done');
    enterState(element);
    expect(heard).to.eql(['enter mine', 'exit api', 'enter api', 'exit done']);
  });

  it('is awaited, with its answer, and apart from its twin', async () => {
    const [first, second] = (await twoCards()).map(partsOf);
    const [entry, exit] = [whenEntered(first.p), whenExited(first.p)];
    enterState(second.p, 'second');
    second.p.exitState('api', 'no');
    enterState(first.p, 'first');
    first.p.exitState('api', 'yes');
    expect([(await entry).reason, (await exit).value]).to.eql(['first', 'yes']);
  });

  it('is heard to exit when it is removed, and to enter when it arrives in an entered state', async () => {
    const element = Object.assign(document.createElement(plain), { id: 'late' });
    enterState('UI-late');
    const [entry, exit] = [whenEntered(element), whenExited(element)];
    insert().append(element);
    expect((await entry).name).to.equal('UI-late');
    element.remove();
    expect((await exit).reason).to.equal('removed');
  });

  it('may be defined later', async () => {
    const name = newTag();
    const element = await mount(name);
    const entry = whenEntered(element);
    expect([enterState(element), isEntered(element)]).to.eql([true, true]);
    customElements.define(name, class extends Component {});
    expect((await entry).name).to.equal(element.stateName);
  });

  it('is refused if the element has no state', () => {
    for (const call of [
      enterState,
      exitState,
      toggleState,
      isEntered,
      onEnter,
      onExit,
      whenEntered,
      whenExited,
    ])
      expect(() => call(document.body)).to.throw(
        TypeError,
        new RegExp(`^${call.name}: .* <body> has no state`),
      );
  });
});

describe('the attribute entered, on an element with no id and no label', () => {
  const plain = register(class extends Component {});

  it('enters when a script adds it', async () => {
    const element = await mount(plain);
    const entry = whenEntered(element);
    element.setAttribute('entered', '');
    expect([element.entered, element.matches('[entered]:state(entered)')]).to.eql([true, true]);
    expect((await entry).reason).to.equal('attribute');
    element.removeAttribute('entered');
    expect(element.entered).to.equal(false);
  });

  it('follows a binding', async () => {
    const box = insert();
    for (const entered of [false, true, false, true]) {
      render(html`<lm-group ?entered=${entered}></lm-group>`, box);
      await settled();
      expect(box.firstElementChild.entered).to.equal(entered);
    }
  });
});

describe('a --toggle button', () => {
  it("has aria-controls for as long as it has a target, unless the author's is there", async () => {
    const box = insert(`<button commandfor="c" command="--toggle"></button>
      <button commandfor="c" command="--toggle" aria-controls="mine"></button>
      <lm-state-container id="c"></lm-state-container><lm-state-container id="d"></lm-state-container>`);
    const [button, authored] = box.children;
    const read = async () => {
      await settled();
      return [button, authored].map((each) => each.getAttribute('aria-controls'));
    };
    expect(await read()).to.eql(['c', 'mine']);
    button.removeAttribute('aria-controls');
    expect(await read()).to.eql(['c', 'mine']);
    button.setAttribute('commandfor', 'd');
    expect(await read()).to.eql(['d', 'mine']);
    box.lastChild.id = 'e';
    expect(await read()).to.eql([null, 'mine']);
  });
});
