import { expect } from '@open-wc/testing';
import { Driver } from './support.js';

const rows = (ui) =>
  [...ui.part('states').querySelectorAll('li')].map((row) => row.textContent.replace(/\s+/g, ' ').trim());

describe('lm-editor: states', () => {
  it('lists the states, enters and exits them and shows their levels, without changing the page', async () => {
    const value = '<lm-group>no state</lm-group><lm-popup id="one"></lm-popup><lm-popup id="two"></lm-popup>';
    const ui = await Driver.start(value);
    await ui.press('', 'States');
    const toggle = async (index) => {
      ui.part('states').querySelectorAll('input')[index].click();
      await ui.settle();
    };
    expect(rows(ui)).to.deep.equal(['Popup-one', 'Popup-two']);
    await toggle(1);
    await toggle(0);
    expect(rows(ui)).to.deep.equal(['Popup-one Level 2', 'Popup-two Level 1']);
    await toggle(1);
    expect(rows(ui)).to.deep.equal(['Popup-one Level 1', 'Popup-two']);
    expect([ui.live('#one').entered, ui.editor.value, ui.changes]).to.deep.equal([true, value, 0]);
  });

  it('opens a popup while it is selected, lets its content be picked, and closes it afterwards', async () => {
    const ui = await Driver.start();
    await ui.press('palette', 'Popup');
    expect(ui.live('lm-popup').entered).to.equal(true);
    await ui.click('lm-popup p');
    expect(ui.selection).to.equal('Text');
    await ui.click([5, 5]);
    expect([ui.selection, ui.live('lm-popup').entered]).to.deep.equal(['Page', false]);
    expect(ui.html).to.equal('<lm-popup><p>Popup text</p></lm-popup>');
  });

  it('points a button at a state, which gets an id in the same step', async () => {
    const value = '<button>x</button><lm-popup></lm-popup>';
    const ui = await Driver.start(value);
    await ui.click('button');
    await ui.press('inspector', 'Settings');
    await ui.choose('Target', 'Popup 1');
    expect(ui.html).to.equal(
      '<button commandfor="popup" command="--enter">x</button><lm-popup id="popup"></lm-popup>',
    );
    await ui.choose('Action', 'Toggle');
    expect(ui.attributes('button', 'command')).to.deep.equal(['--toggle']);
    ui.editor.undo();
    ui.editor.undo();
    expect(ui.html).to.equal(value);
  });

  it('saves a state as open at start, and its group', async () => {
    const ui = await Driver.start('<lm-state-container id="tab">x</lm-state-container>');
    await ui.key('PageDown');
    await ui.press('inspector', 'Settings');
    ui.control('Open at start').click();
    await ui.key('Escape');
    expect(ui.live('#tab').entered).to.equal(true);
    await ui.key('PageDown');
    await ui.fill('State group', 'tabs');
    expect(ui.html).to.equal(
      '<lm-state-container id="tab" entered="" state-group="tabs">x</lm-state-container>',
    );
    expect(ui.live('#tab').entered).to.equal(true);
  });
});
