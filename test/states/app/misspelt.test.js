import { expect } from '@open-wc/testing';
import { enterState, exitState, onEnter, onExit, toggleState, whenExited } from 'lamella';
import 'lamella/components';
import { after, captureConsole, insert } from '../../support/elements.js';
import { waitUntil } from '../../support/wait.js';

let count = 0;

/** Resolves when the names that were used before the call have had their time to arrive. */
async function verdicts(warnings) {
  const id = `marker${'x'.repeat(3 * ++count)}`;
  insert(`<lm-popup id="${id}" label="Marker"></lm-popup>`);
  after(onEnter(`Popup-${id}z`, () => {}));
  await waitUntil(() => warnings.at(-1)?.includes(id), 'no verdict');
  return warnings.slice(0, -1);
}

const popups = (...ids) => insert(ids.map((id) => `<lm-popup id="${id}" label="A"></lm-popup>`).join(''));

function enter(name) {
  enterState(name);
  after(() => exitState(name));
}

describe('a misspelt state', () => {
  it('is named with the one that was meant, by each function, once', async () => {
    const warnings = captureConsole('warn');
    const stop = new AbortController();
    popups('info');
    enter('Popup-inf');
    enter('Popup-inf');
    toggleState('popup-info');
    after(() => exitState('popup-info'));
    onEnter('Popup-ifno', () => {}, stop);
    onExit('Popup-infos', () => {}, stop);
    whenExited('Popup_info', stop).catch(() => {});
    after(() => stop.abort());
    expect(await verdicts(warnings)).to.eql(
      [
        ['enterState', 'Popup-inf'],
        ['toggleState', 'popup-info'],
        ['onEnter', 'Popup-ifno'],
        ['onExit', 'Popup-infos'],
        ['whenExited', 'Popup_info'],
      ].map(([caller, name]) => `${caller}: no element has the state "${name}". Did you mean "Popup-info"?`),
    );
  });

  it('is named at once by exitState, if the other is entered', () => {
    const warnings = captureConsole('warn');
    popups('terms');
    exitState('Popup-term');
    expect(warnings).to.eql([]);
    enter('Popup-terms');
    exitState('Popup-term');
    expect(warnings).to.eql([
      'exitState: no element has the state "Popup-term". Did you mean "Popup-terms"?',
    ]);
  });

  it('is not suspected where the name may be meant', async () => {
    const warnings = captureConsole('warn');
    popups('note', 'step1', 'a', 'help', 'price', 'cart');
    enter('Popup-notes');
    popups('notes');
    enter('Popup-step2');
    enter('Popup-b');
    insert('<not-yet-defined id="helps"></not-yet-defined>');
    enter('Popup-helps');
    enter('Dark-mode');
    enterState('Popup-prices');
    exitState('Popup-prices');
    onEnter('Popup-carts', () => {})();
    expect(await verdicts(warnings)).to.eql([]);
  });
});
