import { expect } from '@open-wc/testing';
import { Component, enterState, exitState, onEnter } from 'lamella';
import { after, captureConsole, insert, register } from '../../support/elements.js';
import { waitUntil } from '../../support/wait.js';

it('names the import of a shipped element that is entered and has no class, once', async () => {
  const warnings = captureConsole('warn');
  register(class extends Component {});
  const box = insert(`<lm-popup id="later"></lm-popup><lm-popup id="confirm"></lm-popup><div></div>
    <lm-menu id="edit"></lm-menu><button commandfor="edit" command="--toggle"></button>`);
  const root = box.querySelector('div').attachShadow({ mode: 'open' });
  root.innerHTML = '<lm-state-container id="inner"></lm-state-container><lm-popup id="own"></lm-popup>';

  after(onEnter('Popup-later', () => {}));
  for (const name of ['Popup-nowhere', 'Popup-confirm', 'Popup-confirm', 'StateContainer-inner']) {
    enterState(name);
    after(() => exitState(name));
  }
  box.querySelector('button').click();
  enterState(root.lastChild);

  await waitUntil(() => warnings.at(-1)?.includes('#own'), 'no warning');
  expect(warnings.map((text) => /#(\w+)>.*import '(.*?)'/.exec(text).slice(1))).to.eql([
    ['confirm', 'lamella/components/popup'],
    ['inner', 'lamella/components/state-container'],
    ['edit', 'lamella/components/menu'],
    ['own', 'lamella/components/popup'],
  ]);
});
