import { expect, fixture } from '@open-wc/testing';
import { Component, ReactiveStyles, createMixin, css, define, eventHandler, html } from 'lamella';
import { initialState, prop, style, tag, template } from 'lamella';
import { LitElement } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { newTag } from '../decorators/support.js';

function mount(Class, name = newTag()) {
  define(name, Class);
  return fixture(`<${name}></${name}>`);
}
const styleOf = (element, selector = 'p') => getComputedStyle(element.shadowRoot.querySelector(selector));
const orders = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, i) => orders(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));

describe('@template, @style and @initialState', () => {
  it('work in any order, with @tag anywhere among them', async () => {
    for (const order of orders([0, 1, 2, 3])) {
      const name = newTag();
      const all = [
        tag(name),
        template((host) => html`<p>${host.state.count + host.step}</p>`),
        style(css`
          p {
            order: 3;
          }
        `),
        initialState({ count: 1 }),
      ];
      const [a, b, c, d] = order.map((index) => all[index]);
      @a
      @b
      @c
      @d
      class Counter extends Component {
        @prop accessor step = 10;
      }
      const element = await fixture(`<${name}></${name}>`);
      expect(
        [element instanceof Counter, element.shadowRoot.textContent, styleOf(element).order],
        `${order}`,
      ).to.eql([true, '11', '3']);
    }
  });

  it("give each instance its own initial state, added to the parent's", async () => {
    @initialState({ list: [], size: 1 })
    class Parent extends Component {}
    @initialState({ size: 2 })
    class Child extends Parent {}
    const [child, parent] = [await mount(Child), await mount(Parent)];
    child.state.list.push(1);
    expect([new Child().state, parent.state]).to.eql([
      { list: [], size: 2 },
      { list: [], size: 1 },
    ]);
  });

  it('add styles up in the order written, before static styles', async () => {
    @template(() => html`<p></p>`)
    @style({ p: { order: 1, zIndex: 1, flexGrow: 1 } })
    @style([
      css`
        p {
          order: 2;
          z-index: 2;
        }
      `,
    ])
    class Note extends LitElement {
      static styles = css`
        p {
          z-index: 3;
        }
      `;
    }
    const { flexGrow, order, zIndex } = styleOf(await mount(Note));
    expect([flexGrow, order, zIndex]).to.eql(['1', '2', '3']);
  });

  it('turn a style object into rules, with loose declarations on the host', async () => {
    @template(() => html`<p><b></b></p>`)
    @style({
      display: 'flex',
      color: undefined,
      '--myGap': '"a;}b"',
      '@media (min-width: 1px)': { order: 4 },
      'p:not([hidden])': { backgroundImage: 'url(data:image/gif;base64,)', '& b': { order: 5 } },
    })
    class Note extends Component {}
    const element = await mount(Note);
    const host = getComputedStyle(element);
    expect([host.display, host.order, host.getPropertyValue('--myGap'), styleOf(element, 'b').order]).to.eql([
      'flex',
      '4',
      '"a;}b"',
      '5',
    ]);
    expect(styleOf(element).backgroundImage).to.contain('image/gif;base64');
  });

  it('refuse a value that would spill into other rules', () => {
    for (const color of [
      'red; order: 1',
      'red} b{',
      'red /*',
      '"open',
      'rgb(0',
      '(]',
      'red\\',
      'url(a"b);x:")',
      'u\\72l(a"b);x:")',
    ]) {
      expect(() => style({ p: { color } })(class Note extends Component {}), color).to.throw(
        /@style on Note.*"color"/,
      );
    }
  });

  it('name the class and the fix when misused', () => {
    class Card extends Component {
      render() {}
    }
    expect(() => template(html`text`)(Card)).to.throw(/@template on Card needs a function/);
    expect(() => template(() => '')(Card)).to.throw(/@template on Card would replace its render/);
    expect(() => style('p {}')(Card)).to.throw(/@style on Card needs css/);
    expect(() => initialState(5)(Card)).to.throw(/@initialState on Card needs an object/);
    expect(() => initialState({})(class Bare extends LitElement {})).to.throw(/Bare needs local state/);
    expect(() => style({})(class Plain {})).to.throw(/Plain needs an element/);
  });

  it('warn when they come too late for elements in the page', async () => {
    const name = newTag();
    class Late extends Component {}
    await mount(Late, name);
    const [{ warn }, warnings] = [console, []];
    console.warn = (text) => warnings.push(text);
    initialState({})(Late);
    console.warn = warn;
    expect(warnings.join()).to.match(new RegExp(`<${name}>.*Write @tag above it`));
  });
});

