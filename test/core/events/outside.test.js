import { expect } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { insert, mount, register, trackListeners } from '../../support/elements.js';
import { withOptions } from '../../soundness/support.js';

const MARKUP = `<div style="position: fixed; inset: 0">
  <x-x style="position: absolute; left: 0; top: 0; width: 200px; height: 60px"><input value="some text" style="height: 50px"></x-x>
  <button style="position: absolute; left: 300px; top: 200px"></button>
</div>`;
const [INSIDE, OUTSIDE] = [
  [30, 25],
  [300, 100],
];

async function drag(from, to) {
  await sendMouse({ type: 'move', position: from });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: to });
  await sendMouse({ type: 'up' });
}

describe("'outside'", () => {
  let calls;
  const listening = (event) =>
    register(withOptions({ events: [{ target: 'outside', event, handler: () => calls++ }] }));
  beforeEach(() => (calls = 0));
  afterEach(() => resetMouse());

  for (const type of ['click', 'mouseup', 'pointerup']) {
    it(`${type} is not a press that began or ended inside, but is the next one`, async () => {
      await mount(listening(type), MARKUP);
      await drag(INSIDE, OUTSIDE);
      await drag([320, 140], INSIDE);
      expect(calls).to.equal(0);
      await drag(OUTSIDE, OUTSIDE);
      expect(calls).to.equal(1);
    });
  }

  it('click is one by keyboard or script, even during a press inside', async () => {
    const element = await mount(listening('click'), MARKUP);
    const button = element.nextElementSibling;
    await sendMouse({ type: 'move', position: INSIDE });
    await sendMouse({ type: 'down' });
    button.click();
    expect(calls).to.equal(1);
    await sendMouse({ type: 'move', position: OUTSIDE });
    await sendMouse({ type: 'up' });
    expect(calls).to.equal(1);
    button.focus();
    await sendKeys({ press: 'Enter' });
    expect(calls).to.equal(2);
  });

  it('click is not the end of the press that added the element', async () => {
    const box = insert('<div style="position: fixed; inset: 0"></div>').firstChild;
    const name = listening('click');
    box.addEventListener('pointerdown', () => box.append(document.createElement(name)), { once: true });
    await drag(OUTSIDE, OUTSIDE);
    expect([box.children.length, calls]).to.eql([1, 0]);
    await drag(OUTSIDE, OUTSIDE);
    expect(calls).to.equal(1);
  });

  it('leaves no listener behind', async () => {
    const live = trackListeners();
    (await mount(listening('click'))).remove();
    expect(live).to.eql([]);
  });
});

describe('stopImmediatePropagation', () => {
  for (const target of ['this', 'window', 'document', 'outside', 'b']) {
    it(`stops the element's later handlers on ${target}`, async () => {
      const heard = [];
      const first = (event) => (heard.push('first'), event.stopImmediatePropagation());
      const events = [first, () => heard.push('second')].map((handler) => ({
        target,
        event: 'ping',
        handler,
      }));
      const element = await mount(register(withOptions({ events })), '<x-x><b></b></x-x>');
      (target === 'outside' ? document.body : element.firstChild).dispatchEvent(
        new Event('ping', { bubbles: true }),
      );
      expect(heard).to.eql(['first']);
    });
  }
});
