// What the random sequences of button-twins.test.ts do not reach.
import { expect } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { ButtonControl, Component, html, prop, tag } from 'lamella';
import 'lamella/components/popup';
import 'lamella/components/state-container';
import { captureConsole, insert, mount, newTag, register, settled } from '../support/elements.js';
import { waitUntil } from '../support/wait.js';
import { BUTTON_TAGS, buttonMarkup } from './buttons.js';
import './fields.js';
import { hasNativeCommands } from './twins/kinds.js';

async function click(element) {
  const { x, y, height } = element.getBoundingClientRect();
  await sendMouse({ type: 'click', position: [Math.round(x + 8), Math.round(y + height / 2)] });
  await resetMouse();
  await settled();
}

/** Puts markup into the page. `sent` gets the event of each submission, which is cancelled. */
async function page(markup, name) {
  const box = insert(markup, name);
  const sent = [];
  box.addEventListener('submit', (event) => {
    if (event.target.method !== 'dialog') event.preventDefault();
    sent.push(event);
  });
  await settled();
  return { box, sent, get: (selector) => box.querySelector(selector) };
}

const dataOf = ({ target, submitter }) => String(new URLSearchParams(new FormData(target, submitter)));

for (const name of ['button', ...BUTTON_TAGS]) {
  describe(`a button: <${name}>`, () => {
    const sendsCommands = name !== 'button' || hasNativeCommands;
    const button = (attributes = '') => buttonMarkup(name, `id="button" ${attributes}`);

    it('is still the submitter after the event, and is disabled through it', async () => {
      const { get, sent } = await page(`<form>${button('name="a" value="1"')}</form>`);
      await click(get('#button'));
      expect(dataOf(sent[0])).to.equal('a=1');
      sent[0].target.requestSubmit(sent[0].submitter);
      sent[0].submitter.disabled = true;
      get('#button').click();
      expect(sent).to.have.length(2);
      sent[0].submitter.disabled = false;
      get('#button').click();
      expect(sent).to.have.length(3);
    });

    it('shows the errors of the fields', async () => {
      const { get, sent } = await page(`<form><shadow-field required></shadow-field>${button()}</form>`);
      await click(get('#button'));
      expect([sent.length, get('shadow-field').matches(':state(user-invalid)')]).to.eql([0, true]);
    });

    it('is the default button only where no other comes first, from any number of fields', async () => {
      const native = '<button name="by" value="native"></button>';
      const own = button('name="by" value="own"');
      const results = [];
      for (const buttons of [native + own, own + native]) {
        const { box, get, sent } = await page(`<form><input><input>${buttons}</form>`);
        get('input').focus();
        await sendKeys({ press: 'Enter' });
        results.push(...sent.map(dataOf));
        box.remove();
      }
      expect(results).to.eql(['by=native', 'by=own']);
    });

    it('closes a dialog through its form, with its value', async () => {
      const { get } = await page(
        `<dialog open><form method="dialog">${button('value="yes"')}</form></dialog>`,
      );
      get('#button').click();
      expect(get('dialog')).to.include({ open: false, returnValue: 'yes' });
    });

    it('opens and closes a dialog by commands', async function () {
      if (!sendsCommands) this.skip();
      const { get } = await page(`${button('commandfor="ask" value="yes"')}<dialog id="ask"></dialog>`);
      const seen = [];
      for (const type of ['command', 'cancel']) {
        get('dialog').addEventListener(type, ({ command = type }) => seen.push(command));
      }
      for (const command of ['show-modal', 'show-modal', 'close', 'SHOW-MODAL', 'request-close', 'unknown']) {
        get('#button').setAttribute('command', command);
        get('#button').click();
        seen.push(get('dialog').matches(':modal'));
      }
      expect([seen.join(' '), get('dialog').returnValue]).to.eql([
        'show-modal true show-modal true close false show-modal true request-close cancel false false',
        'yes',
      ]);
    });

    for (const attributes of ['commandfor="tip" command="toggle-popover"', 'popovertarget="tip"']) {
      it(`opens a popover and closes it again with ${attributes}`, async function () {
        if (!sendsCommands && attributes.includes('command')) this.skip();
        const { get } = await page(`${button(attributes)}<div id="tip" popover>Tip</div>`);
        const seen = [];
        for (let count = 0; count < 3; count++) {
          await click(get('#button'));
          seen.push(get('#tip').matches(':popover-open'));
        }
        expect(seen).to.eql([true, false, true]);
      });
    }

    it('only shows or only hides a popover when it is told so', async () => {
      const { get } = await page(`${button('popovertarget="tip"')}<div id="tip" popover="manual"></div>`);
      const seen = ['hide', 'show', 'show', 'hide'].map((action) => {
        get('#button').setAttribute('popovertargetaction', action);
        get('#button').click();
        return get('#tip').matches(':popover-open');
      });
      expect(seen).to.eql([false, true, true, false]);
    });

    it('passes on its name and its state', async () => {
      const { get } = await page(`${button('aria-label="Save" aria-describedby="hint"')}<p id="hint"></p>`);
      const host = get('#button');
      host.ariaExpanded = 'true';
      await settled();
      const spoken = (host.renderRoot ?? host).querySelector('button') ?? host;
      expect([spoken.ariaLabel, spoken.ariaDescribedByElements[0].id, spoken.ariaExpanded]).to.eql([
        'Save',
        'hint',
        'true',
      ]);
      expect(spoken.role ?? spoken.localName).to.equal('button');
    });

    it('works in the task that makes it, and takes the focus', () => {
      const form = insert(`<form><input value="a">${button('type="reset"')}</form>`).firstChild;
      form.firstChild.value = 'b';
      form.lastChild.click();
      form.lastChild.focus();
      expect([form.firstChild.value, form.lastChild.contains(document.activeElement)]).to.eql(['a', true]);
      form.lastChild.blur();
      expect(document.activeElement).to.equal(document.body);
    });

    it('works in a form in a shadow root', async () => {
      const root = insert().attachShadow({ mode: 'closed' });
      root.innerHTML = `<form><input><input>${button('name="a" value="1"')}</form>`;
      const sent = [];
      root.addEventListener('submit', (event) => (event.preventDefault(), sent.push(dataOf(event))));
      await settled();
      root.querySelector('input').focus();
      await sendKeys({ press: 'Enter' });
      await click(root.querySelector('#button'));
      expect(sent).to.eql(['a=1', 'a=1']);
    });
  });
}

