import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { action, Component } from 'lamella';
import { applyDecorators } from 'lamella/decorators';
import { after, mount, register } from '../../support/elements.js';

function usePlatform(value) {
  Object.defineProperty(navigator, 'platform', { value, configurable: true });
  after(() => delete navigator.platform);
}

/** A key as an engine reports it. Not every engine lets a script set `keyCode` or AltGr. */
function keyEvent(type, { held = '', keyCode = 0, ...init }) {
  const flags = Object.fromEntries(held.split(' ').map((name) => [`${name}Key`, true]));
  const event = new KeyboardEvent(type, { bubbles: true, ...init, ...flags });
  return Object.defineProperties(event, {
    keyCode: { value: keyCode },
    getModifierState: { value: (name) => name === 'AltGraph' && held.includes('altGraph') },
  });
}

/** An element that hears `event` through a handler and through an action. */
async function listenFor(event) {
  class Keys extends Component {
    heard = [];
    constructor() {
      super({ events: [{ event, target: 'input', handler: () => this.heard.push('handler') }] });
    }
    act() {
      this.heard.push('action');
    }
  }
  applyDecorators(Keys, { act: action });
  return mount(register(Keys), `<x-x><input data-action="${event}->x-x#act"></x-x>`);
}

const CASES = {
  Win32: [
    ['an input method', 'keydown.enter', { key: 'Enter', isComposing: true }, false],
    ['the last key of a composition in Safari', 'keydown.enter', { key: 'Enter', keyCode: 229 }, false],
    [
      'a key that an input method takes',
      'keydown.ctrl+k',
      { key: 'Process', code: 'KeyK', keyCode: 229, held: 'ctrl' },
      false,
    ],
    ['a key let go while composing', 'keyup.a', { key: 'a', isComposing: true }, false],
    ['an input method, with no filter', 'keydown', { key: 'Enter', isComposing: true }, true],
    ['the letter whose code is 229', 'keypress.å', { key: 'å', keyCode: 229 }, true],
    ['Russian', 'keydown.ctrl+k', { key: 'л', code: 'KeyK', held: 'ctrl' }, true],
    [
      'Russian, with Shift',
      'keydown.ctrl+shift+k',
      { key: 'Л', code: 'KeyK', keyCode: 75, held: 'ctrl shift' },
      true,
    ],
    ['Russian, with Ctrl and Alt', 'keydown.ctrl+alt+k', { key: 'л', code: 'KeyK', held: 'ctrl alt' }, true],
    [
      'Russian, on a sign',
      'keydown.ctrl+[',
      { key: 'х', code: 'BracketLeft', keyCode: 219, held: 'ctrl' },
      true,
    ],
    ['Russian, by its own letter', 'keydown.ctrl+л', { key: 'л', code: 'KeyK', held: 'ctrl' }, true],
    ['Russian, with another modifier', 'keydown.ctrl+k', { key: 'л', code: 'KeyK', held: 'alt' }, false],
    ['typing Russian', 'keydown.k', { key: 'л', code: 'KeyK' }, false],
    ['typing a Russian capital', 'keydown.shift+k', { key: 'Л', code: 'KeyK', held: 'shift' }, false],
    ['Greek', 'keydown.ctrl+s', { key: 'σ', code: 'KeyS', held: 'ctrl' }, true],
    ['a Thai vowel mark', 'keydown.ctrl+y', { key: 'ั', code: 'KeyY', held: 'ctrl' }, true],
    ['two Arabic letters on one key', 'keydown.ctrl+b', { key: 'لا', code: 'KeyB', held: 'ctrl' }, true],
    ['Dvorak, by the letter', 'keydown.ctrl+k', { key: 'k', code: 'KeyV', held: 'ctrl' }, true],
    ['Dvorak, by the place', 'keydown.ctrl+k', { key: 't', code: 'KeyK', held: 'ctrl' }, false],
    ['a sign in the place of a letter', 'keydown.ctrl+w', { key: ',', code: 'KeyW', held: 'ctrl' }, false],
    ['AZERTY, by the place', 'keydown.ctrl+q', { key: 'a', code: 'KeyQ', held: 'ctrl' }, false],
    [
      'a Turkish letter in the place of another',
      'keydown.ctrl+e',
      { key: 'ğ', code: 'KeyE', held: 'ctrl' },
      false,
    ],
    ['a sign typed with AltGr', 'keydown.@', { key: '@', code: 'KeyQ', held: 'ctrl alt altGraph' }, true],
    [
      'a letter typed with AltGr',
      'keydown.ctrl+alt+a',
      { key: 'ą', code: 'KeyA', held: 'ctrl alt altGraph' },
      false,
    ],
    [
      'a letter typed with Ctrl and Alt',
      'keydown.ctrl+alt+a',
      { key: 'ą', code: 'KeyA', held: 'ctrl alt' },
      false,
    ],
    [
      'a Ukrainian letter typed with AltGr',
      'keydown.ctrl+alt+u',
      { key: 'ґ', code: 'KeyU', held: 'ctrl alt altGraph' },
      false,
    ],
    ['a sign with Alt', 'keydown./', { key: '/', code: 'Slash', held: 'alt' }, false],
    ['mod as Ctrl', 'keydown.mod+k', { key: 'k', held: 'ctrl' }, true],
    ['mod as the Windows key', 'keydown.mod+k', { key: 'k', held: 'meta' }, false],
    ['mod in Russian', 'keydown.mod+k', { key: 'л', code: 'KeyK', held: 'ctrl' }, true],
  ],
  MacIntel: [
    ['mod as Command', 'keydown.mod+shift+k', { key: 'k', held: 'meta shift' }, true],
    ['mod as Control', 'keydown.mod+k', { key: 'k', held: 'ctrl' }, false],
    ['Option', 'keydown.alt+k', { key: '˚', code: 'KeyK', held: 'alt' }, true],
    ['Option in Firefox', 'keydown.alt+a', { key: 'å', code: 'KeyA', held: 'alt altGraph' }, true],
    ['Option on a dead key', 'keydown.alt+e', { key: 'Dead', code: 'KeyE', held: 'alt' }, true],
    ['Option on a digit', 'keydown.meta+alt+1', { key: '¡', code: 'Digit1', held: 'meta alt' }, true],
    ['Option on Dvorak', 'keydown.alt+k', { key: '˚', code: 'KeyV', keyCode: 75, held: 'alt' }, true],
    [
      'Option on Dvorak, by the place',
      'keydown.alt+v',
      { key: '˚', code: 'KeyV', keyCode: 75, held: 'alt' },
      false,
    ],
    ['a sign typed with Option', 'keydown.@', { key: '@', code: 'KeyL', held: 'alt' }, true],
    [
      'the key under a sign typed with Option',
      'keydown.alt+l',
      { key: '@', code: 'KeyL', held: 'alt' },
      false,
    ],
  ],
  iPad: [['mod as Command', 'keydown.mod+k', { key: 'k', held: 'meta' }, true]],
};

