import { expect } from '@open-wc/testing';
import { Component, defineLazy, syncStates, uiEvent } from 'lamella';
import { after, insert, newTag } from '../support/elements.js';
import { waitUntil } from '../support/wait.js';

// This starts the same recorder that early.js holds.
defineLazy('never-here', async () => {}, { when: 'interaction' });

/** Puts buttons and their undefined target on the page. `define` resolves when the presses have been replayed. */
function undefinedYet(attributes, buttons = ['']) {
  const name = newTag();
  const toggles = buttons.map((more) => `<button commandfor="${name}" command="--toggle" ${more}></button>`);
  const box = insert(`${toggles.join('')}<x-x id="x-x" ${attributes}></x-x>`, name);
  const element = box.lastChild;

  async function define(Base = Component) {
    let isReplayed = false;
    customElements.define(
      name,
      class extends Base {
        static stateLabel = 'Panel';
        @uiEvent('this', 'click') note() {
          isReplayed = true;
        }
      },
    );
    await waitUntil(() => isReplayed);
  }

  function press() {
    for (const button of box.querySelectorAll('button')) button.click();
    // Events are replayed in order, so this one marks the end.
    element.click();
  }

  return { element, state: `Panel-${name}`, press, define };
}

/** Restores `stored`, and returns the reasons of the element's changes from then on. */
function restore(element, stored) {
  const reasons = [];
  for (const type of ['enter', 'exit']) {
    element.addEventListener(type, ({ detail }) => reasons.push(detail.reason));
  }
  after(syncStates({ storage: { getItem: () => JSON.stringify(stored), setItem() {}, removeItem() {} } }));
  return reasons;
}

const shownBy = (element) => element.entered && (element.getAttribute('state-value') ?? true);

describe('a replayed --toggle', () => {
  // A state is given as `false`, `true`, or the value that it is entered with.
  for (const [markup, button, restored, meant] of [
    ['', '', true, true],
    ['', 'value="a"', 'a', 'a'],
    ['', 'value="a"', 'b', 'a'],
    ['entered', '', false, false],
    ['entered state-value="a"', 'value="a"', false, false],
    ['entered state-value="a"', 'value="a"', 'b', false],
    ['entered state-value="a"', 'value="b"', 'b', 'b'],
    ['entered state-value="a"', 'value="b"', false, 'b'],
  ]) {
    it(`from <button ${button}> takes <x-x ${markup}> to ${meant}, though it was restored as ${restored}`, async () => {
      const { element, state, press, define } = undefinedYet(markup, [button]);
      press();
      const stored = restored ? { entered: [state], values: { [state]: restored } } : { exited: [state] };
      const reasons = restore(element, stored);
      await define();
      expect(reasons).to.include('restore');
      expect(shownBy(element)).to.equal(meant);
    });
  }

  it('enters when two buttons were pressed, since the first press showed no effect', async () => {
    const { element, press, define } = undefinedYet('', ['', '']);
    press();
    await define();
    expect(element.entered).to.equal(true);
  });

  it("takes no notice of a state-value that is the class's own", async () => {
    const { element, press, define } = undefinedYet('entered state-value="own"', ['value="a"']);
    press();
    await define(
      class extends Component {
        static properties = { stateValue: { attribute: 'state-value' } };
      },
    );
    expect(element.entered).to.equal(false);
  });
});
