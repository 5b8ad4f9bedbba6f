import { expect } from '@open-wc/testing';
import { createMixin, html, prop, tag, uiElement, uiElements, uiEvent } from 'lamella';
import { describeOnBases } from '../../support/bases.js';
import {
  captureErrors,
  insert,
  mount,
  newTag,
  register,
  settled,
  trackListeners,
} from '../../support/elements.js';
import { press, uiCases } from './ui-cases.js';

describeOnBases('@uiElement, @uiElements and @uiEvent', (Base) => {
  uiCases((calls) => {
    const name = newTag();
    const log = (handler, event) => calls.push([handler, event.currentTarget]);
    @tag(name)
    class Sample extends Base {
      @uiElement('output') accessor output;
      @uiElements('button') accessor buttons;

      @uiEvent('buttons', 'click') press(event) {
        log('press', event);
        this.afterPress?.(event);
      }
      @uiEvent('buttons', 'mouseenter') hover(event) {
        log('hover', event);
      }
      @uiEvent('input', ['focus', 'enter']) field = (event) => log('field', event);
      @uiEvent('a[href]', 'click', { prevent: true, stop: true }) link(event) {
        log('link', event);
      }
      @uiEvent('document', 'keydown.escape')
      @uiEvent('document', 'keydown.ctrl+k')
      key(event) {
        log('key', event);
      }
      @uiEvent('this', 'show.bs.modal turbo:load', { once: true }) first(event) {
        log('first', event);
      }
      @uiEvent('outside', 'pointerdown') away(event) {
        log('away', event);
      }
      @uiEvent('window', 'app-ping') ping(event) {
        log('ping', event);
      }
    }
    return name;
  });

  it('gives ui elements as fields, before the first connect too', () => {
    @tag(newTag())
    class Card extends Base {
      @uiElement('h1') accessor heading;
      @uiElements('p') accessor lines;
    }
    const card = new Card();
    expect([card.heading, card.lines]).to.eql([null, []]);
    card.innerHTML = '<h1></h1><p></p>';
    card.heading = 'from a framework';
    expect([card.heading, card.lines]).to.eql([card.firstChild, [card.lastChild]]);
  });

  it('searches the shadow root, then the children, and hears both', async () => {
    const seen = [];
    class Both extends Base {
      @uiElement('.it') accessor first;
      @uiElements('.it') accessor all;
      @uiEvent('all', 'click change') any(event) {
        seen.push(`${event.type} ${event.currentTarget.id}`);
      }
      @uiEvent('first', 'click') only(event) {
        seen.push(`first ${event.currentTarget.id}`);
      }
      static shadowRootOptions = { mode: 'closed' };
      render() {
        return html`<div class="it" id="shadow"><slot></slot></div>`;
      }
    }
    const element = await mount(register(Both), '<x-x><b class="it" id="light"></b><i></i></x-x>');
    expect([element.first.id, element.all.map(({ id }) => id)]).to.eql(['shadow', ['shadow', 'light']]);
    element.firstChild.click();
    element.lastChild.click();
    element.first.dispatchEvent(new Event('change', { bubbles: true }));
    expect(seen).to.eql([
      'click light',
      'click shadow',
      'first shadow',
      'click shadow',
      'first shadow',
      'change shadow',
    ]);
  });

  it('takes :scope as the element, and calls capturing handlers first', async () => {
    const seen = [];
    class List extends Base {
      @uiEvent(':scope > div', 'click') bubble(event) {
        seen.push(`bubble ${event.currentTarget.id}`);
      }
      @uiEvent('div', 'click', { capture: true }) capture(event) {
        seen.push(`capture ${event.currentTarget.id}`);
      }
    }
    const element = await mount(register(List), '<x-x><div id="a"><div id="b"></div></div></x-x>');
    element.querySelector('#b').click();
    expect(seen).to.eql(['capture a', 'capture b', 'bubble a']);
  });

  it('listens passively only when every handler of the type does', async () => {
    class Scroller extends Base {
      @uiEvent('p', 'wheel touchmove', { passive: true }) look(event) {
        this.looked = event.type;
      }
      @uiEvent('p', 'touchmove') block() {}
    }
    const live = trackListeners();
    const element = await mount(register(Scroller), '<x-x><p></p></x-x>');
    expect(
      live
        .filter(({ target }) => target !== element.shadowRoot)
        .map(({ type, passive }) => [type, !!passive]),
    ).to.eql([
      ['wheel', true],
      ['touchmove', false],
    ]);
    element.firstChild.dispatchEvent(new Event('wheel'));
    expect(element.looked).to.equal('wheel');
  });

  it("calls a subclass's override once, and leaves the parent its own", async () => {
    const seen = [];
    class Parent extends Base {
      @uiEvent('this', 'click') go() {
        seen.push('parent');
      }
    }
    class Plain extends Parent {
      go() {
        seen.push('plain');
      }
    }
    class Again extends Parent {
      @uiEvent('this', 'click') go() {
        seen.push('again');
      }
    }
    for (const Class of [Plain, Again, Parent]) (await mount(register(Class))).click();
    expect(seen).to.eql(['plain', 'again', 'parent']);
  });

  it('works inside a mixin', async () => {
    const Counting = createMixin((Base) => {
      class Mixed extends Base {
        @prop accessor clicks = 0;
        @uiEvent('button', 'click') count() {
          this.clicks++;
        }
      }
      return Mixed;
    });
    const element = await mount(register(class extends Counting(Base) {}), '<x-x clicks="2"><button></x-x>');
    element.querySelector('button').click();
    expect(element.clicks).to.equal(3);
  });

  it('reports a handler that throws, and calls the next', async () => {
    const errors = captureErrors();
    class Faulty extends Base {
      @uiEvent('this', 'click') a() {
        throw new Error('first');
      }
      @uiEvent('this', 'click') b() {
        this.reached = true;
      }
    }
    const element = await mount(register(Faulty));
    element.click();
    expect([errors, element.reached]).to.eql([['first'], true]);
  });

  it('names each wrong declaration, and keeps the others working', async () => {
    const errors = captureErrors();
    class Wrong extends Base {
      @uiElement('p[') accessor broken;
      @uiElement('h1', { required: true }) accessor heading;
      @uiElements('li', { required: true, added: 'nope' }) accessor items;
      @uiEvent('>>', 'click') a() {}
      @uiEvent('this', 'keydown.crtl+k') b() {
        this.pressed = true;
      }
      @uiEvent('this', '') c() {}
      @uiEvent('li', 'click') d() {
        this.reached = true;
      }
    }
    const name = register(Wrong);
    const element = await mount(name, '<x-x><li></li></x-x>');
    element.firstChild.click();
    press(element, 'k');
    expect([element.reached, element.pressed, element.broken]).to.eql([true, undefined, null]);
    expect(errors.map((error) => error.replace(`<${name}> `, ''))).to.have.members([
      'ui.broken: "p[" is not a valid CSS selector.',
      'items: there is no method "nope". Add it, or correct the name.',
      'a (click on >>): ">>" is not a valid CSS selector.',
      'b (keydown.crtl+k on this): "keydown.crtl+k" is not a key filter. Write one like "keydown.ctrl+k".',
      'c ( on this): name an event.',
      'heading is required, but nothing matches "h1".',
    ]);
  });

  it('tells of matches that appear and go', async () => {
    const seen = [];
    class List extends Base {
      @uiElements('.item', { added: 'came', removed: (item) => seen.push(`-${item.id}`) }) accessor items;
      came(item) {
        seen.push(`+${item.id}`);
      }
    }
    const element = await mount(register(List), '<x-x><p class="item" id="a"></p><p id="b"></p></x-x>');
    element.lastChild.className = 'item';
    await settled();
    element.append(element.firstChild);
    await settled();
    element.lastChild.remove();
    await settled();
    element.remove();
    element.innerHTML = '<p class="item" id="c"></p>';
    await settled();
    expect(seen.splice(0)).to.eql(['+a', '+b', '-a', '-b']);
    insert().append(element);
    await settled();
    expect(seen).to.eql(['+c']);
  });
});
