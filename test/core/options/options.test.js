import { expect } from '@open-wc/testing';
import { Component, prop } from 'lamella';
import { applyDecorators } from 'lamella/decorators';
import { captureErrors, insert, mount, newTag, register, settled } from '../../support/elements.js';
import { propCases } from '../props/prop-cases.js';
import { press, uiCases } from '../ui/ui-cases.js';

describe('the props option', () => {
  propCases((calls) =>
    register(
      class extends Component {
        constructor() {
          super({
            ui: { output: 'output :-one' },
            props: {
              stepSize: { type: 'number', defaultValue: 1 },
              count: { defaultValue: 0, reactions: ['show'], reactOnInit: true },
              label: { defaultValue: 'none', reactions: ['note'] },
              disabled: false,
              open: true,
              data: { items: [] },
              limit: { type: Number },
              key: { attributeName: 'data-Key', reflect: false },
              list: { type: 'object', reflect: true, defaultValue: [1] },
            },
          });
        }
        show(value, previous) {
          calls.push(['count', value, previous]);
          if (this.ui.output) this.ui.output.value = value;
        }
        note(value, previous) {
          calls.push(['label', value, previous]);
        }
      },
    ),
  );

  it('keeps a value from before the upgrade, and takes a class field for the default', async () => {
    const name = newTag();
    const element = Object.assign(insert('<x-x></x-x>', name).firstChild, { size: 5 });
    customElements.define(
      name,
      class extends Component {
        size = 1;
        constructor() {
          super({ props: { size: { type: 'number' } } });
        }
      },
    );
    expect(element.size).to.equal(5);
    element.size = undefined;
    expect(element.size).to.equal(1);
  });

  it('follows the attribute of a prop that was added after the class was defined', async () => {
    class Late extends Component {}
    const name = register(Late);
    applyDecorators(Late, { size: [prop({ defaultValue: 1 })] });
    const element = await mount(name, '<x-x size="2"></x-x>');
    expect(element.size).to.equal(2);
    element.removeAttribute('size');
    expect(element.size).to.equal(1);
  });

  it('takes an object for a default even when it has keys like those of the options', async () => {
    class Chart extends Component {
      constructor() {
        super({
          props: { point: { type: 'dot', x: 1 }, range: { min: 0, max: 9 }, pair: [1, 2], none: null },
        });
      }
    }
    const element = await mount(register(Chart));
    expect(element.props).to.deep.include({
      point: { type: 'dot', x: 1 },
      range: { min: 0, max: 9 },
      pair: [1, 2],
      none: null,
    });
  });

  it('gives each instance the defaults and the functions that its own constructor made', async () => {
    let made = 0;
    const seen = [];
    class Numbered extends Component {
      constructor() {
        const number = ++made;
        super({
          props: { number },
          events: [{ target: 'this', event: 'click', handler: () => seen.push(number) }],
        });
      }
    }
    class Plain extends Component {
      constructor() {
        super({ props: { number: ++made, other: { type: 'number', value: made } } });
      }
    }
    const [numbered, plain] = [register(Numbered), register(Plain)];
    const elements = [await mount(numbered), await mount(numbered), await mount(plain), await mount(plain)];
    elements.forEach((element) => element.click());
    expect([elements.map(({ number }) => number), elements[3].other, seen]).to.eql([[1, 2, 3, 4], 4, [1, 2]]);
  });
});

describe('the ui and events options', () => {
  uiCases((calls) => {
    class Sample extends Component {
      constructor() {
        super({
          ui: { output: 'output :-one', buttons: 'button' },
          events: [
            { target: 'buttons', event: 'click', handler: 'press' },
            { target: 'buttons', event: 'mouseenter', handler: 'hover' },
            { target: 'input', event: ['focus', 'enter'], handler: 'field' },
            { target: 'a[href]', event: 'click', handler: 'link', options: { prevent: true, stop: true } },
            { target: 'document', event: 'keydown.escape keydown.ctrl+k', handler: 'key' },
            { target: 'this', event: 'show.bs.modal turbo:load', handler: 'first', options: { once: true } },
            { target: 'outside', event: 'pointerdown', handler: 'away' },
            { target: 'window', event: 'app-ping', handler: 'ping' },
          ],
        });
      }
    }
    for (const handler of ['press', 'hover', 'field', 'link', 'key', 'first', 'away', 'ping']) {
      Sample.prototype[handler] = function (event) {
        calls.push([handler, event.currentTarget]);
        if (handler === 'press') this.afterPress?.(event);
      };
    }
    return register(Sample);
  });

  it('hears a shadow root that was attached after the connect, as the parser does', async () => {
    const heard = [];
    class Declared extends Component {
      constructor() {
        super({ events: [{ target: 'b', event: 'click', handler: () => heard.push('b') }] });
      }
    }
    const root = insert('<x-x></x-x>', register(Declared)).firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = '<b></b>';
    await settled();
    root.firstChild.click();
    expect(heard).to.eql(['b']);
  });

  it('names an unknown handler and an unknown state reaction, for each element', async () => {
    const errors = captureErrors();
    const name = register(
      class extends Component {
        constructor() {
          super({
            events: [{ target: 'this', event: 'click', handler: 'ad' }],
            reactions: { count: ['shw'] },
          });
        }
      },
    );
    insert('<x-x></x-x><x-x id="b"></x-x>', name).firstChild.click();
    await settled();
    expect(errors.map((error) => error.split('. ')[0])).to.eql([
      `<${name}> ad (click on this): there is no method "ad"`,
      `<${name}> reactions.count: there is no method "shw"`,
      `<${name}#b> ad (click on this): there is no method "ad"`,
      `<${name}#b> reactions.count: there is no method "shw"`,
    ]);
  });

  for (const [filter, key, init, expected] of [
    ['Enter', 'Enter', {}, true],
    ['esc', 'Escape', {}, true],
    ['space', ' ', {}, true],
    ['space', ' ', { shiftKey: true }, false],
    ['up', 'ArrowUp', {}, true],
    ['shift+tab', 'Tab', { shiftKey: true }, true],
    ['shift+tab', 'Tab', {}, false],
    ['meta+shift+p', 'P', { metaKey: true, shiftKey: true }, true],
    ['ctrl++', '+', { ctrlKey: true, shiftKey: true }, true],
    ['?', '?', { shiftKey: true }, true],
    ['.', '.', {}, true],
    ['a', 'A', { shiftKey: true }, false],
    ['ж', 'ж', {}, true],
    ['shift', 'Shift', { shiftKey: true }, true],
    ['ctrl', 'Control', { ctrlKey: true }, true],
  ]) {
    it(`${expected ? 'passes' : 'drops'} "${key}" with ${JSON.stringify(init)} for keydown.${filter}`, async () => {
      let heard = false;
      class Keys extends Component {
        constructor() {
          super({ events: [{ target: 'this', event: `keydown.${filter}`, handler: () => (heard = true) }] });
        }
      }
      press(await mount(register(Keys)), key, init);
      expect(heard).to.equal(expected);
    });
  }
});
