import { expect } from '@open-wc/testing';
import { Component, describe as describeElement, html, mediaQuery, prop, tag } from 'lamella';
import { LitElement } from 'lit';
import { describeOnBases } from '../../support/bases.js';
import { frameDocument, insert, mount, newTag, register, settled } from '../../support/elements.js';

describeOnBases('@prop on a getter and setter', (Base) => {
  let seen;
  beforeEach(() => (seen = []));
  const reactions = [(...args) => seen.push(args)];

  for (const way of ['@tag', 'define']) {
    const classes = {
      getter(name) {
        const registered = way === '@tag' ? tag(name) : () => {};
        @registered
        class Meter extends Base {
          #level = 1;
          @prop({ reactions }) get level() {
            return this.#level;
          }
          set level(value) {
            this.#level = Math.min(value, 10);
          }
        }
        if (way === 'define') customElements.define(name, Meter);
        return name;
      },
      setter(name) {
        const registered = way === '@tag' ? tag(name) : () => {};
        @registered
        class Meter extends Base {
          #level = 1;
          @prop({ reactions }) set level(value) {
            this.#level = Math.min(value, 10);
          }
          get level() {
            return this.#level;
          }
        }
        if (way === 'define') customElements.define(name, Meter);
        return name;
      },
    };

    for (const [half, make] of Object.entries(classes)) {
      describe(`on the ${half}, under ${way}`, () => {
        it('passes the attribute through the setter, and goes back to the default', async () => {
          const element = await mount(make(newTag()), '<x-x level="50"></x-x>');
          expect([element.level, element.getAttribute('level')]).to.eql([10, '50']);
          element.removeAttribute('level');
          await element.updateComplete;
          expect([element.level, element.hasAttribute('level'), seen]).to.eql([1, false, [[1, 10]]]);
        });

        it('reflects and reacts to what the getter gives', async () => {
          const element = await mount(make(newTag()));
          expect(element.getAttributeNames()).to.eql([]);
          element.level = 50;
          expect(element.level).to.equal(10);
          await element.updateComplete;
          element.level = '60';
          expect(element.isUpdatePending).to.equal(false);
          expect([element.getAttribute('level'), seen]).to.eql(['10', [[10, 1]]]);
        });

        it('takes a value from before the upgrade or the connect', async () => {
          const name = newTag();
          const early = Object.assign(insert('<x-x level="2"></x-x>', name).firstChild, { level: 50 });
          const made = Object.assign(document.createElement(make(name)), { level: 50 });
          expect(made.level).to.equal(10);
          insert().append(made);
          await settled();
          for (const element of [early, made]) {
            expect([element.level, element.getAttribute('level')]).to.eql([10, '10']);
            element.level = undefined;
            expect(element.level).to.equal(1);
          }
          expect(describeElement(name).properties.level).to.include({ type: 'number', value: 1 });
        });
      });
    }
  }
});

describeOnBases("Lit's options for a property", (Base) => {
  /** Runs `script` on a Lit property and on a prop with the same options, and expects the same log. */
  async function compare(options, initial, markup, script) {
    async function run(Parent) {
      const log = [];
      class Sample extends Parent {
        updated(changed) {
          log.push(['updated', changed.has('item'), changed.get('item')]);
        }
      }
      const element = await mount(register(Sample), markup);
      const look = async () => {
        await element.updateComplete;
        log.push([element.item, element.outerHTML.replaceAll(element.localName, '')]);
      };
      log.length = 0;
      await look();
      await script(element, look);
      return log;
    }
    class Lit extends LitElement {
      static properties = { item: { ...options, reflect: true, useDefault: true } };
      constructor() {
        super();
        this.item = initial;
      }
    }
    class Ours extends Base {
      @prop(options) accessor item = initial;
    }
    const expected = await run(Lit);
    expect(await run(Ours)).to.eql(expected);
    return expected;
  }

  async function useBothWays(element, look, value, attribute = 'item') {
    element.item = value;
    await look();
    element.setAttribute(attribute, 'x y');
    await look();
    element.removeAttribute(attribute);
    await look();
  }

  it('converter, as an object', async () => {
    const converter = {
      gap: ' ',
      fromAttribute(text, type) {
        return text && [type === Array, ...text.split(this.gap)];
      },
      toAttribute: (list, type) => list.join(type === Array ? ' ' : '?'),
    };
    const log = await compare({ converter, type: Array }, [], '<x-x item="a b"></x-x>', (element, look) =>
      useBothWays(element, look, ['c', 'd']),
    );
    expect(log[0][0]).to.eql([true, 'a', 'b']);
  });

  it('converter, as a function, which also hears of a removal', () =>
    compare(
      { converter: (text) => text?.toUpperCase() ?? 'gone' },
      'none',
      '<x-x item="a"></x-x>',
      (element, look) => useBothWays(element, look, 'b'),
    ));

  it('converter, with a toAttribute that removes the attribute', () =>
    compare(
      { converter: { toAttribute: (value) => (value === 'off' ? null : value) } },
      'none',
      '<x-x item="a"></x-x>',
      (element, look) => useBothWays(element, look, 'off'),
    ));

  it('attribute, as a name', () =>
    compare({ attribute: 'data-item' }, 'none', '<x-x data-item="a" item="no"></x-x>', (element, look) =>
      useBothWays(element, look, 'b', 'data-item'),
    ));

  it('attribute: false', () =>
    compare({ attribute: false }, 'none', '<x-x item="a"></x-x>', (element, look) =>
      useBothWays(element, look, 'b'),
    ));

  it('hasChanged, that refuses small steps', () =>
    compare(
      { type: Number, hasChanged: (value, previous) => !(Math.abs(value - previous) < 5) },
      0,
      '<x-x></x-x>',
      async (element, look) => {
        for (element.item of [2, 20, 21]) await look();
        element.setAttribute('item', '22');
        await look();
      },
    ));

  it('hasChanged, that takes the same list for a new one, also for the reactions', async () => {
    const seen = [];
    class List extends Base {
      @prop({ hasChanged: () => true, reactions: [(items) => seen.push(items.length)] }) accessor items = [];
    }
    const element = await mount(register(List));
    const { items } = element;
    items.push(1);
    element.items = items;
    await element.updateComplete;
    element.requestUpdate();
    await element.updateComplete;
    expect(seen).to.eql([1]);
  });
});