for (const [platform, cases] of Object.entries(CASES)) {
  describe(`a key filter on ${platform}`, () => {
    for (const [what, event, init, fires] of cases) {
      it(`${event} ${fires ? 'fires' : 'does not fire'} for ${what}`, async () => {
        usePlatform(platform);
        const element = await listenFor(event);
        element.firstChild.dispatchEvent(keyEvent(event.split('.')[0], init));
        expect(element.heard).to.have.members(fires ? ['handler', 'action'] : []);
      });
    }
  });
}

describe('a key filter with real keys', () => {
  it('takes Ctrl for mod away from Apple devices', async () => {
    usePlatform('Linux x86_64');
    const element = await listenFor('keydown.mod+m');
    element.firstChild.focus();
    await sendKeys({ press: 'm' });
    expect(element.heard).to.eql([]);
    await sendKeys({ down: 'Control' });
    await sendKeys({ press: 'm' });
    await sendKeys({ up: 'Control' });
    expect(element.heard).to.have.members(['handler', 'action']);
  });

  it('hears Shift + Tab, which WebKitGTK gives no name', async () => {
    const element = await listenFor('keydown.shift+tab');
    element.addEventListener('keydown', (event) => event.preventDefault());
    element.firstChild.focus();
    for (const keys of [{ down: 'Shift' }, { press: 'Tab' }, { up: 'Shift' }]) await sendKeys(keys);
    expect(element.heard).to.have.members(['handler', 'action']);
  });
});
