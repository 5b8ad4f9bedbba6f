import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { Component } from 'lamella';
import 'lamella/components';
import { click } from '../../components/helpers.js';
import { insert, register, settled } from '../../support/elements.js';

const name = register(class extends Component {});
const isNative = 'commandForElement' in HTMLButtonElement.prototype;
const TOGGLE = '<button command="--toggle">Toggle</button>';

function shadowIn(parent, markup) {
  const root = parent.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
  root.innerHTML = markup;
  return root;
}

describe('a button with commandForElement', () => {
  // First, while no state has had the document watched.
  it('drives an element with no id on a page with no state', async () => {
    const [button, panel] = insert(`${TOGGLE}<x-x></x-x>`, name).children;
    button.commandForElement = panel;
    button.focus();
    expect(button.ariaExpanded).to.equal('false');
    await sendKeys({ press: 'Enter' });
    expect([panel.entered, button.ariaExpanded]).to.eql([true, 'true']);
  });

  /** Each gives a button and a target with the tag. */
  const places = {
    'beside its target': (tag) => insert(`${TOGGLE}<${tag} id="a"></${tag}>`).children,
    'beside a target with no id': (tag) => insert(`${TOGGLE}<${tag}></${tag}>`).children,
    'in one shadow root with it': (tag) => shadowIn(insert(), `${TOGGLE}<${tag} id="a"></${tag}>`).children,
    'in a shadow root further in': (tag) => {
      const box = insert(`<${tag} id="a"></${tag}>`);
      return [shadowIn(box, TOGGLE).firstChild, box.firstChild];
    },
    'further out, which the standard refuses': (tag) => {
      const box = insert(TOGGLE);
      return [box.firstChild, shadowIn(box, `<${tag} id="a"></${tag}>`).firstChild];
    },
  };

  for (const [place, create] of Object.entries(places)) {
    it(`works as it does for a native popover when it is ${place}`, async () => {
      const works = !place.includes('refuses');
      if (isNative) {
        const [button, popover] = create('div');
        Object.assign(popover, { popover: 'manual' });
        Object.assign(button, { command: 'toggle-popover', commandForElement: popover });
        await click(button);
        expect(popover.matches(':popover-open')).to.equal(works);
        popover.remove();
      }
      const [button, panel] = create(name);
      button.commandForElement = panel;
      await click(button);
      expect([panel.entered, button.ariaExpanded === 'true']).to.eql([works, works]);
      panel.exitState();
      expect(button.ariaExpanded === 'true').to.equal(false);
    });
  }

  it('has aria-expanded before it is used, also for a target that comes later', async () => {
    const box = insert(`${TOGGLE}${TOGGLE}<x-x id="a" entered></x-x>`, name);
    const [first, second, panel] = box.children;
    const late = Object.assign(document.createElement(name), { id: 'b' });
    first.commandForElement = panel;
    second.commandForElement = late;
    await settled();
    box.append(late);
    expect([first.ariaExpanded, second.ariaExpanded]).to.eql(['true', 'false']);
  });

  it('follows a change of target, in either form', async function () {
    if (!isNative) this.skip(); // Elsewhere the property is a plain one, which nothing can observe.
    const [button, a] = insert(`${TOGGLE}<x-x id="a" entered></x-x><x-x id="b"></x-x>`, name).children;
    for (const point of [
      () => (button.commandForElement = a),
      () => button.setAttribute('commandfor', 'b'),
      () => (button.commandForElement = a),
      () => (button.commandForElement = a.nextSibling),
    ]) {
      point();
      await settled();
      expect(button.ariaExpanded).to.equal(String(button.commandForElement.entered));
    }
  });
});

describe('a form with a field for each of its members', () => {
  const names = ['entered', 'toggleState', 'stateName', 'commandForElement'];
  for (const member in document.createElement('form')) names.push(member);
  const fields = names.map((member) => `<input type="hidden" name="${member}">`).join('');
  // Mocha fails a test during which a listener or an observer throws.

  it('breaks no command button in it, as it comes, changes and goes', async () => {
    const box = insert('<x-x id="a"></x-x>', name);
    box.insertAdjacentHTML(
      'beforeend',
      `<form>${fields}<button type="button" commandfor="a" command="--toggle">Go</button></form>`,
    );
    const [panel, form] = box.children;
    const button = box.querySelector('button');
    Element.prototype.setAttribute.call(form, 'aria-expanded', 'true');
    await settled();
    expect(button.ariaExpanded).to.equal('false');
    await click(button);
    expect([panel.entered, button.ariaExpanded]).to.eql([true, 'true']);
    box.removeChild(form);
    await settled();
    panel.exitState();
    expect(button.ariaExpanded).to.equal('true');
  });

  it('gets the command event as a target, and is not taken for a state', async () => {
    const markup = `<button commandfor="f" command="--toggle">Go</button><form id="f">${fields}</form><x-x id="a"></x-x>`;
    const [button, form] = insert(markup, name).children;
    const commands = [];
    EventTarget.prototype.addEventListener.call(form, 'command', (event) => commands.push(event.command));
    await click(button);
    expect([commands, button.ariaExpanded]).to.eql([['--toggle'], null]);
  });

  it('breaks none of the shipped elements around it', async () => {
    const box = insert(`<lm-group gap="4"><lm-state-container id="a" entered><lm-list><li>
      <lm-popup id="b" label="B" entered><form method="dialog">${fields}<button>OK</button></form></lm-popup>
      </li></lm-list></lm-state-container></lm-group>`);
    await settled();
    box.querySelector('button').focus();
    await sendKeys({ press: 'Enter' });
    expect(box.querySelector('#b').entered).to.equal(false);
  });
});
