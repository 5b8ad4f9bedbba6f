// Nothing here is timed: at this size, a parser that takes quadratic time does not finish.
import { expect } from '@open-wc/testing';
import { action, BackgroundImageArea, Component, getValueObject } from 'lamella';
import { applyDecorators } from 'lamella/decorators';
import { captureConsole, captureErrors, insert, mount, register, settled } from '../support/elements.js';
import { withOptions } from './support.js';

const MEGABYTE = 1_000_000;
const huge = (piece) => piece.repeat(MEGABYTE / piece.length);

describe('a megabyte', () => {
  let reported, logged;

  beforeEach(() => {
    reported = captureErrors();
    logged = captureConsole('error');
  });

  afterEach(() => expect(reported.length).to.equal(0));

  /** Checks that each refusal was one short message. */
  function expectRefusals(lines, count) {
    expect(lines.length).to.equal(count);
    for (const line of lines.splice(0)) expect(line.length).to.be.below(1000);
  }

  it('in a number attribute is read or refused', async () => {
    const element = await mount(register(withOptions({ props: { size: 7 } })));
    const read = (text) => (element.setAttribute('size', text), element.size);
    expect([`${huge('0')}5`, `${huge(' ')}5${huge(' ')}`, `5.${huge('0')}`].map(read)).to.eql([5, 5, 5]);
    const bad = [`${huge('1')}x`, `1.${huge('1')}x`, `1e${huge('1')}x`, `1${huge(' ')}x`, huge('1.')];
    expect(bad.map(read)).to.eql([7, 7, 7, 7, 7]);
    expectRefusals(logged, 5);
  });

  it('of JSON is read or refused', async () => {
    const element = await mount(register(withOptions({ props: { data: { defaultValue: [] } } })));
    const read = (text) => (element.setAttribute('data', text), element.data.length);
    expect([`[${huge('1,')}1]`, huge('['), `"${huge('\\\\')}`].map(read)).to.eql([MEGABYTE / 2 + 1, 0, 0]);
    expectRefusals(logged, 2);
  });

  it('of key filter is read or refused', () => {
    let calls = 0;
    for (const filter of [`${huge('ctrl+')}k`, huge('+'), `${huge('k')}!`, huge('.')]) {
      const events = [{ event: `keydown.${filter}`, target: 'this', handler: () => calls++ }];
      const element = insert('<x-x></x-x>', register(withOptions({ events }))).firstChild;
      element.dispatchEvent(new KeyboardEvent('keydown', { key: 'k', ctrlKey: true }));
    }
    expect([calls, reported.splice(0).length]).to.eql([1, 3]);
  });

  it('of ui selector is read or refused', () => {
    const found = [`b${huge(' ')}:-one`, `${huge(' ')}b :-one${huge(' ')}`, huge(' :-one')].map(
      (selector) => {
        const name = register(withOptions({ ui: { found: selector } }));
        return insert('<x-x><b></b></x-x>', name).firstChild.ui.found?.localName;
      },
    );
    expect([found, reported.splice(0).length]).to.eql([['b', 'b', undefined], 1]);
  });

  describe('of data-action', () => {
    class Counter extends Component {
      count = 0;
      add() {
        this.count++;
      }
    }
    applyDecorators(Counter, { add: [action] });
    const name = register(Counter);
    const good = `click->${name}#add`;
    const numbered = (word) => Array.from({ length: MEGABYTE / 20 }, (_, index) => word(index)).join(' ');

    for (const [what, text, calls] of [
      ['space', huge(' '), 1],
      ['arrows', huge('->'), 1],
      ['hashes', `click->${huge('#')}`, 1],
      ['words', huge('a '), 1],
      ["another library's actions", huge('click->menu#open '), 1],
      ['different events', numbered((index) => `e${index}->${name}#add`), 1],
      ['actions for one event', numbered(() => good), MEGABYTE / 20 + 1],
    ]) {
      it(`with ${what} leaves the action after it working`, async () => {
        const element = await mount(name, '<x-x><button></button></x-x>');
        element.firstChild.dataset.action = `${text} ${good}`;
        await settled();
        element.firstChild.click();
        expect(element.count).to.equal(calls);
      });
    }
  });

  it('of style value is set or refused', async () => {
    const element = await mount(register(Component.with(BackgroundImageArea)), '<x-x hidden></x-x>');
    async function draw(attribute, text) {
      element.setAttribute(attribute, text);
      await element.updateComplete;
      return element.style.getPropertyValue(attribute);
    }
    expect(await draw('border-width', `${huge(' ')}2${huge(' ')}`)).to.equal('2px');
    const bad = [`${huge('1')}!`, `1${huge('e')}!`, huge('1 '), huge(';'), huge('/* '), `"${huge('\\')}`];
    for (const text of bad) expect(await draw('border-width', text)).to.equal('');
    expectRefusals(logged, bad.length);

    for (const piece of ['a-', 'a"']) {
      expect((await draw('background-image', `data:,${huge(piece)}`)).length).to.be.above(MEGABYTE);
    }
    expect((await draw('background-image', huge('a-'))).length).to.be.above(MEGABYTE);
    expect(getValueObject(`${huge('0')}5ms`)).to.eql({ num: 5, unit: 'ms' });
  });

  it('of brackets in a style value is refused', async () => {
    const element = await mount(register(class extends Component {}));
    element.setElementProp('tint', huge('('));
    expect(element.style.length).to.equal(0);
    expectRefusals(logged, 1);
  });
});