describe('a ButtonControl', () => {
  it('leaves a click to another control inside it', async () => {
    const name = register(
      class extends Component.with(ButtonControl) {
        static control = '.main';
        render() {
          return html`<button class="main">Save</button><button class="more">More</button>`;
        }
      },
    );
    const { get, sent } = await page('<form><x-x></x-x></form>', name);
    await click(get(name).shadowRoot.lastElementChild);
    expect(sent).to.have.length(0);
    await click(get(name).shadowRoot.firstElementChild);
    expect(sent).to.have.length(1);
  });

  it('keeps to what a child says of itself', async () => {
    const { get, sent } = await page(
      '<form><parent-button><button name="a" value="1"></button></parent-button></form>',
    );
    get('parent-button').click();
    get('button').type = 'button';
    get('parent-button').click();
    expect(sent).to.have.length(1);
    expect(get('parent-button').innerHTML).to.equal('<button name="a" value="1" type="button"></button>');
  });

  it("keeps its class's role and the page's tabindex", async () => {
    class Toggle extends Component.with(ButtonControl) {
      internals = Object.assign(this.attachInternals(), { role: 'switch' });
    }
    const button = await mount(register(Toggle), '<x-x tabindex="-1"></x-x>');
    expect([button.role, button.tabIndex]).to.eql([null, -1]);
  });

  it('does not scroll at the space bar', async () => {
    const { get } = await page('<plain-button>Go</plain-button><div style="height: 300vh"></div>');
    let keypress;
    get('plain-button').addEventListener('keypress', (event) => (keypress = event));
    get('plain-button').focus();
    await sendKeys({ press: 'Space' });
    expect([keypress.defaultPrevented, scrollY]).to.eql([true, 0]);
  });

  it('shows nothing new to its slots when it submits', async () => {
    const { get } = await page('<form><shadow-button>Go</shadow-button></form>');
    const button = get('shadow-button');
    button.click();
    expect([button.shadowRoot.querySelector('slot').assignedElements(), button.textContent]).to.eql([
      [],
      'Go',
    ]);
  });

  it('takes properties that were set before it was defined', async () => {
    const name = newTag();
    const { get, sent } = await page('<form id="far"></form><x-x></x-x>', name);
    Object.assign(get(name), { name: 'a', value: '1', form: 'far', formNoValidate: true, labels: undefined });
    customElements.define(name, class extends Component.with(ButtonControl) {});
    get(name).click();
    expect([dataOf(sent[0]), sent[0].submitter.formNoValidate]).to.eql(['a=1', true]);
  });

  it('names the mistakes of its author and its user', async () => {
    const warnings = captureConsole('warn');
    const button = await mount('parent-button');
    expect(warnings.join()).to.include('control = "button" matches no button');
    expect(() => (button.formAction = () => {})).to.throw('formAction wanted an address');
    expect(() => {
      @tag(newTag())
      class Twice extends Component.with(ButtonControl) {
        @prop type = 'primary';
      }
    }).to.throw('"type" is a built-in member');
  });
});

