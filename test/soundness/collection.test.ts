import { aTimeout, expect } from '@open-wc/testing';
import { action, appStore, Component, html, mediaQuery, onEnter, prop, select } from 'lamella';
import { setMonitor, StoreController, subscribe, uiElements, uiEvent } from 'lamella';
import { debounce } from 'lamella/decorators';
import { createStore } from 'lamella/store';
import { after, insert, register, settled } from '../support/elements.js';

const store = createStore((count = 0, { type }) => (type === 'add' ? count + 1 : count));
let heard;

@mediaQuery('all')
class Busy extends Component {
  @prop accessor size = 1;
  @select(store, (count) => count) accessor count;
  @uiElements('button', { added: () => heard.add('added') }) accessor buttons;
  levels = new StoreController(this, appStore, ({ levels }) => levels.length > 0);

  constructor() {
    super({ props: { label: '' }, initialStates: { clicks: 0 } });
  }

  connectedCallback() {
    super.connectedCallback();
    subscribe('app.currentSlide', () => this.requestUpdate(), { signal: this.signal });
    onEnter('UI-elsewhere', () => this.exitState(), { signal: this.signal });
  }

  enter() {
    this.addLevel();
  }

  exit() {
    this.removeLevel(60_000);
  }

  @uiEvent('window', 'ping')
  @uiEvent('document', 'ping')
  @uiEvent('outside', 'ping')
  @debounce(60_000)
  later() {}

  @uiEvent('window', 'ping')
  @uiEvent('buttons', 'click')
  note(event) {
    heard.add(event.type);
  }

  @action act() {
    heard.add('action');
  }

  render() {
    return html`<button>${this.count}</button><slot></slot>`;
  }
}
const name = register(Busy);

/** How many of `references` outlive garbage collection. */
async function survivors(references) {
  // A WeakRef holds its target until the task ends, and the last frame holds what it painted.
  for (let round = 0; round < 20; round++) {
    await aTimeout(20);
    await window.gc({ type: 'major', execution: 'async' });
    if (!references.some((reference) => reference.deref())) break;
  }
  return references.filter((reference) => reference.deref()).length;
}

const referTo = (nodes) => Array.from(nodes, (node) => new WeakRef(node));

describe('garbage collection', () => {
  beforeEach(function () {
    if (!window.gc) this.skip(); // Only Chromium lets a page ask for it.
    heard = new Set();
  });

  it('takes a thousand removed elements that had listeners, subscriptions, timers and entered states', async () => {
    setMonitor({ enter() {} });
    after(() => setMonitor(null));
    after(subscribe('app.currentState', () => {}));
    const markup = (_, index) =>
      `<x-x ${index % 2 ? `id="e${index}"` : ''} entered state-group="g${index}" label="a" border-width="1">
        <button data-action="click->x-x#act" commandfor="e${index}" command="--enter"></button>
      </x-x>`;
    const box = insert(Array.from({ length: 1000 }, markup).join(''), name);
    await settled();
    box.dispatchEvent(new Event('ping', { bubbles: true }));
    box.lastChild.querySelector('button').click();
    box.lastChild.shadowRoot.querySelector('button').click();
    store.dispatch({ type: 'add' });
    expect([...heard]).to.have.members(['added', 'ping', 'action', 'click']);
    expect(box.firstChild.count).to.equal(store.getState());
    expect(appStore.getState().levels).to.have.length(1000);

    const references = referTo(box.children);
    box.replaceChildren();
    expect(await survivors(references)).to.equal(0);
  }).timeout(60_000);

  it('takes an element whose last event was stopped before it reached the handlers', async () => {
    const box = insert('<x-x></x-x><x-x><p><button data-action="click->x-x#act"></button></p></x-x>', name);
    await settled();
    box.querySelector('p').addEventListener('click', (event) => event.stopPropagation(), true);
    box.querySelector('button').click();
    expect([...heard]).to.eql(['added']);

    const references = referTo([box.lastChild]);
    box.lastChild.remove();
    expect(await survivors(references)).to.equal(0);
  });

  it('takes the children that a connected element has lost', async () => {
    const box = insert('<x-x><button commandfor="host" command="--enter"></button></x-x>', name);
    box.firstChild.id = 'host';
    await settled();
    box.querySelector('button').click();
    expect([...heard]).to.include('click');

    const references = referTo(box.firstChild.buttons.slice(1));
    box.firstChild.replaceChildren();
    expect(references).to.have.length(1);
    expect(await survivors(references)).to.equal(0);
  });
});
