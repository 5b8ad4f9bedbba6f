import { expect } from '@open-wc/testing';
import { Component } from 'lamella';
import { captureErrors, mount, register } from '../../support/elements.js';

/** Resolves to a function that sends a key such as "ctrl k", and tells whether the handler ran. */
async function listenFor(event, options) {
  let heard;
  class Keys extends Component {
    constructor() {
      super({ events: [{ event, target: 'this', handler: () => (heard = true), options }] });
    }
  }
  const element = await mount(register(Keys));
  return (keys, type = event.split('.')[0]) => {
    const held = keys.split(/ (?!$)/);
    const init = { key: held.pop(), ...Object.fromEntries(held.map((name) => [`${name}Key`, true])) };
    heard = false;
    element.dispatchEvent(keys ? new KeyboardEvent(type, init) : new Event(type));
    return heard;
  };
}

describe('a key filter', () => {
  for (const [event, passed, dropped] of [
    ['keydown.a', ['a', 'A'], ['b', 'shift A', 'ctrl a', 'alt a', 'meta a', '']],
    ['keyup.Enter', ['Enter'], ['shift Enter', 'e']],
    ['keypress.x', ['x'], ['y']],
    ['keydown.esc', ['Escape'], ['e']],
    ['keydown.space', [' '], ['shift  ', 's']],
    ['keydown.left', ['ArrowLeft'], ['ArrowRight']],
    ['keydown.pageup', ['PageUp'], ['ArrowUp']],
    ['keydown.f2', ['F2'], ['shift F2']],
    ['keydown.1', ['1', 'shift 1'], ['ctrl 1', 'alt shift 1']],
    ['keydown.shift+1', ['shift 1'], ['1']],
    ['keydown..', ['.'], [',']],
    ['keydown.ctrl++', ['ctrl +', 'ctrl shift +'], ['+']],
    ['keydown.meta+alt+k', ['alt meta k'], ['meta k', 'alt meta shift k']],
    ['keydown.shift', ['shift Shift', 'Shift'], ['ctrl shift Shift']],
    ['keydown.ctrl', ['ctrl Control'], ['ctrl c']],
  ]) {
    it(`${event} passes ${JSON.stringify(passed)} and drops ${JSON.stringify(dropped)}`, async () => {
      const hears = await listenFor(event);
      expect([...passed, ...dropped].filter((keys) => hears(keys))).to.eql(passed);
    });
  }

  for (const event of ['keydown.', 'keydown.cmd+k', 'keydown.ctrl+cmd+k', 'keydown.ctrl-k']) {
    it(`${event} is reported, and passes nothing`, async () => {
      const errors = captureErrors();
      const hears = await listenFor(event);
      expect([hears('k'), hears('ctrl k'), errors.length]).to.eql([false, false, 1]);
      expect(errors[0]).to.include(event).and.include('key filter');
    });
  }

  it('keeps other keys from using up once', async () => {
    const hears = await listenFor('keydown.a', { once: true });
    expect(['b', 'a', 'a'].map((key) => hears(key))).to.eql([false, true, false]);
  });
});
