import { expect } from '@open-wc/testing';
import { Component } from 'lamella';
import { captureConsole, insert, register, settled } from '../../support/elements.js';

const name = register(class extends Component {});
const BUTTONS = ['enter', 'exit', 'toggle']
  .map((verb) => `<button commandfor="a" command="--${verb}"><i></i></button>`)
  .join('');

describe('invoker buttons', () => {
  for (const where of ['the document', 'a closed shadow root']) {
    it(`drive a state in ${where}, and keep aria-expanded right`, async () => {
      const root = where === 'the document' ? insert() : insert().attachShadow({ mode: 'closed' });
      root.innerHTML = `${BUTTONS}<${name} id="a"></${name}>`;
      await settled();
      const [enter, exit, toggle, panel] = root.children;
      const reasons = [];
      panel.addEventListener('enter', (event) => reasons.push(event.detail.reason));
      const seen = [enter, enter, exit, toggle, toggle].map((button) => {
        button.firstChild.click();
        return [panel.entered, enter.ariaExpanded, toggle.ariaExpanded].join();
      });
      expect(seen).to.eql([true, true, false, true, false].map((on) => [on, on, on].join()));
      expect([reasons, exit.ariaExpanded]).to.eql([['command', 'command'], null]);
    });
  }

  it('get aria-expanded when they come later, change target, or lose it to a morph', async () => {
    const box = insert('<x-x id="a" entered></x-x><x-x id="b"></x-x>', name);
    box.insertAdjacentHTML('beforeend', `<p>${BUTTONS}</p>`);
    const [enter, , toggle] = box.lastChild.children;
    await settled();
    expect(enter.ariaExpanded).to.equal('true');
    enter.setAttribute('commandfor', 'b');
    toggle.removeAttribute('aria-expanded');
    await settled();
    expect([enter.ariaExpanded, toggle.ariaExpanded]).to.eql(['false', 'true']);
    toggle.remove();
    await settled();
    box.firstChild.exitState();
    expect(toggle.ariaExpanded).to.equal('true');
  });

  it('do nothing when the click or the command is prevented, and work when the click is only stopped', async () => {
    const [enter, , , panel] = insert(`${BUTTONS}<x-x id="a"></x-x>`, name).children;
    enter.addEventListener('click', (event) => event.preventDefault(), { once: true });
    enter.click();
    panel.addEventListener('command', (event) => event.preventDefault(), { once: true });
    enter.click();
    await settled();
    expect(panel.entered).to.equal(false);
    enter.addEventListener('click', (event) => event.stopPropagation());
    enter.click();
    await settled();
    expect(panel.entered).to.equal(true);
  });

  it('need type="button" in a form, as the standard says, and do not submit it', async () => {
    const box = insert(`<form>${BUTTONS}</form><x-x id="a"></x-x>`, name);
    const [form, panel] = box.children;
    let submits = 0;
    form.addEventListener('submit', (event) => (submits++, event.preventDefault()));
    form[0].click();
    expect([panel.entered, submits]).to.eql([false, 0]);
    form[0].type = 'button';
    form[0].click();
    expect(panel.entered).to.equal(true);
  });

  it('say when there is no target, and leave other commands alone', async () => {
    const errors = captureConsole('error');
    const box = insert(
      '<button commandfor="nope" command="--enter"></button><button commandfor="a" command="--spin"></button><x-x id="a"></x-x>',
      name,
    );
    for (const child of box.children) child.click();
    expect(errors).to.eql(['<button command="--enter"> commandfor="nope": no element has that id.']);
    expect([box.lastChild.entered, box.children[1].ariaExpanded]).to.eql([false, null]);
  });
});
