import { aTimeout, expect } from '@open-wc/testing';
import { StoreController } from 'lamella';
import { createStore } from 'lamella/store';
import { mount, register, settled, trackListeners } from '../support/elements.js';
import { withOptions } from './support.js';

const MARKUP = '<x-x><p><b><i></i></b></p></x-x>';

function onClick(handlers) {
  const events = Object.entries(handlers).map(([target, handler]) => ({ event: 'click', target, handler }));
  return mount(register(withOptions({ events })), MARKUP);
}

describe('an event on its way to a handler', () => {
  it('is not mistaken for another of its type that overtakes it', async () => {
    const heard = [];
    const element = await onClick({
      b: (event) => heard.push([event.target.localName, event.currentTarget.localName]),
    });
    element.querySelector('i').addEventListener('click', () => element.querySelector('b').click());
    element.querySelector('i').click();
    expect(heard).to.eql([
      ['b', 'b'],
      ['i', 'b'],
    ]);
  });

  it('calls no further handler once one has removed the element', async () => {
    const heard = [];
    const element = await onClick({
      b: () => (heard.push('b'), element.remove()),
      p: () => heard.push('p'),
    });
    element.querySelector('i').click();
    expect(heard).to.eql(['b']);
  });

  it('leaves no listener on a match that it does not bubble to', async () => {
    const element = await onClick({ b() {} });
    const listeners = trackListeners();
    element.querySelector('i').dispatchEvent(new Event('click'));
    expect(listeners.length).to.equal(0);
  });

  it('counts as outside even if it is stopped there', async () => {
    let calls = 0;
    const { parentNode } = await onClick({ outside: () => calls++ });
    parentNode.addEventListener('click', (event) => event.stopPropagation());
    parentNode.click();
    expect(calls).to.equal(1);
  });

  it('leaves no listener in a removed element after it was stopped', async () => {
    const element = await onClick({ b() {} });
    const match = element.querySelector('b');
    element.querySelector('i').addEventListener('click', (event) => event.stopPropagation());
    const listeners = trackListeners();
    element.querySelector('i').click();
    element.remove();
    await aTimeout(20);
    expect(listeners.filter(({ target }) => target === match).length).to.equal(0);
  });
});

describe('an attribute that is set after its prop, in one task', () => {
  const Sized = class extends withOptions() {
    static properties = { size: { defaultValue: 1 } };
  };
  const name = register(Sized);

  it('wins, even with the text that it had', async () => {
    const element = await mount(name, '<x-x size="5"></x-x>');
    element.size = 6;
    element.setAttribute('size', '5');
    await settled();
    expect([element.size, element.getAttribute('size')]).to.eql([5, '5']);
  });

  it('stays as it was written', async () => {
    const element = await mount(name);
    element.size = 6;
    element.setAttribute('size', '1e3');
    await settled();
    expect([element.size, element.getAttribute('size')]).to.eql([1000, '1e3']);
  });
});

describe('a reaction that changes the local state again', () => {
  it('leaves the reactions after it ending on the newest state', async () => {
    let shown;
    const clamp = ({ count }) => count > 9 && element.setState({ count: 9 });
    const reactions = { count: [clamp, ({ count }) => (shown = count)] };
    const element = await mount(register(withOptions({ initialStates: { count: 0 }, reactions })));
    element.setState({ count: 12 });
    expect(shown).to.equal(9);
  });
});

describe('an element that an earlier subscriber removes', () => {
  it('does not select from the state that no longer has its item', async () => {
    const store = createStore((items = [{ text: 'a' }], { type }) => (type === 'clear' ? [] : items));
    class Item extends withOptions() {
      text = new StoreController(this, store, (items) => items[0]?.text);
    }
    store.subscribe(() => element.remove());
    const element = await mount(register(Item));
    store.dispatch({ type: 'clear' });
    expect(element.text.value).to.equal('a');
  });
});
