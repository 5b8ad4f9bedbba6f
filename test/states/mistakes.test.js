import { expect } from '@open-wc/testing';
import { Component, enterState, exitState, html } from 'lamella';
import 'lamella/components';
import { after, captureConsole, insert, mount, register, settled } from '../support/elements.js';
import { waitUntil } from '../support/wait.js';

describe('a state with no label or a wrong one', () => {
  it('is given its real name, and a state with no element is left alone', async () => {
    const warnings = captureConsole('warn');
    customElements.define('side-drawer', class SideDrawer extends Component {});
    class Card extends Component {
      static scopedStates = true;
      render() {
        return html`<lm-popup id="sure" label="A"></lm-popup>`;
      }
    }
    await mount(
      register(Card),
      '<x-x></x-x><side-drawer id="cart"></side-drawer><lm-popup id="confirm" label="A"></lm-popup>',
    );
    for (const name of [
      'Mode-cart',
      'dark',
      'confirm',
      '#confirm',
      'Modal-confirm',
      'SideDrawer-cart',
      'side-drawer-cart',
      'sure',
    ]) {
      enterState(name);
      after(() => exitState(name));
    }
    await waitUntil(() => warnings.at(-1)?.includes('scopedStates'), 'no warning');
    const meant = warnings.slice(0, -1).map((text) => /Did you mean "(.*)"/.exec(text)[1]);
    expect(meant).to.eql(['Popup-confirm', 'Popup-confirm', 'Popup-confirm', 'UI-cart', 'UI-cart']);
  });
});

describe('a button that does nothing', () => {
  let count = 0;
  const POPUP = '<lm-popup id="ID" label="A"></lm-popup>';

  async function warningsOfClicks(markup, prepare = () => {}) {
    const warnings = captureConsole('warn');
    const id = `target${++count}`;
    const box = insert(markup.replaceAll('ID', id));
    prepare(document.getElementById(id));
    await settled();
    for (let click = 0; click < 2; click++) {
      box.querySelector('button, span').click();
      for (let task = 0; task < 3; task++) await settled();
    }
    return warnings;
  }

  for (const [markup, fix] of [
    [`<button commandfor="ID" command="exit"></button>${POPUP}`, 'command="--exit"'],
    [`<button commandfor="ID" command="close"></button>${POPUP}`, 'command="--exit"'],
    [`<button commandfor="ID" command="--close"></button>${POPUP}`, 'command="--exit"'],
    [`<button commandfor="ID" command="show-modal"></button>${POPUP}`, 'command="--enter"'],
    [`<button commandfor="ID" command="--togle"></button>${POPUP}`, 'command="--toggle"'],
    [`<button commandfor="ID"></button>${POPUP}`, 'command="--toggle"'],
    [`<button popovertarget="ID"></button>${POPUP}`, 'Write commandfor='],
    [`<span commandfor="ID" command="--enter"></span>${POPUP}`, 'Only a <button>'],
    [`<form><button commandfor="ID" command="--enter"></button></form>${POPUP}`, 'type="button"'],
    ['<button commandfor="ID" command="--toggle"></button><div id="ID"></div>', 'has no state'],
  ]) {
    it(`says its fix once: ${markup}`, async () => {
      const warnings = await warningsOfClicks(markup);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(fix);
    });
  }

  for (const markup of [
    `<button commandfor="ID" command="--exit"></button>${POPUP}`,
    `<button commandfor="ID" command="--rotate"></button>${POPUP}`,
    '<button commandfor="ID" command="close"></button><dialog id="ID"></dialog>',
    '<button popovertarget="ID"></button><div id="ID" popover></div>',
    '<button commandfor="ID" command="--toggle"></button><not-yet id="ID"></not-yet>',
  ]) {
    it(`is not suspected in ${markup}`, async () => expect(await warningsOfClicks(markup)).to.eql([]));
  }

  it('is not suspected where the page handles the command itself', async () => {
    const markup = '<button commandfor="ID" command="--toggle"></button><div id="ID"></div>';
    const handle = (target) => target.addEventListener('command', () => target.toggleAttribute('hidden'));
    expect(await warningsOfClicks(markup, handle)).to.eql([]);
  });
});

it('says that "open" is "entered" on a shipped element, at first or later', async () => {
  const warnings = captureConsole('warn');
  const box = insert('<lm-popup id="one" label="A" open></lm-popup><lm-popup id="two" label="A"></lm-popup>');
  expect(warnings).to.have.length(1);
  box.lastChild.toggleAttribute('open');
  await settled();
  expect(warnings.map((text) => text.endsWith('Write "entered".'))).to.eql([true, true]);
});