describe("a ButtonControl's commands", () => {
  const stopAt = { 'nothing stops the click': null, 'the click is stopped': 'stopPropagation' };
  for (const target of ['div', 'div beside a state', 'state']) {
    for (const [when, method] of Object.entries(stopAt)) {
      it(`reach a ${target} once each when ${when}`, async () => {
        captureConsole('warn');
        const state = target === 'div' ? 'div' : register(class extends Component {});
        const name = target === 'state' ? state : 'div';
        const root = insert().attachShadow({ mode: 'open' });
        const buttons = BUTTON_TAGS.map((each) => buttonMarkup(each, 'commandfor="it"')).join('');
        root.innerHTML = `<p>${buttons}</p><${name} id="it"></${name}><${state}></${state}>`;
        if (method) root.firstChild.addEventListener('click', (event) => event[method]());
        await settled();
        let heard;
        root
          .getElementById('it')
          .addEventListener('command', ({ command, source }) => heard.push([command, source.localName]));
        for (const button of root.firstChild.children) {
          heard = [];
          for (const command of ['--toggle', '--own']) {
            button.setAttribute('command', command);
            button.click();
            await waitUntil(() => heard.some(([each]) => each === command));
            await settled();
          }
          expect(heard).to.eql([
            ['--toggle', button.localName],
            ['--own', button.localName],
          ]);
        }
      });
    }
  }
});

for (const name of BUTTON_TAGS) {
  describe(`<${name}> beside the shipped elements`, () => {
    it('opens a popup with its value, and gets the focus back', async () => {
      const { get } = await page(
        `<form>${buttonMarkup(name, 'type="button" commandfor="info" command="--toggle" value="7"')}</form>
        <lm-popup id="info" label="Info"><input></lm-popup>`,
      );
      const values = [];
      get('#info').addEventListener('enter', ({ detail }) => values.push(detail.value));
      get(name).focus();
      await sendKeys({ press: 'Enter' });
      await waitUntil(() => get('#info').contains(document.activeElement));
      await sendKeys({ press: 'Escape' });
      await waitUntil(() => get(name).contains(document.activeElement));
      expect(values).to.eql(['7']);
    });

    it('opens the container of an invalid field', async () => {
      const { get } = await page(
        `<form>${buttonMarkup(name)}<lm-state-container id="more"><input required></lm-state-container></form>`,
      );
      get(name).click();
      await waitUntil(() => get('#more').entered);
    });
  });
}