describe('@eventHandler', () => {
  it("binds a method and passes the event's target first, also through super", () => {
    class Parent {
      @eventHandler
      pick(target, event) {
        this.seen = [target, event.type];
      }
    }
    class Child extends Parent {
      @eventHandler()
      pick(target, event) {
        super.pick(target, event);
      }
    }
    for (const object of [new Parent(), new Child()]) {
      const button = document.createElement('button');
      button.addEventListener('click', object.pick);
      button.click();
      expect(object.seen).to.eql([button, 'click']);
    }
  });
});

describe('ReactiveStyles', () => {
  function card() {
    const runs = [];
    @initialState({ big: false, size: 1, other: 0 })
    class Card extends Component.with(ReactiveStyles) {
      static reactiveStyles = {
        title: (state, props) => (runs.push(1), { order: state.big ? state.size : props.rank }),
      };
      @prop accessor rank = 7;
      render() {
        return html`<p style=${styleMap(this.styles.title)}></p>`;
      }
    }
    return { Card, runs };
  }

  it('computes an entry again only when something that it read has changed', async () => {
    const { Card, runs } = card();
    const element = await mount(Card);
    const after = async (change) => {
      change();
      await element.updateComplete;
      return [styleOf(element).order, runs.length];
    };
    expect(await after(() => element.setState({ other: 1, size: 2 }))).to.eql(['7', 1]);
    expect(await after(() => (element.rank = 8))).to.eql(['8', 2]);
    expect(await after(() => element.setState({ big: true }))).to.eql(['2', 3]);
    expect(await after(() => (element.rank = 9))).to.eql(['2', 3]);
    expect(new Card().styles.title).to.eql({ order: 7 });
  });

  it('lets subclasses and mixins add to the map', async () => {
    const { Card } = card();
    const Framed = createMixin(
      (Base) =>
        class extends Base {
          static reactiveStyles = { frame: () => ({ order: 1 }), body: () => ({ order: 1 }) };
        },
    );
    class Child extends Card.with(Framed) {
      static reactiveStyles = { body: () => ({ order: 2 }) };
    }
    expect({ ...(await mount(Child)).styles }).to.eql({
      title: { order: 7 },
      frame: { order: 1 },
      body: { order: 2 },
    });
    expect((await mount(Card)).styles).to.have.keys('title');
  });

  it('notices a key that is added when a function lists or tests the keys', async () => {
    class Card extends Component.with(ReactiveStyles) {
      static reactiveStyles = {
        all: (state) => state,
        flag: (state, props) => ({ order: +('top' in state), zIndex: +Object.hasOwn(props, 'none') }),
      };
    }
    const element = await mount(Card);
    expect({ ...element.styles }).to.eql({ all: {}, flag: { order: 0, zIndex: 0 } });
    element.setState({ top: '1px' });
    element.styles = 'text from a framework';
    expect({ ...element.styles }).to.eql({ all: { top: '1px' }, flag: { order: 1, zIndex: 0 } });
  });

  it("reads a bare LitElement's properties, and reports an entry that is no function", async () => {
    class Bare extends ReactiveStyles(LitElement) {
      static reactiveStyles = { box: (_, { id }) => ({ gridArea: id }) };
    }
    class Broken extends Bare {
      static reactiveStyles = { box: {} };
    }
    expect(Object.assign(await mount(Bare), { id: 'a' }).styles.box).to.eql({ gridArea: 'a' });
    const broken = await mount(Broken);
    expect(() => broken.styles).to.throw(/Broken\.reactiveStyles\.box must be a function/);
  });
});
