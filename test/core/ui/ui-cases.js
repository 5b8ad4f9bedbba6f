import { expect } from '@open-wc/testing';
import { frameDocument, insert, mount, settled, trackListeners } from '../../support/elements.js';

const MARKUP = `<x-x><output></output><p><button id="a"><svg><path/></svg></button><button id="b"></button></p><input></x-x>`;

export function press(target, key, init = {}) {
  return target.dispatchEvent(
    new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...init }),
  );
}

/**
 * What ui elements and events do, however they were declared. The element has the ui elements `output`
 * and `buttons`, and logs `[handler, currentTarget]`.
 */
export function uiCases(defineSample) {
  let name, calls;
  const handlers = () => calls.splice(0).map(([handler]) => handler);
  beforeEach(() => (name = defineSample((calls = []))));

  it('finds the first match and all matches, in the markup as it is now', async () => {
    const element = await mount(name, MARKUP);
    expect(element.ui.output).to.equal(element.firstChild);
    expect(element.ui.buttons.map(({ id }) => id)).to.eql(['a', 'b']);
    element.innerHTML = '<button id="c"></button>';
    expect(element.ui.output).to.equal(null);
    expect(element.ui.buttons.map(({ id }) => id)).to.eql(['c']);
    element.ui.buttons[0].click();
    expect(handlers()).to.eql(['press']);
  });

  it('leaves a nested element of the same tag its own ui elements and events', async () => {
    const outer = await mount(
      name,
      `<x-x><x-x><output></output><button></button></x-x><output id="o"></output></x-x>`,
    );
    expect([outer.ui.output.id, outer.ui.buttons]).to.eql(['o', []]);
    outer.querySelector('button').click();
    expect(handlers().filter((handler) => handler === 'press')).to.eql(['press']);
  });

  it('gives the matched element as currentTarget, for a click on an SVG inside it', async () => {
    const element = await mount(name, MARKUP);
    element.querySelector('path').dispatchEvent(new MouseEvent('click', { bubbles: true }));
    expect(calls).to.eql([['press', element.querySelector('#a')]]);
  });

  it('hears a click from a nested shadow root, and takes nothing in there for its own', async () => {
    const element = await mount(name, '<x-x><button><span></span></button></x-x>');
    const root = element.querySelector('span').attachShadow({ mode: 'open' });
    root.innerHTML = '<button></button>';
    root.firstChild.click();
    expect(calls).to.eql([['press', element.firstChild]]);
  });

  it('hears events that do not bubble, but only on the match itself', async () => {
    const element = await mount(name, MARKUP);
    element.querySelector('input').focus();
    element.querySelector('#a').dispatchEvent(new MouseEvent('mouseenter'));
    element.querySelector('svg').dispatchEvent(new MouseEvent('mouseenter'));
    element.querySelector('input').dispatchEvent(new Event('enter'));
    expect(handlers().filter((handler) => handler === 'hover')).to.eql(['hover']);
    element.querySelector('input').dispatchEvent(new FocusEvent('focus'));
    expect(calls).to.eql([['field', element.querySelector('input')]]);
  });

  it('is stopped by a listener further in, and leaves no listener behind for the next event', async () => {
    const element = await mount(name, MARKUP);
    const icon = element.querySelector('svg');
    const event = new MouseEvent('click', { bubbles: true });
    icon.addEventListener('click', () => event.stopPropagation(), { once: true });
    icon.dispatchEvent(event);
    expect(handlers()).to.eql([]);
    icon.dispatchEvent(event);
    expect(handlers()).to.eql(['press']);
  });

  it('stops and prevents for the listeners further out', async () => {
    const element = await mount(name, '<x-x><p><a href="#gone"></a></p></x-x>');
    element.firstChild.addEventListener('click', () => calls.push(['parent']));
    element.querySelector('a').click();
    expect(handlers()).to.eql(['link']);
    expect(location.hash).to.equal('');
  });

  it('filters keys', async () => {
    await mount(name);
    press(document.body, 'k');
    press(document.body, 'k', { ctrlKey: true, altKey: true });
    press(document.body, 'Escape', { shiftKey: true });
    expect(handlers()).to.eql([]);
    press(document.body, 'k', { ctrlKey: true });
    press(document.body, 'Escape');
    expect(handlers()).to.eql(['key', 'key']);
  });

  it('takes names with dots and colons as they are, and once as once', async () => {
    const element = await mount(name);
    for (const type of ['show.bs.modal', 'turbo:load', 'show.bs.modal', 'show'])
      element.dispatchEvent(new Event(type));
    expect(calls).to.eql([
      ['first', element],
      ['first', element],
    ]);
  });

  it('hears an outside event, and no inside one', async () => {
    const element = await mount(name, MARKUP);
    const down = (target) => target.dispatchEvent(new Event('pointerdown', { bubbles: true }));
    down(element.firstChild);
    down(element);
    expect(handlers()).to.eql([]);
    down(document.body);
    expect(handlers()).to.eql(['away']);
  });

  it('does not take the event that added it for an outside one', async () => {
    const box = insert();
    const open = () => box.append(document.createElement(name));
    window.addEventListener('pointerdown', open, { capture: true, once: true });
    box.addEventListener('pointerdown', open, { once: true });
    box.dispatchEvent(new Event('pointerdown', { bubbles: true }));
    expect([box.children.length, handlers()]).to.eql([2, []]);
  });

  it('fires once after a move and after a return, and never while away', async () => {
    const element = await mount(name, MARKUP);
    const use = () => {
      element.querySelector('#b').click();
      window.dispatchEvent(new Event('app-ping'));
      return handlers();
    };
    insert().append(element);
    expect(use()).to.eql(['press', 'ping']);
    element.remove();
    await settled();
    expect(use()).to.eql([]);
    insert().append(element);
    expect(use()).to.eql(['press', 'ping']);
  });

  it('has as many listeners for 200 matches as for one, and none after its removal', async () => {
    const live = trackListeners();
    const few = await mount(name, '<x-x><button></button></x-x>');
    const count = live.length;
    expect(live.filter(({ type, target }) => type === 'click' && target !== few.shadowRoot)).to.have.length(
      1,
    );
    const many = await mount(name, `<x-x>${'<button><i></i></button>'.repeat(200)}</x-x>`);
    many.lastChild.click();
    expect(live).to.have.length(2 * count);
    few.remove();
    many.remove();
    expect(live).to.eql([]);
  });

  it('survives a handler that removes its target or its host', async () => {
    const element = await mount(name, MARKUP);
    const [a, b] = element.ui.buttons;
    element.afterPress = (event) => event.currentTarget.remove();
    a.click();
    a.click();
    element.afterPress = () => element.remove();
    b.click();
    b.click();
    expect(handlers()).to.eql(['press', 'press']);
  });

  it('listens to the window and the document that it was adopted into', async () => {
    const element = await mount(name);
    const inner = await frameDocument();
    inner.body.append(element);
    window.dispatchEvent(new Event('app-ping'));
    press(document.body, 'Escape');
    expect(handlers()).to.eql([]);
    inner.defaultView.dispatchEvent(new Event('app-ping'));
    press(inner.body, 'Escape');
    expect(handlers()).to.eql(['ping', 'key']);
  });
}
