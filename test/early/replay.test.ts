import { aTimeout, expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { action, Component, defineLazy, uiEvent } from 'lamella';
import { Menu, StateContainer } from 'lamella/components/classes';
import { LitElement } from 'lit';
import { click } from '../components/helpers.js';
import { insert, newTag } from '../support/elements.js';

// This starts the same recorder that early.js holds. The end-to-end tests run that file.
defineLazy('never-here', async () => {}, { when: 'interaction' });

/** Puts markup on the page, whose `x-x` is defined only by `define`. */
function undefinedYet(markup) {
  const name = newTag();
  const box = insert(markup, name);
  const define = (Class) => (customElements.define(name, Class), aTimeout(30));
  return { box, name, define, $: (selector) => box.querySelector(selector) };
}

function listening(Base, log) {
  return class extends Base {
    @uiEvent('button', 'click')
    @uiEvent('input', 'input change')
    note({ type, currentTarget, target }) {
      log.push(`${type} ${currentTarget.id} ${target.localName} ${currentTarget.value}`.trim());
    }

    @action act({ currentTarget }) {
      log.push(`action ${currentTarget.id}`);
    }
  };
}

describe('what a visitor did before an element was defined', () => {
  for (const Base of [Component, LitElement]) {
    it(`reaches a ${Base.name}'s handlers in order, once for each button and field`, async () => {
      const { define, $ } = undefinedYet(`<x-x><button id="a"><b>A</b></button> <input id="f">
        <span id="s" data-action="click->x-x#act">S</span></x-x>`);
      const log = [];
      await click($('#s'));
      $('#f').focus();
      await sendKeys({ type: 'hi' });
      await click($('b'));
      $('#f').blur();
      $('b').click();
      await define(listening(Base, log));
      expect(log).to.eql(['action s', 'input f input hi', 'change f input hi', 'click a b']);
    });
  }

  it("runs the page's listeners and the default action only the first time", async () => {
    const { box, define, $ } = undefinedYet('<x-x><input id="c" type="checkbox"></x-x>');
    const log = [];
    for (const type of ['click', 'change']) box.addEventListener(type, () => log.push(`page ${type}`));
    $('#c').click();
    await define(listening(Component, log));
    expect([log, $('#c').checked]).to.eql([
      ['page click', 'page change', 'input c input on', 'change c input on'],
      true,
    ]);
  });

  it("reaches a handler for 'this' and an outer element that comes later, unless it is stopped", async () => {
    const outer = newTag();
    const { define, box } = undefinedYet(
      `<${outer}><x-x><button id="go"></button><button id="stop"></button></x-x></${outer}>`,
    );
    const log = [];
    for (const button of box.querySelectorAll('button')) button.click();
    await define(
      class extends Component {
        @uiEvent('#stop', 'click', { stop: true }) halt() {}
        @uiEvent('this', 'click') note({ target, currentTarget }) {
          log.push([target.id, currentTarget === this]);
        }
      },
    );
    customElements.define(outer, listening(Component, log));
    await aTimeout(30);
    expect(log).to.eql([['go', true], 'click go button']);
  });

  it('passes through a form with a field named `contains`', async () => {
    const { define, $ } = undefinedYet(
      '<x-x><form><input name="contains"><button id="a" type="button"></button></form></x-x>',
    );
    const log = [];
    $('#a').click();
    await define(listening(Component, log));
    expect(log).to.eql(['click a button']);
  });

  it('is dropped when its target is a form that has left, with a field named `isConnected`', async () => {
    const { define, $ } = undefinedYet('<x-x><form><input name="isConnected"></form></x-x>');
    const log = [];
    $('form').click();
    $('form').remove();
    await define(
      class extends Component {
        @uiEvent('this', 'click') note() {
          log.push('click');
        }
      },
    );
    expect(log).to.eql([]);
  });

  it('is noted for a button with no target, on a page with a form named `getElementById`', async () => {
    const { define, $ } = undefinedYet(
      '<form name="getElementById"></form><x-x><button id="a" commandfor="missing"></button></x-x>',
    );
    const log = [];
    $('#a').click();
    await define(listening(Component, log));
    expect(log).to.eql(['click a button']);
  });

  it('is dropped when its target has left, or after ten seconds', async () => {
    const { define, $ } = undefinedYet('<x-x><button id="old"></button><button id="gone"></button></x-x>');
    const log = [];
    $('#old').dispatchEvent(
      Object.defineProperty(new MouseEvent('click', { bubbles: true }), 'timeStamp', {
        value: performance.now() - 10_001,
      }),
    );
    $('#gone').click();
    $('#gone').remove();
    await define(listening(Component, log));
    expect(log).to.eql([]);
  });

  it('gives way to a press that the ready element hears itself, and does not come again after a move', async () => {
    const { box, define, $ } = undefinedYet('<x-x><button id="a"></button><button id="b"></button></x-x>');
    const log = [];
    for (const id of ['#a', '#b']) $(id).click();
    const defined = define(listening(Component, log));
    $('#a').click();
    await defined;
    box.append(box.firstChild);
    await aTimeout(30);
    expect(log).to.eql(['click a button', 'click b button']);
  });
});

describe('a command for an element that was not defined', () => {
  const button = (id, target, more = '') =>
    `<button id="${id}" commandfor="${target}" command="--toggle" ${more}>Go</button>`;

  it('enters once, with its value and its button, and the last press of a group wins', async () => {
    const { box, define, $ } = undefinedYet(`${button('one', 'a')}${button('two', 'b', 'value="2"')}
      <x-x id="a" state-group="g"></x-x><x-x id="b" state-group="g"></x-x>`);
    const log = [];
    for (const type of ['enter', 'exit']) {
      box.addEventListener(
        type,
        ({ detail }) => log.push([type, detail.name, detail.value, detail.source?.id].join()),
        true,
      );
    }
    for (const id of ['#two', '#two', '#one']) await click($(id));
    let commands = 0;
    box.addEventListener('command', () => commands++, true);
    await define(class extends StateContainer {});
    expect([log.slice(), commands]).to.eql([
      ['enter,StateContainer-b,2,two', 'exit,StateContainer-b,,one', 'enter,StateContainer-a,,one'],
      0,
    ]);
  });

  it('opens a menu at the button that was pressed', async () => {
    const { define, $ } = undefinedYet(
      `${button('one', 'm')}${button('two', 'm')}<x-x id="m"><button>Cut</button></x-x>`,
    );
    $('#two').click();
    await define(class extends Menu {});
    expect([$('#m').getAttribute('aria-labelledby'), document.activeElement.textContent]).to.eql([
      'two',
      'Cut',
    ]);
  });

  it('is not sent for a cancelled click, a link that was followed, or a button that serves its form', async () => {
    const { define, $ } =
      undefinedYet(`${button('one', 'a')}<a id="two" commandfor="b" command="--enter">Go</a>
      <form onsubmit="return false">${button('three', 'c')}</form><x-x id="a"></x-x><x-x id="b"></x-x><x-x id="c"></x-x>`);
    $('#one').addEventListener('click', (event) => event.preventDefault());
    for (const id of ['#one', '#two', '#three']) $(id).click();
    await define(class extends Component {});
    expect(['#a', '#b', '#c'].map((id) => $(id).entered)).to.eql([false, false, false]);
  });
});
