import { expect } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { Component, select, tag, uiElement, uiEvent, whileConnected } from 'lamella';
import { createStore } from 'lamella/store';
import { captureConsole, mount, newTag, register } from '../support/elements.js';

async function warningsOf(Class) {
  const warnings = captureConsole('warn');
  await mount(register(Class), '<x-x></x-x><x-x></x-x>');
  // An element that never renders gets a warning from Lit too.
  return warnings.filter((text) => !text.includes('lit.dev/msg'));
}

function expectOne(warnings, fix) {
  expect(warnings).to.have.length(1);
  expect(warnings[0]).to.include(fix);
}

for (const Base of [Component, LitElement]) {
  describe(`a first mistake on ${Base.name}`, () => {
    function listening(target, events) {
      class Panel extends Base {
        @uiElement('.go') accessor submit;

        @uiEvent(target, events)
        press() {}

        render() {
          return html`<button class="go add-one" id="save"></button>`;
        }
      }
      return Panel;
    }

    for (const [target, events, fix] of [
      ['.go', 'clik', '"click"?'],
      ['.go', 'onclick', '"click"?'],
      ['this', 'onChange', '"change"?'],
      ['.go', 'onexit', '"exit"?'],
      ['.go', 'doubleclick', '"dblclick"?'],
      ['.go', 'keyDown', '"keydown"?'],
      ['.go', 'keydown.entr', '"keydown.enter"?'],
      ['document', 'keydown.ctrl+return', '"keydown.ctrl+enter"?'],
      ['.go', 'click.prevent', '{ prevent: true }'],
      ['this', 'resize@window', '@uiEvent("window", "resize")'],
      ['.go', 'click, keydown', 'no commas'],
      ['go', 'click', '".go"?'],
      ['add-one', 'click', '".add-one"?'],
      ['save', 'click', '"#save"?'],
      ['click', '.go', '@uiEvent(".go", "click")'],
      ['click', 'submit', '@uiEvent("submit", "click")'],
      ['keydown.enter', 'document', '@uiEvent("document", "keydown.enter")'],
      ['input', '.field', '@uiEvent(".field", "input")'],
    ]) {
      it(`says the fix for @uiEvent('${target}', '${events}')`, async () => {
        expectOne(await warningsOf(listening(target, events)), fix);
      });
    }

    it('says nothing of custom events, rare keys and selectors that match nothing yet', async () => {
      const events =
        'changed pick tick clock drag-start item:click click.menu online keydown.f2 keydown.audiovolumeup keydown.up';
      for (const target of ['submit', 'input', 'select', '.later', 'later-tag', 'window']) {
        expect(await warningsOf(listening(target, events))).to.eql([]);
      }
    });

    it('names the selector that a ui element was meant to have', async () => {
      class Panel extends Base {
        @uiElement('go') accessor button;
        render() {
          return html`<button class="go"></button>`;
        }
      }
      expectOne(await warningsOf(Panel), '".go"?');
    });

    it('says that connectedCallback needs super', async () => {
      class Panel extends Base {
        @uiEvent('this', 'click') press() {}
        connectedCallback() {
          this.title = 'Connected';
        }
      }
      expectOne(await warningsOf(Panel), 'Call super.connectedCallback()');
    });

    it('warns of an assignment to a @select field, and not of a change in the store', async () => {
      const warnings = captureConsole('warn');
      const store = createStore((count = 0, { type }) => (type === 'add' ? count + 1 : count));
      class Panel extends Base {
        @select(store, (count) => count) accessor count;
      }
      const element = await mount(register(Panel), '<x-x></x-x><x-x></x-x>');
      store.dispatch({ type: 'add' });
      document.body.appendChild(element).remove();
      expect([element.count, warnings]).to.eql([1, []]);
      element.count = 5;
      element.count = 6;
      expectOne(warnings, 'Dispatch an action');
      expect(element.count).to.equal(6);
    });
  });
}

describe('a habit from another library', () => {
  // prettier-ignore
  for (const [fix, Class] of [
    ['super.disconnectedCallback()', class extends Component { disconnectedCallback() {} }],
    ['super.attributeChangedCallback(', class extends Component { attributeChangedCallback() {} }],
    ['rename your method', class extends Component { update() {} }],
    ['Use afterComponentRender()', class extends Component { onComponentInitialized() {} }],
    ['Use @whileConnected', class extends Component { destroyComponent() {} }],
    ['or @whileConnected', class extends Component { componentDidMount() {} }],
    ['Use connectedCallback()', class extends Component { connectedCallBack() {} }],
    ['Use @uiElement', class extends Component { static targets = ['name']; greet() { return this.nameTarget; } }],
  ]) {
    it(`is answered with "${fix}"`, async () => expectOne(await warningsOf(Class), fix));
  }

  it('is not suspected where the class calls super, or uses the method itself', async () => {
    class Panel extends Component {
      async connectedCallback() {
        super.connectedCallback();
      }
      disconnectedCallback() {
        super.disconnectedCallback();
        this.destroyComponent();
      }
      destroyComponent() {}
      @whileConnected componentDidMount() {}
    }
    expect(await warningsOf(Panel)).to.eql([]);
  });

  it('says that @tag ignores "extends"', () => {
    const warnings = captureConsole('warn');
    // @ts-expect-error It takes no options.
    @tag(newTag(), { extends: 'button' })
    class Fancy extends Component {}
    expectOne(warnings, 'Put the <button> inside');
  });
});

describe('a renderingTemplate that gives null', () => {
  class Late extends Component {
    calls = 0;
    result = null;
    renderingTemplate() {
      this.calls++;
      return this.result;
    }
    show(result) {
      this.result = result;
      this.renderComponent();
      return this.textContent;
    }
  }
  const name = register(Late);

  for (const result of [html`<i>Own</i>`, '<i>Own</i>']) {
    it(`leaves the server's children until it first gives a template ${typeof result}`, async () => {
      const element = await mount(name, '<x-x><b>Server</b></x-x>');
      expect(element.innerHTML).to.equal('<b>Server</b>');
      expect([undefined, result, null].map((each) => element.show(each))).to.eql(['Server', 'Own', '']);
      expect(element.calls).to.equal(4);
    });
  }

  it("does not take a clone's copied rendering for the server's", async () => {
    const element = await mount(name);
    element.show(html`<i>Own</i>`);
    const clone = element.parentNode.appendChild(element.cloneNode(true));
    await clone.updateComplete;
    expect(clone.textContent).to.equal('');
  });
});
