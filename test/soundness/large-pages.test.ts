// What makes large pages slow is held here by counting work. The benchmark has the times.
import { aTimeout, expect } from '@open-wc/testing';
import { action, Component, defineLazy } from 'lamella';
import 'lamella/components';
import { after, insert, newTag, register, settled } from '../support/elements.js';
import { waitUntil } from '../support/wait.js';

/** Counts the calls of a method for the rest of the test. */
function count(owner, method, counts = () => true) {
  const original = owner[method];
  const counter = { calls: 0 };
  owner[method] = function (...args) {
    if (counts(this, ...args)) counter.calls++;
    return original.apply(this, args);
  };
  after(() => (owner[method] = original));
  return counter;
}

const repeat = (times, write) => Array.from({ length: times }, (_, index) => write(index)).join('');

class WithAction extends Component {
  heard = 0;
  @action act() {
    this.heard++;
  }
}
const name = register(WithAction);
const WATCHING = `<lm-popup id="p" label="P"></lm-popup><lm-menu id="m"></lm-menu><x-x><div></div></x-x>`;

describe('states, menus, actions and defineLazy', () => {
  // First, while nothing watches the document.
  it('share one observer of the document', async () => {
    const observers = new Set();
    count(
      MutationObserver.prototype,
      'observe',
      (observer, root) => root === document && observers.add(observer),
    );
    defineLazy(newTag(), async () => {});
    insert(WATCHING, name);
    await settled();
    expect(observers.size).to.equal(1);
  });

  it('search a large batch once, and still find what is theirs in it', async () => {
    const lazy = newTag();
    defineLazy(lazy, async () => class extends Component {});
    const box = insert(`<button id="gone" commandfor="p" command="--enter"></button>${WATCHING}`, name);
    const [gone, popup, , host] = box.children;
    await settled();
    const searches = count(Element.prototype, 'querySelectorAll');
    const rows = [
      ...Array(1000).fill('<p><b>Row</b></p>'),
      `<button commandfor="p" command="--enter"></button><button commandfor="m" command="--toggle"></button>
      <i data-action="ping->${name}#act"></i><${lazy}></${lazy}>`,
    ];
    for (const row of rows) host.firstChild.insertAdjacentHTML('beforeend', row);
    gone.remove();
    await settled();
    expect(searches.calls).to.be.below(20);
    const [opener, menuButton, actor, late] = [...host.firstChild.children].slice(-4);
    actor.dispatchEvent(new Event('ping'));
    popup.enterState();
    expect([opener.ariaExpanded, gone.ariaExpanded, menuButton.ariaHasPopup, host.heard]).to.eql([
      'true',
      'false',
      'menu',
      1,
    ]);
    expect(late).to.be.instanceOf(Component);
  });
});

describe('buttons with commandForElement', () => {
  it('are each looked at a few times when all their targets move', async () => {
    const box = insert(
      repeat(100, (index) => `<button command="--toggle"></button><lm-group id="g${index}"></lm-group>`),
    );
    for (const button of box.querySelectorAll('button')) button.commandForElement = button.nextSibling;
    await settled();
    const looks = count(
      Element.prototype,
      'getAttribute',
      (element, attribute) => element.localName === 'button' && attribute === 'commandfor',
    );
    box.append(...box.querySelectorAll('lm-group'));
    expect(looks.calls).to.be.within(100, 1000);
  });

  it("do not keep their shadow root's host alive", async function () {
    if (!window.gc) this.skip();
    const box = insert('<lm-group id="target"></lm-group><div></div>');
    const reference = new WeakRef(box.lastChild);
    (() => {
      const root = box.lastChild.attachShadow({ mode: 'open' });
      root.innerHTML = '<button command="--toggle"></button>';
      root.firstChild.commandForElement = box.firstChild;
      root.firstChild.click();
    })();
    await settled();
    box.lastChild.remove();
    for (let round = 0; round < 20 && reference.deref(); round++) {
      await aTimeout(20);
      await window.gc({ type: 'major', execution: 'async' });
    }
    expect(reference.deref()).to.equal(undefined);
  });
});

describe('many shipped elements', () => {
  it('collapse without reading a style, and with one search for animations', async () => {
    const box = insert(
      repeat(50, (index) => `<lm-state-container id="c${index}" entered>Text</lm-state-container>`),
    );
    await settled();
    const counters = [
      count(window, 'getComputedStyle'),
      count(Element.prototype, 'getAnimations'),
      count(Document.prototype, 'getAnimations'),
    ];
    for (const container of box.children) container.exitState();
    await settled();
    expect(counters.map(({ calls }) => calls)).to.eql([0, 0, 1]);
    await waitUntil(() => !box.querySelector('[leaving]'));
  });

  it('start as tab lists without asking for a layout', async () => {
    const boxes = count(Element.prototype, 'getBoundingClientRect');
    const box = insert(
      repeat(
        20,
        (index) =>
          `<lm-tabs><button commandfor="t${index}" command="--enter">A</button></lm-tabs><lm-group id="t${index}" entered></lm-group>`,
      ),
    );
    await Promise.all([...box.children].map((each) => each.updateComplete));
    expect([box.querySelectorAll('[aria-selected=true]').length, boxes.calls]).to.eql([20, 0]);
  });
});
