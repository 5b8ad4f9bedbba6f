import { expect } from '@open-wc/testing';
import { appStore, Component, enterState, exitState, onEnter, toggleState, whenExited } from 'lamella';
import { Stateful } from 'lamella';
import { LitElement } from 'lit';
import { after, captureConsole, insert, newTag, register, settled } from '../../support/elements.js';

const name = register(class extends Component {});
const button = (command, value) =>
  `<button commandfor="a" command="--${command}" ${value === undefined ? '' : `value="${value}"`}></button>`;

/** Collects an element's changes as `enter command 42`. */
function logOf(element) {
  const log = [];
  for (const type of ['enter', 'exit']) {
    element.addEventListener(type, ({ detail }) =>
      log.push([type, detail.reason, detail.value].join(' ').trim()),
    );
  }
  return log;
}

describe("a state's value", () => {
  it('comes from a button, which is the source and stays out of JSON', () => {
    const [enter, panel] = insert(`${button('enter', 42)}<x-x id="a"></x-x>`, name).children;
    let heard;
    after(onEnter('UI-a', (detail) => (heard = detail)));
    enter.click();
    expect(heard.source === enter).to.equal(true);
    expect(JSON.stringify(heard)).to.equal('{"name":"UI-a","reason":"command","value":"42"}');
    expect(panel.getAttribute('state-value')).to.equal('42');
    panel.exitState();
    expect(panel.hasAttribute('state-value')).to.equal(false);
  });

  for (const [way, enter] of Object.entries({
    'enterState with a name': (_, value) => enterState('UI-a', 'api', value),
    'enterState with the element': (panel, value) => enterState(panel, 'api', value),
    'toggleState with a name': (_, value) => toggleState('UI-a', undefined, 'api', value),
    'toggleState with the element': (panel, value) => toggleState(panel, undefined, 'api', value),
    'the method enterState': (panel, value) => panel.enterState('api', value),
    'the method toggleState': (panel, value) => panel.toggleState(undefined, 'api', value),
    'an action': (_, value) => appStore.dispatch({ type: 'app/enterState', name: 'UI-a', value }),
  })) {
    it(`is given and replaced by ${way}, and a number becomes text`, () => {
      const panel = insert('<x-x id="a"></x-x>', name).firstChild;
      const log = logOf(panel);
      for (const value of ['<b>&', 7, '']) enter(panel, value);
      expect(log).to.eql(['enter api <b>&', 'exit replaced', 'enter api 7', 'exit replaced', 'enter api']);
      expect(panel.getAttribute('state-value')).to.equal('');
    });
  }

  it('stays when the state is entered again with the same or with none, and is never an object', () => {
    const warnings = captureConsole('warn');
    const panel = insert('<x-x id="a"></x-x>', name).firstChild;
    const log = logOf(panel);
    for (const value of ['1', '1', undefined, { id: 2 }]) panel.enterState('api', value);
    expect([log, warnings.length]).to.eql([['enter api 1'], 1]);
  });

  for (const type of ['beforeenter', 'beforeexit']) {
    it(`stays when ${type} refuses another`, () => {
      const panel = insert('<x-x id="a" entered state-value="1"></x-x>', name).firstChild;
      panel.addEventListener(type, (event) => event.preventDefault());
      panel.enterState('api', '2');
      panel.setAttribute('state-value', '3');
      expect([panel.entered, panel.getAttribute('state-value')]).to.eql([true, '1']);
    });
  }

  it('marks only its own button as expanded, and a toggle with another value goes on to that', async () => {
    const box = insert(
      `${button('toggle', 1)}${button('toggle', 2)}${button('enter')}<x-x id="a"></x-x>`,
      name,
    );
    const [one, two, , panel] = box.children;
    await settled();
    const expanded = () => [...box.querySelectorAll('button')].map((each) => each.ariaExpanded).join();
    const log = logOf(panel);
    const seen = [one, two, two].map((each) => (each.click(), expanded()));
    expect(seen).to.eql(['true,false,true', 'false,true,true', 'false,false,false']);
    expect(log).to.eql(['enter command 1', 'exit replaced', 'enter command 2', 'exit command']);
    one.click();
    two.value = '1';
    await settled();
    expect(expanded()).to.equal('true,true,true');
  });

  it('waits for an element that arrives, or is defined, later', async () => {
    const tag = newTag();
    const undefinedYet = insert(`<${tag} id="b"></${tag}>`).firstChild;
    const detached = document.createElement(name);
    enterState('UI-a', 'api', 'by name');
    enterState(undefinedYet, 'api', 'by element');
    detached.enterState('api', 'outside');
    const box = insert('<x-x id="a" state-value="old"></x-x>', name);
    const all = [box.firstChild, undefinedYet, detached];
    const logs = all.map(logOf);
    box.append(detached);
    customElements.define(tag, class extends Component {});
    await settled();
    expect(logs).to.eql([['enter api by name'], ['enter attribute by element'], ['enter attribute outside']]);
    expect(all.map((each) => each.getAttribute('state-value'))).to.eql(['by name', 'by element', 'outside']);
  });

  it('is read from markup in either order, and kept by a copy, a move and a new id', async () => {
    for (const attributes of ['entered state-value="9"', 'state-value="9" entered']) {
      const box = insert(`<x-x id="a" ${attributes}></x-x>`, name);
      const copy = box.firstChild.cloneNode();
      const log = logOf(copy);
      box.replaceChildren(copy);
      await settled();
      insert().append(copy);
      copy.id = 'b';
      await settled();
      expect(log).to.eql(['enter attribute 9', 'exit renamed', 'enter renamed 9']);
      copy.remove();
      await settled();
    }
  });

  it('follows a morph of its attribute, and does not enter again on the way out', async () => {
    const panel = insert('<x-x id="a" entered state-value="1"></x-x>', name).firstChild;
    await settled();
    const log = logOf(panel);
    panel.setAttribute('state-value', '2');
    panel.removeAttribute('state-value');
    await settled();
    expect(log.splice(0)).to.eql(['exit replaced', 'enter attribute 2', 'exit replaced', 'enter attribute']);
    panel.setAttribute('state-value', '3');
    log.length = 0;
    for (const attribute of ['state-value', 'entered']) panel.removeAttribute(attribute);
    await settled();
    expect(log).to.eql(['exit attribute']);
  });

  for (const [kind, Class] of Object.entries({
    'a prop': class extends Component {
      constructor() {
        super({ props: { stateValue: '' } });
      }
    },
    "Lit's property under another name": class extends Stateful(LitElement) {
      static properties = { own: { attribute: 'state-value' } };
    },
  })) {
    it(`leaves the attribute to ${kind}`, async () => {
      const markup = `${button('enter', 1)}<x-x id="a" state-value="own"></x-x>`;
      const [enter, panel] = insert(markup, register(Class)).children;
      await settled();
      const log = logOf(panel);
      panel.enterState();
      enter.click();
      expect(enter.ariaExpanded).to.equal('true');
      panel.exitState();
      expect(log).to.eql(['enter api', 'exit replaced', 'enter command 1', 'exit api']);
      expect(panel.stateValue ?? panel.own).to.equal('own');
    });
  }

  it('is an answer when a function exits', async () => {
    enterState('Free-a');
    const exited = whenExited('Free-a');
    exitState('Free-a', 'done', 'yes');
    expect(await exited).to.eql({ name: 'Free-a', reason: 'done', value: 'yes' });
  });
});