describeOnBases('a prop that is set during an update', (Base) => {
  for (const hook of [
    'shouldUpdate',
    'willUpdate',
    'hostUpdate',
    'update',
    'render',
    'hostUpdated',
    'updated',
  ]) {
    it(`reflects when a Lit property does, from ${hook}`, async () => {
      async function run(Parent) {
        const log = [];
        class Sample extends Parent {
          static enabledWarnings = [];
          constructor() {
            super();
            this.addController({
              hostUpdate: () => this.at('hostUpdate'),
              hostUpdated: () => this.at('hostUpdated'),
            });
          }
          at(now) {
            if (now === hook) this.full = this.n > 2;
          }
          shouldUpdate() {
            this.at('shouldUpdate');
            return true;
          }
          willUpdate() {
            this.at('willUpdate');
          }
          update(changed) {
            this.at('update');
            super.update(changed);
          }
          render() {
            this.at('render');
          }
          updated() {
            this.at('updated');
            log.push([this.getAttribute('n'), this.hasAttribute('full')]);
          }
        }
        const element = await mount(register(Sample), '<x-x n="1"></x-x>');
        for (element.n of [3, 0]) {
          log.push(await element.updateComplete, element.hasAttribute('full'));
          await settled();
        }
        return log;
      }
      class Lit extends LitElement {
        static properties = { n: { type: Number, reflect: true }, full: { type: Boolean, reflect: true } };
        constructor() {
          super();
          this.full = false;
        }
      }
      class Ours extends Base {
        @prop accessor n = 0;
        @prop accessor full = false;
      }
      const expected = await run(Lit);
      expect(expected).to.deep.include(['3', true]);
      expect(await run(Ours)).to.eql(expected);
    });
  }
});

describe('the first update after a media query matches', () => {
  it('has all that changed meanwhile, each with the value that the last update saw', async () => {
    const seen = [];
    @mediaQuery('(min-width: 400px)')
    class Wide extends Component {
      static properties = { lits: {} };
      @prop accessor count = 0;
      willUpdate(changed) {
        seen.push(Object.fromEntries(changed));
      }
      render() {
        return html`${this.count}`;
      }
    }
    class Picky extends Wide {
      shouldUpdate(changed) {
        return changed.size > 0 && super.shouldUpdate(changed);
      }
    }
    const view = (await frameDocument()).defaultView;
    const element = view.document.body.appendChild(document.createElement(register(Picky)));
    async function resize(width) {
      const list = view.matchMedia('(min-width: 400px)');
      const changed = new Promise((resolve) => list.addEventListener('change', resolve));
      view.frameElement.width = width;
      await changed;
      await settled();
    }
    await settled();
    await resize(500);
    await resize(300);
    for (element.count of [1, 2]) await settled();
    element.lits = 'a';
    await resize(500);
    element.lits = 'b';
    await settled();
    expect(seen).to.eql([{ count: undefined }, { count: 0, lits: undefined }, { lits: 'a' }]);
  });
});
