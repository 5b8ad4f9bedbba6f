import { expect } from '@open-wc/testing';
import { Component, prop, select, uiElement, uiElements, uiEvent } from 'lamella';
import {
  bindAll,
  debounce,
  deprecate,
  memoize,
  once,
  runnable,
  throttle,
  waitUntil,
} from 'lamella/decorators';
import { createStore } from 'lamella/store';
import { captureConsole, captureErrors, mount, register } from '../../support/elements.js';

/** Each warning as the key that it refuses and the one that it suggests. */
const suggestions = (warnings) =>
  warnings.map((warning) => warning.match(/"\w+"/g).join(' ').replaceAll('"', ''));

describe('an unknown key', () => {
  const store = createStore(() => 0);

  it("in a decorator's options warns, and names the member and the nearest key", async () => {
    const warnings = captureConsole('warn');
    @bindAll({ exlude: 'a' })
    class Typos extends Component {
      @prop({ reflects: false }) accessor size = 1;
      @uiElement('b', { requried: true }) accessor bold;
      @uiElements('i', { add: 'a' }) accessor italics;
      @select(store, (state) => state, { equal: Object.is }) accessor selected;
      @uiEvent('this', 'click', { preventDefault: true }) a() {}
      @debounce(1, { maxwait: 2 }) b() {}
      @throttle(1, { lead: true }) c() {}
      @memoize({ resolve: 'a' }) d() {}
      @once({ share: true }) e() {}
      @waitUntil('a', { timeOut: 1 }) f() {}
      @runnable(true, { fallback: 'a' }) g() {}
      @deprecate('old', { log: console }) h() {}
    }
    await mount(register(Typos));
    expect(suggestions(warnings)).to.have.members([
      ...['exlude exclude', 'reflects reflect', 'requried required', 'add added', 'equal equals'],
      ...['preventDefault prevent', 'maxwait maxWait', 'lead leading', 'resolve resolver', 'share shared'],
      ...['timeOut timeout', 'fallback backup', 'log logger'],
    ]);
    expect(warnings.join()).to.include('@prop size').and.include('@debounce b');
  });

  it('at any level of the options object warns once for the class', async () => {
    const warnings = captureConsole('warn');
    captureErrors();
    class Typos extends Component {
      constructor() {
        super({
          initialState: {},
          events: [{ target: 'this', event: 'click', handler() {}, option: {}, options: { pasive: true } }],
          props: { size: { defaultValue: 1, reaction: [] }, data: { any: 'key' } },
        });
      }
    }
    const name = register(Typos);
    await mount(name, '<x-x></x-x><x-x></x-x>');
    expect(suggestions(warnings)).to.eql([
      'initialState initialStates',
      'option options',
      'pasive passive',
      'reaction reactions',
    ]);
    expect(warnings.every((warning) => warning.includes(`<${name}>`))).to.equal(true);
  });
});
