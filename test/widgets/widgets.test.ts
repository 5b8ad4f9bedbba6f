import { aTimeout, expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import 'lamella/components/popup';
import { html, LitElement } from 'lit';
import { toast } from '../../demo/widgets/index.js';
import { click, middleOf, mount, part, still, unmount } from '../components/helpers.js';
import { register } from '../support/elements.js';
import { deepFocus, walk } from '../support/keys.js';
import { waitUntil } from '../support/wait.js';

const moveTo = (element) => sendMouse({ type: 'move', position: middleOf(element) });
const inside = (element, selector) => element.shadowRoot.querySelector(selector);
const START = '<button id="start">Start</button>';

beforeEach(() => sendMouse({ type: 'move', position: [700, 2] }));
afterEach(unmount);

describe('the tooltip', () => {
  const TIP = `<p style="margin: 60px"><ui-tooltip id="tip" text="Help"><button id="go">Go</button></ui-tooltip></p>`;

  it('describes its button, and shows on focus until Escape, which closes no popup around it', async () => {
    const { start, tip, go, p } = await mount(`<lm-popup id="p" label="P" entered>${START}${TIP}</lm-popup>`);
    await still(p);
    start.focus();
    await walk('Tab');
    expect([go.ariaDescription, inside(tip, '[role=tooltip]').checkVisibility()]).to.eql(['Help', true]);
    await expect(p).to.be.accessible();
    await walk('Escape');
    await aTimeout(50);
    expect([tip.entered, p.entered]).to.eql([false, true]);
  });

  it('stays while the pointer is on the button or on the text', async () => {
    const { tip, go } = await mount(TIP);
    await moveTo(go);
    await waitUntil(
      () => tip.entered && tip.tip.getBoundingClientRect().bottom < go.getBoundingClientRect().top,
    );
    await moveTo(tip.tip);
    expect(tip.entered).to.equal(true);
    await sendMouse({ type: 'move', position: [700, 2] });
    await waitUntil(() => !tip.entered);
  });

  it('opens in one of three Lit rows, though all have one id', async () => {
    const row = register(
      class extends LitElement {
        render() {
          return html`<ui-tooltip id="tip" text="Help"><button>Go</button></ui-tooltip>`;
        }
      },
    );
    const { root } = await mount(`<${row}></${row}>`.repeat(3));
    inside(root.children[1], 'button').focus();
    expect([...root.children].map((each) => inside(each, '#tip').entered)).to.eql([false, true, false]);
  });
});

describe('the combobox', () => {
  async function start(src = '/demo/public/minerals.json') {
    const page = await mount(
      `<form id="form"><label for="box">Mineral</label><ui-combobox id="box" name="m" src="${src}"></ui-combobox></form>`,
    );
    page.box.focus();
    const offered = () => page.box.items.map((item) => item.textContent).join();
    return { ...page, offered, isOpen: () => page.box.list.matches(':popover-open') };
  }

  it('offers what matches, and takes one by the arrows and Enter without submitting', async () => {
    const { root, form, box, offered, isOpen } = await start();
    const events = [];
    for (const type of ['change', 'submit'])
      form.addEventListener(type, (event) => (events.push(type), event.preventDefault()));
    // `t` alone matches more, so these are the answer to the last letter, and no later one starts the list afresh.
    await sendKeys({ type: 'te' });
    await waitUntil(() => offered() === 'Biotite,Muscovite' && isOpen());
    expect(await walk('ArrowDown', 'ArrowDown')).to.equal('input input');
    expect([box.input.ariaExpanded, box.input.getAttribute('aria-activedescendant')]).to.eql([
      'true',
      'option-1',
    ]);
    await expect(root).to.be.accessible();
    await walk('Enter');
    expect([new FormData(form).get('m'), box.input.value, events]).to.eql([
      'Muscovite',
      'Muscovite',
      ['change'],
    ]);
    expect([isOpen(), box.input.ariaExpanded]).to.eql([false, 'false']);
  });

  it('opens on Down, closes on Escape, and takes a click', async () => {
    const { box, isOpen } = await start();
    await walk('ArrowDown');
    await waitUntil(isOpen);
    await walk('Escape');
    expect(isOpen()).to.equal(false);
    await walk('ArrowDown');
    await waitUntil(isOpen);
    await aTimeout(100);
    await click(box.items[2]);
    expect([box.value, deepFocus() === box.input]).to.eql(['Talc', true]);
  });

  it('says when loading fails', async () => {
    const { box } = await start('/demo/public/icon.svg');
    await walk('a');
    await waitUntil(() => inside(box, '[role=status]').textContent.includes('could not'));
  });
});

it('the toolbar is one tab stop, with arrows, Home and End', async () => {
  const { root, start, bar } = await mount(`${START}<ui-toolbar id="bar" aria-label="Text">
    <button>B</button><button disabled>L</button><button>I</button><button>Q</button></ui-toolbar><button>After</button>`);
  start.focus();
  expect(
    await walk('Tab', 'ArrowRight', 'End', 'ArrowRight', 'ArrowLeft', 'Tab', 'Shift+Tab', 'Home'),
  ).to.equal('B I Q B Q After Q B');
  bar.vertical = true;
  await bar.updateComplete;
  expect([await walk('ArrowDown'), bar.role, bar.ariaOrientation]).to.eql(['I', 'toolbar', 'vertical']);
  await expect(root).to.be.accessible();
});

it('the card shows its footer only while that is filled', async () => {
  const { root, card } = await mount('<ui-card id="card">Text</ui-card>');
  expect(part(card, 'footer').checkVisibility()).to.equal(false);
  card.insertAdjacentHTML('beforeend', '<b slot="footer">End</b>');
  await waitUntil(() => part(card, 'footer').checkVisibility());
  await expect(root).to.be.accessible();
});

it('the drawer is a modal dialog at the side, which Escape closes', async () => {
  const { root, go, drawer } = await mount(`<button id="go" commandfor="drawer" command="--enter">Go</button>
    <ui-drawer id="drawer" label="Cart" side="left">Text</ui-drawer>`);
  go.focus();
  await walk('Enter');
  await still(drawer);
  const { left, height } = part(drawer, 'dialog').getBoundingClientRect();
  expect([drawer.stateName, left, Math.round(height), part(drawer, 'dialog').matches(':modal')]).to.eql([
    'Drawer-drawer',
    0,
    innerHeight,
    true,
  ]);
  await expect(root).to.be.accessible();
  await walk('Escape');
  await waitUntil(() => deepFocus() === go);
});

describe('a toast', () => {
  /** Whether it is on top and not inert, so that it can be seen, heard and clicked. */
  const isLive = (element) =>
    element.isConnected && element.getRootNode().elementFromPoint(...middleOf(element)) === element;

  it('is in a live region, and removes itself', async () => {
    const element = Object.assign(toast('<b>Saved</b>'), { duration: 1500 });
    await waitUntil(() => isLive(element));
    expect([element.textContent, element.parentNode.ariaLive]).to.eql(['<b>Saved</b>', 'polite']);
    await expect(element.parentNode).to.be.accessible();
    await waitUntil(() => !element.isConnected);
  });

  it('stays live as a modal popup opens and closes, and Escape on it closes nothing else', async () => {
    const { p } = await mount('<lm-popup id="p" label="P">Text</lm-popup>');
    const before = Object.assign(toast('Before'), { duration: 60_000 });
    await waitUntil(() => isLive(before));
    p.enterState();
    await still(p);
    const during = Object.assign(toast('During'), { duration: 60_000 });
    await waitUntil(() => isLive(before) && isLive(during));
    inside(before, 'button').focus();
    await walk('Escape');
    await waitUntil(() => !before.isConnected);
    expect(p.entered).to.equal(true);
    p.exitState();
    await waitUntil(() => during.getRootNode() === document && isLive(during));
    await click(inside(during, 'button'));
    await waitUntil(() => !during.isConnected);
  });
});
