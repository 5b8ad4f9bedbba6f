import { expect, fixture } from '@open-wc/testing';
import { Component, Stateful, define, html, prop, tag, uiElement, uiEvent } from 'lamella';
import { Configurable, Middleware, Settings, createMixin, mergeClasses } from 'lamella/compose';
import { mixin, supplement, talents, traits } from 'lamella/compose';
import { applyDecorators, bindAll, debounce, throttle, wrapClass } from 'lamella/decorators';
import { newTag, useClock } from '../decorators/support.js';

function mount(Class, attributes = '') {
  const name = newTag();
  define(name, Class);
  return fixture(`<${name} ${attributes}><button></button></${name}>`);
}

class Shouts {
  shout() {
    return this.getAttribute('word').toUpperCase();
  }
}

describe('composition on a Component', () => {
  it('stacks a mixin that uses decorators', async () => {
    const Counts = createMixin(
      (Base) => {
        class Counting extends Base {
          @prop accessor stepSize = 1;
          @uiElement('button') accessor button;
          total = 0;
          @uiEvent('button', 'click')
          add() {
            this.total += this.stepSize;
          }
        }
        return Counting;
      },
      { requires: [Stateful] },
    );
    const element = await mount(class extends Component.with(Counts) {}, 'step-size="5"');
    element.button.click();
    expect([element.total, element instanceof Counts]).to.eql([5, true]);
  });

  it('takes traits, a partial class and talents', async () => {
    @traits(Shouts)
    class WithTrait extends Component {}
    const elements = [
      await mount(WithTrait, 'word="a"'),
      await mount(supplement(class extends Component {}, Shouts), 'word="b"'),
      talents(await mount(class extends Component {}, 'word="c"'), Shouts),
    ];
    expect(elements.map((element) => element.shout())).to.eql(['A', 'B', 'C']);
    expect(Component.prototype).not.to.have.property('shout');
  });

  it('takes a trait that extends Component without copying Component', async () => {
    class Typed extends Component {
      extra() {}
    }
    const Class = traits(Typed)(class extends Component {});
    expect(Reflect.ownKeys(Class.prototype)).to.eql(['constructor', 'extra']);
    expect((await mount(Class)).hasUpdated).to.equal(true);
  });

  it('refuses to copy from a defined element', async () => {
    class Defined extends Component {}
    await mount(Defined);
    expect(() => traits(Defined)(class Card extends Component {})).to.throw(
      /Card: Defined is a Lit element.*mixin/,
    );
  });

  it("runs a mixed-in lifecycle method after Lit's", async () => {
    @mixin({
      connectedCallback() {
        this.hadRoot = !!this.renderRoot;
      },
    })
    class Card extends Component {
      render() {
        return html`text`;
      }
    }
    const element = await mount(Card);
    expect([element.hadRoot, element.shadowRoot.textContent]).to.eql([true, 'text']);
  });

  it('is the real parent of a merged class', async () => {
    class Clicks {
      clicks = 0;
      constructor() {
        this.addEventListener('click', () => this.clicks++);
      }
    }
    const element = await mount(class extends mergeClasses(Component, Shouts, Clicks) {}, 'word="a"');
    element.click();
    expect([element.shout(), element.clicks]).to.eql(['A', 1]);
  });

  it('takes the ready-made mixins', async () => {
    class Card extends Component.with(Configurable, Settings, Middleware) {
      @prop accessor size = 1;
    }
    const element = await mount(Card);
    await element.use((size) => element.configure({ size }).set('done', true)).handle(3);
    await element.updateComplete;
    expect([element.getAttribute('size'), element.get('done')]).to.eql(['3', true]);
  });

  it('keeps its props and lifecycle under wrapClass and bindAll', async () => {
    let made = 0;
    @bindAll
    class Card extends Component {
      @prop accessor size = 1;
      connectedCallback() {
        super.connectedCallback();
        this.connected = true;
      }
    }
    const element = await mount(
      wrapClass(Card, (construct) => (made++, construct())),
      'size="2"',
    );
    expect([made, element.size, element.connected]).to.eql([1, 2, true]);
  });
});

describe('timing decorators on a Component', () => {
  const clock = useClock();
  const classes = {
    '@uiEvent above @debounce': () => {
      class Form extends Component {
        saves = 0;
        @uiEvent('button', 'click')
        @debounce(10)
        save() {
          this.saves++;
        }
      }
      return Form;
    },
    '@debounce above @uiEvent': () => {
      class Form extends Component {
        saves = 0;
        @debounce(10)
        @uiEvent('button', 'click')
        save() {
          this.saves++;
        }
      }
      return Form;
    },
    applyDecorators: () => {
      class Form extends Component {
        saves = 0;
        save() {
          this.saves++;
        }
      }
      return applyDecorators(Form, { save: [uiEvent('button', 'click'), throttle(10, { leading: false })] });
    },
  };

  for (const [name, make] of Object.entries(classes)) {
    it(`${name} runs once for a burst, leaves no timer on removal, and works again after`, async () => {
      const tagName = newTag();
      define(tagName, make());
      const element = document.body.appendChild(document.createElement(tagName));
      const button = element.appendChild(document.createElement('button'));
      const burst = async () => {
        await clock.pass(100);
        button.click();
        button.click();
      };
      await burst();
      clock.tick(10);
      expect(element.saves).to.equal(1);

      await burst();
      expect(clock.count()).to.equal(1);
      element.remove();
      expect(clock.count()).to.equal(0);

      document.body.append(element);
      await burst();
      clock.tick(10);
      await burst();
      element.remove();
      clock.tick(10);
      expect(element.saves).to.equal(2);
    });
  }
});

describe('applyDecorators on a Component', () => {
  it('declares props, ui elements and the tag with no compiler', async () => {
    const name = newTag();
    class Card extends Component {
      stepSize = 1;
      title = 'none';
    }
    applyDecorators(Card, { stepSize: [prop], title: [prop()], button: [uiElement('button')] }, [tag(name)]);
    const element = await fixture(`<${name} step-size="4"><button></button></${name}>`);
    expect([element.stepSize, element.title, element.button.localName]).to.eql([4, 'none', 'button']);
  });
});
