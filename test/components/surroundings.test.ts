import { aTimeout, expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import 'lamella/components';
import { waitUntil } from '../support/wait.js';
import { click, mount, part, still, unmount } from './helpers.js';
import { pair } from './menu-helpers.js';

const items = (...labels) => labels.map((label) => `<button value="${label}">${label}</button>`).join('');

function reasonsOf(state) {
  const reasons = [];
  state.addEventListener('exit', ({ detail }) => reasons.push(detail.reason));
  return reasons;
}

describe('lm-menu', () => {
  beforeEach(() => sendMouse({ type: 'move', position: [600, 2] }));
  afterEach(unmount);

  it('takes a space within a word as text, and chooses nothing', async () => {
    const { opener, menu } = await mount(pair('', '', items('New file', 'New folder', 'New window')));
    opener.focus();
    await sendKeys({ press: 'Enter' });
    await sendKeys({ type: 'new w' });
    expect([menu.entered, document.activeElement.value]).to.eql([true, 'New window']);
  });

  it('leaves the native popover open that holds its button, and closes with that', async () => {
    const { holder, opener, menu } =
      await mount(`<div id="holder" popover><button id="opener" commandfor="menu" command="--toggle">Edit</button></div>
      <lm-menu id="menu">${items('Cut')}</lm-menu>`);
    const reasons = reasonsOf(menu);
    holder.showPopover();
    for (const element of [opener, menu.firstChild, opener, opener, opener]) {
      await click(element);
      await aTimeout(30);
    }
    expect([holder.matches(':popover-open'), menu.entered, reasons]).to.eql([
      true,
      true,
      ['choose', 'command'],
    ]);
    holder.hidePopover();
    await waitUntil(() => !menu.entered);
  });

  it('closes when its button has scrolled out of sight, and brings that back for a key', async () => {
    const { opener, menu } = await mount(`<div style="height: 300vh">${pair()}</div>`);
    const reasons = reasonsOf(menu);
    await click(opener);
    await aTimeout(100);
    scrollTo(0, 400);
    await waitUntil(() => !menu.entered);
    expect([reasons, scrollY]).to.eql([['hidden'], 400]);
    await sendKeys({ press: 'ArrowDown' });
    expect([menu.entered, scrollY < 100]).to.eql([true, true]);
    scrollTo(0, 0);
  });
});

describe('lm-popup and a double click', () => {
  afterEach(unmount);

  /** The events of a press at the screen's corner, which is the `detail`th in a row. The runner's mouse cannot count. */
  function press(target, detail) {
    const init = { bubbles: true, composed: true, cancelable: true, clientX: 1, clientY: 1, detail };
    target.dispatchEvent(new PointerEvent('pointerdown', init));
    target.dispatchEvent(new MouseEvent('click', init));
  }

  for (const name of ['dialog', 'close']) {
    it(`stays open when the second click of the one that opened it lands on the part ${name}`, async () => {
      const { opener, p } = await mount(
        '<button id="opener" commandfor="p" command="--enter">Go</button><lm-popup id="p" label="P"></lm-popup>',
      );
      press(opener, 1);
      await still(p);
      press(part(p, name), 2);
      expect(p.entered).to.equal(true);
      press(part(p, name), 1);
      expect(p.entered).to.equal(false);
    });
  }

  it('takes both clicks when both are its own', async () => {
    const { opener, p } = await mount(
      '<button id="opener" commandfor="p" command="--enter">Go</button><lm-popup id="p" label="P"></lm-popup>',
    );
    opener.click();
    await still(p);
    p.addEventListener('beforeexit', (event) => event.preventDefault(), { once: true });
    for (const detail of [1, 2]) press(part(p, 'dialog'), detail);
    expect(p.entered).to.equal(false);
  });
});
