import { expect } from '@open-wc/testing';
import { action, Component, html } from 'lamella';
import { captureConsole, captureErrors, insert, mount, register, settled } from '../../support/elements.js';

let calls;
beforeEach(() => (calls = []));

class Actor extends Component {
  @action first() {
    calls.push('first');
  }
  @action() second(event) {
    calls.push(`second ${event.currentTarget.localName}`);
  }
  @action cancel = (event) => event.preventDefault();
  @action fail() {
    throw new Error('broken');
  }
}
const name = register(Actor);
const send = (target, type, init = {}) =>
  target.dispatchEvent(new Event(type, { bubbles: true, cancelable: true, composed: true, ...init }));
const child = (actions) => `<b data-action="${actions}"></b>`.replaceAll('x-x', name);
const withChild = async (actions) => (await mount(name, `<x-x>${child(actions)}</x-x>`)).firstChild;

describe('an action', () => {
  it("runs in the order written, after the element's own listeners, and from the inside out", async () => {
    const inner = child('click->x-x#second click->x-x#first');
    const element = await mount(name, `<x-x data-action="click->x-x#second">${inner}</x-x>`);
    element.firstChild.addEventListener('click', () => calls.push('own'));
    element.firstChild.click();
    expect(calls).to.eql(['own', 'second b', 'first', `second ${name}`]);
  });

  it('runs for its own event alone', async () => {
    send(await withChild('input->x-x#first change->x-x#second'), 'input');
    expect(calls).to.eql(['first']);
  });

  it('does not run for an event that was stopped further in, even when that is dispatched again', async () => {
    const bold = await withChild('click->x-x#first');
    const inner = bold.appendChild(document.createElement('i'));
    inner.addEventListener('click', (event) => event.stopPropagation(), { once: true });
    const event = new Event('click', { bubbles: true });
    inner.dispatchEvent(event);
    expect(calls).to.eql([]);
    inner.dispatchEvent(event);
    expect(calls).to.eql(['first']);
  });

  it('can prevent the default, of a wheel event too', async () => {
    const bold = await withChild('click->x-x#cancel wheel->x-x#cancel');
    expect([send(bold, 'click'), send(bold, 'wheel')]).to.eql([false, false]);
  });

  it('that throws is reported, and the next one runs', async () => {
    const errors = captureErrors();
    (await withChild('click->x-x#fail click->x-x#first')).click();
    expect([errors, calls]).to.eql([['broken'], ['first']]);
  });

  for (const type of ['click', 'input', 'change', 'submit', 'keydown']) {
    it(`for ${type} works from the moment of its insertion`, async () => {
      const element = await mount(name);
      element.innerHTML = child(`${type}->x-x#first`);
      send(element.firstChild, type);
      expect(calls).to.eql(['first']);
    });
  }

  it('for any event works at once when it comes with the element, also on the element itself', () => {
    const markup = `<x-x data-action="outer->x-x#first">${child('inner->x-x#second')}</x-x>`;
    const element = insert(markup, name).firstChild;
    send(element, 'outer');
    send(element.firstChild, 'inner');
    expect(calls).to.eql(['first', 'second b']);
  });

  it('for any event works after a microtask, on an added element, inside one or in a new attribute', async () => {
    const element = await mount(name, '<x-x><i></i></x-x>');
    element.firstChild.dataset.action = `one->${name}#first`;
    element.insertAdjacentHTML(
      'beforeend',
      `text${child('two->x-x#first')}<p>${child('three->x-x#first')}</p>`,
    );
    await Promise.resolve();
    element.querySelectorAll('i, b').forEach((node, index) => send(node, ['one', 'two', 'three'][index]));
    expect(calls).to.eql(['first', 'first', 'first']);
  });

  it('ends with its attribute', async () => {
    const bold = await withChild('click->x-x#first');
    bold.removeAttribute('data-action');
    await settled();
    bold.click();
    expect(calls).to.eql([]);
  });

  it('takes an event name with an arrow in it, or of one letter', async () => {
    const bold = await withChild('a->b->x-x#first z->x-x#first');
    send(bold, 'a->b');
    send(bold, 'z');
    expect(calls).to.eql(['first', 'first']);
  });

  it('reaches an ancestor from the shadow root of another element with actions', async () => {
    class Inner extends Actor {
      render() {
        return html`<b data-action=${`click->${name}#second`}></b>`;
      }
    }
    const inner = register(Inner);
    const element = await mount(name, `<x-x><${inner}></${inner}></x-x>`);
    element.firstChild.shadowRoot.querySelector('b').click();
    expect(calls).to.eql(['second b']);
  });

  it('keeps working when another element leaves, and after all have left and one returns', async () => {
    const [bold, other] = [await withChild('rare->x-x#first'), await mount(name)];
    other.remove();
    send(bold, 'rare');
    bold.parentNode.remove();
    send(bold, 'rare');
    insert().append(bold.parentNode);
    send(bold, 'rare');
    expect(calls).to.eql(['first', 'first']);
  });

  it('is ignored, with no report, outside its element or when that element has no actions', async () => {
    const errors = captureConsole('error');
    await mount(name);
    const plain = register(class extends Component {});
    const box = insert(`${child('click->x-x#first')}<${plain}>${child(`click->${plain}#remove`)}</${plain}>`);
    for (const bold of box.querySelectorAll('b')) bold.click();
    await settled();
    expect([calls, errors, box.children.length]).to.eql([[], [], 2]);
  });
});

describe('a malformed action', () => {
  for (const text of [
    'x-x#first',
    '->x-x#first',
    'click->x-x',
    'click->x-x#',
    'click->x-x#first#more',
    'keydown.cmd+k->x-x#first',
  ]) {
    it(`"${text}" is reported once, even after a move, and calls nothing`, async () => {
      const errors = captureConsole('error');
      const bold = await withChild(text);
      insert().append(bold.parentNode);
      await settled();
      bold.click();
      expect([calls, errors.length]).to.eql([[], 1]);
      expect(errors[0]).to.include(`<${name}>`).and.include(text.replace('x-x', name));
    });
  }

  it('is reported again when it changes into another mistake', async () => {
    const errors = captureConsole('error');
    (await withChild('x-x#first')).dataset.action = `${name}#second`;
    await settled();
    expect(errors).to.have.length(2);
  });
});
