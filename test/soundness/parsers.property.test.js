import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { action, BackgroundImageArea, Component, ElementsAligner, getValueObject } from 'lamella';
import { applyDecorators } from 'lamella/decorators';
import { captureConsole, captureErrors, insert, mount, register } from '../support/elements.js';
import { check, PROTOTYPE_KEYS, textOf, withOptions } from './support.js';

describe('any text', () => {
  let reported, logged, prototypes;
  const listPrototypes = () =>
    [Object, Array, Function, Component].map(({ prototype }) => Reflect.ownKeys(prototype));

  beforeEach(() => {
    reported = captureErrors();
    logged = captureConsole('error');
    captureConsole('warn');
    prototypes = listPrototypes();
  });

  afterEach(() => {
    expect(reported).to.eql([]);
    expect(listPrototypes()).to.eql(prototypes);
  });

  describe('in an attribute', () => {
    const name = register(
      withOptions({ props: { size: 7, label: '', open: false, data: { defaultValue: ['default'] } } }),
    );

    /** The prop's value for the text, and whether the text was refused by tag and attribute. */
    function read(attribute, text) {
      const element = document.createElement(name);
      element.setAttribute(attribute, text);
      const value = element[attribute];
      const lines = logged.splice(0);
      expect(lines.length).to.be.at.most(1);
      for (const line of lines) expect(line).to.include(`<${name}> ${attribute}=`);
      return { value, refused: lines.length > 0 };
    }

    it('is a number that is all of the text, or else the default with one report', () =>
      check(textOf(...'0159.,+-eEx_ \t\n\u00a0', 'px', 'Infinity', 'NaN', '0b', '0o'), (text) => {
        // Each alone reads too much: `Number` takes "" and "0x1", and `parseFloat` takes "5px".
        const whole = Number(text) === parseFloat(text) && !/[xbo]/i.test(text);
        expect(read('size', text)).to.eql(
          whole ? { value: Number(text), refused: false } : { value: 7, refused: true },
        );
      }));

    it('gives back any number that was written to it', () =>
      check(fc.double({ noNaN: true }), (number) => {
        expect(read('size', ` ${number}\n`).value === number).to.equal(true);
      }));

    it('is JSON, or else the default with one report', () =>
      check(
        fc.oneof(
          fc.json(),
          textOf(...'{}[]":,1', 'null'),
          PROTOTYPE_KEYS.map((key) => `{"${key}":{"prototype":{"a":1},"a":1}}`),
        ),
        (text) => {
          const { value, refused } = read('data', text);
          if (refused) expect(() => JSON.parse(text)).to.throw(SyntaxError);
          expect(JSON.stringify(value)).to.equal(JSON.stringify(refused ? ['default'] : JSON.parse(text)));
          expect({}.a).to.equal(undefined);
        },
      ));

    it('is a string as it stands, and a boolean by being there', () =>
      check(textOf('<b>', '&amp;', '"', ' ', 'false', '0'), (text) => {
        expect([read('label', text).value, read('open', text).value]).to.eql([text, true]);
      }));
  });

  describe('as a key filter', () => {
    const MODIFIERS = ['ctrl', 'alt', 'meta', 'shift'];

    function listenFor(filter) {
      const calls = [];
      const events = [{ event: `keydown.${filter}`, target: 'this', handler: ({ key }) => calls.push(key) }];
      const element = insert('<x-x></x-x>', register(withOptions({ events }))).firstChild;
      function press(key, held = []) {
        const flags = Object.fromEntries(held.map((modifier) => [`${modifier}Key`, true]));
        element.dispatchEvent(new KeyboardEvent('keydown', { key, ...flags }));
        return calls.splice(0).length;
      }
      return { element, press };
    }

    it('is taken or refused by name, and never passes another key', () =>
      check(textOf(...MODIFIERS, ...'++.k?', 'esc', 'up'), (text) => {
        const filter = text.replace(/\s/g, '');
        const { element, press } = listenFor(filter);
        for (const message of reported.splice(0)) {
          expect(message).to.include(`<${element.localName}>`).and.include('is not a key filter');
        }
        expect(press('F13') + press(undefined)).to.equal(0);
      }));

    it('passes its key with exactly its modifiers, in any order and case', () => {
      const keys = fc.constantFrom('k', 'é', 'ж', 'Enter', 'Escape', 'ArrowUp', 'F2');
      const modifiers = fc.shuffledSubarray(MODIFIERS);
      return check(fc.tuple(keys, modifiers, modifiers, fc.boolean()), ([key, wanted, held, upper]) => {
        const filter = [...wanted, key].join('+');
        const { press } = listenFor(upper ? filter.toUpperCase() : filter);
        expect(press(key, wanted)).to.equal(1);
        expect(press(key, held)).to.equal(`${held.toSorted()}` === `${wanted.toSorted()}` ? 1 : 0);
      });
    });
  });

  describe('in data-action', () => {
    const calls = [];
    class Target extends Component {
      add() {
        calls.push('add');
      }
      unmarked() {
        calls.push('unmarked');
      }
    }
    applyDecorators(Target, { add: [action] });
    const name = register(Target);

    it('calls the marked method once for each well-formed action, and nothing else', async () => {
      const element = await mount(name, '<x-x><button></button></x-x>');
      const good = `click->${name}#add`;
      const methods = ['add', 'unmarked', 'remove'];
      const text = textOf(
        ...' \n#.+',
        '->',
        'click',
        'keydown.',
        name,
        `click->${name}#`,
        ` ${good} `,
        ...methods,
      );
      await check(text, async (attribute) => {
        element.firstChild.dataset.action = attribute;
        await null;
        element.firstChild.click();
        expect(calls.splice(0)).to.eql(attribute.split(/\s/).flatMap((word) => (word === good ? 'add' : [])));
        expect([element.isConnected, element.childNodes.length]).to.eql([true, 1]);
        for (const line of logged.splice(0)) expect(line).to.include(`<${name}> data-action=`);
      });
    });
  });

  describe('as a ui selector', () => {
    const selectors = textOf(
      'b',
      'i',
      '.a',
      ' ',
      ',',
      '>',
      '*',
      ':not(',
      ')',
      '[',
      ']',
      '"',
      '\\',
      ':-one',
      ':scope',
    );

    it('finds what the browser finds, or is refused by name and finds nothing', () =>
      check(fc.tuple(selectors, fc.constantFrom('', ' :-one', '\n:-one ')), ([text, suffix]) => {
        // The suffix counts once, and space that a backslash escapes is another matter.
        fc.pre(!/(:-one|\\)\s*$/.test(text));
        const name = register(withOptions({ ui: { found: text + suffix } }));
        const element = insert('<x-x><b class="a"><i></i></b><b></b></x-x>', name).firstChild;
        let matches = [];
        try {
          matches = [...element.querySelectorAll(text.trim() + (suffix && ' '))];
        } catch {
          expect(reported.shift()).to.include(`<${name}> ui.found`).and.include('not a valid CSS selector');
        }
        if (suffix) expect(element.ui.found).to.equal(matches[0] ?? null);
        else expect(element.ui.found).to.have.ordered.members(matches);
        expect(reported).to.eql([]);
      }));
  });

  describe('as a style value', () => {
    class Styled extends Component.with(BackgroundImageArea, ElementsAligner) {
      static properties = { tint: { fieldType: 'String' } };
    }
    const name = register(Styled);
    const values = textOf(
      ...`;:{}()[]"'\\ \n1`,
      ...[
        '/*',
        '*/',
        '!important',
        'url(',
        'var(--a',
        'calc(',
        'red',
        'px',
        'order:9',
        '--b:1',
        '</style><b>',
        '<!--',
      ],
    );

    /** The declarations that the element's markup gives when it is read again, with one more at the end. */
    function reread(element) {
      const { style } = document.createElement('p');
      style.cssText = `${element.getAttribute('style') ?? ''};opacity:0.5`;
      expect(style.opacity).to.equal('0.5');
      expect([...style].filter((property) => style.getPropertyPriority(property))).to.eql([]);
      expect(element.childNodes.length).to.equal(0);
      return [...style].filter((property) => property !== 'opacity');
    }

    for (const [attribute, allowed] of Object.entries({
      tint: /^--tint$/,
      'border-width': /^(--)?border-(\w+-)?(width|style)$/,
      'border-color': /^(--)?border-(\w+-)?color$/,
      gap: /^(--|row-|column-)?gap$/,
      'background-image': /^(--)?background-image$/,
    })) {
      it(`of ${attribute} sets nothing else, and swallows nothing after it`, () => {
        // Hidden, so that no image is asked for.
        const box = Object.assign(insert(), { hidden: true });
        return check(values, async (text) => {
          const element = document.createElement(name);
          element.setAttribute(attribute, text);
          box.replaceChildren(element);
          await element.updateComplete;
          const properties = reread(element);
          for (const property of properties) expect(property).to.match(allowed);
          const lines = logged.splice(0);
          expect(lines.length).to.be.at.most(properties.length ? 0 : 1);
          for (const line of lines) expect(line).to.include(`<${name}> ${attribute}=`);
        });
      });
    }

    it('given to setElementProp sets nothing else', () =>
      check(values, (text) => {
        const element = document.createElement(name);
        element.setElementProp('tint', text);
        for (const property of reread(element)) expect(property).to.equal('--tint');
      }));

    it('is split into the number and the unit that it begins and ends with, or has no number', () =>
      check(textOf(...'019.+-e% ', 'px', 'ms'), (text) => {
        const { num, unit } = getValueObject(text);
        const trimmed = text.trim();
        if (Number.isNaN(num)) expect(unit).to.equal('');
        else expect([parseFloat(trimmed), trimmed.endsWith(unit)]).to.eql([num, true]);
      }));
  });
});
