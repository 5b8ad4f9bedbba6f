import { expect, nextFrame } from '@open-wc/testing';
import { waitUntil } from '../support/wait.js';
import { click, mount, unmount } from './helpers.js';

export const ITEMS = `<button value="cut">Cut</button><button value="copy">Copy</button>
  <button disabled>Clear</button><hr><button aria-disabled="true">Paste</button><a href="#help">Éditer</a>`;

/** A button, `#opener`, and its menu, `#menu`. */
export const pair = (attributes = '', style = '', items = ITEMS) => `
  <button id="opener" commandfor="menu" command="--toggle" style="${style}">Edit</button>
  <lm-menu id="menu" ${attributes}>${items}</lm-menu>`;

/** Waits until the menu's box and its button's give a gap of about `wanted`. */
async function expectGaps(measure, wanted) {
  const boxes = () => ['menu', 'opener'].map((id) => document.getElementById(id).getBoundingClientRect());
  const isThere = () => measure(...boxes()).every((gap, index) => Math.abs(gap - wanted[index]) <= 1.5);
  await waitUntil(isThere, '', { timeout: 3000 }).catch(() => {});
  measure(...boxes()).forEach((gap, index) => expect(gap).to.be.closeTo(wanted[index], 1.5));
}

const below = (m, b) => [m.top - b.bottom, m.left - b.left];
const at = (left, top) => `position: fixed; left: ${left}; top: ${top}; width: 60px; height: 30px`;

async function open(markup) {
  const mounted = await mount(markup);
  await click(mounted.opener);
  await nextFrame();
  return mounted;
}

/** Where a menu must be, whichever way it is placed. */
export function placementSuite() {
  afterEach(() => {
    for (const element of [document.documentElement, document.body]) element.removeAttribute('dir');
    return unmount();
  });

  const places = {
    'bottom-start': below,
    'bottom-end': (m, b) => [m.top - b.bottom, m.right - b.right],
    top: (m, b) => [b.top - m.bottom, m.left + m.right - b.left - b.right],
    'right-start': (m, b) => [m.left - b.right, m.top - b.top],
    'left-end': (m, b) => [b.left - m.right, m.bottom - b.bottom],
  };
  for (const [placement, measure] of Object.entries(places)) {
    it(`sits at ${placement}`, async () => {
      await open(pair(`placement="${placement}"`, at('45%', '45%'), '<button>One</button>'));
      await expectGaps(measure, [4, 0]);
    });
  }

  for (const part of ['documentElement', 'body']) {
    const mirrored = {
      'bottom-start': 'bottom-end',
      'bottom-end': 'bottom-start',
      'right-start': 'right-start',
    };
    for (const [placement, seen] of Object.entries(mirrored)) {
      it(`has ${placement} at ${seen} when the ${part} is right-to-left`, async () => {
        document[part].dir = 'rtl';
        await open(pair(`placement="${placement}"`, at('45%', '20px')));
        await expectGaps(places[seen], [4, 0]);
      });
    }
  }

  it('starts at the left in a left-to-right part of a right-to-left page', async () => {
    document.documentElement.dir = 'rtl';
    await open(`<div dir="ltr">${pair('', at('45%', '20px'))}</div>`);
    await expectGaps(below, [4, 0]);
  });

  it('flips at the edge in a right-to-left part of the page', async () => {
    await open(`<div dir="rtl">${pair('', at('20px', '20px'))}</div>`);
    await expectGaps(below, [4, 0]);
  });

  it('flips both ways in a corner', async () => {
    await open(pair('', at('calc(100% - 70px)', 'calc(100% - 40px)')));
    await expectGaps((m, b) => [b.top - m.bottom, m.right - b.right], [4, 0]);
  });

  it('follows a change of placement while it is open', async () => {
    const { menu } = await open(pair('', at('45%', '20px')));
    menu.placement = 'bottom-end';
    await expectGaps(places['bottom-end'], [4, 0]);
  });

  for (const transform of ['none', 'translate(9px, 20px)'])
    it(`is not clipped by a scroller with the transform ${transform}, and follows it`, async () => {
      const { box, menu } =
        await open(`<div id="box" style="height: 90px; overflow: auto; transform: ${transform}">
      <div style="height: 400px; padding-top: 50px">${pair()}</div></div>`);
      await expectGaps(below, [4, 0]);
      box.scrollTop = 40;
      await expectGaps(below, [4, 0]);
      const { left, bottom } = menu.getBoundingClientRect();
      expect(menu.contains(document.elementFromPoint(left + 30, bottom - 15))).to.equal(true);
    });

  it('follows the scrolling of the page', async () => {
    await open(`<div style="height: 3000px; padding-top: 150px">${pair()}</div>`);
    scrollTo(0, 100);
    await expectGaps((m, b) => [...below(m, b), scrollY], [4, 0, 100]);
    scrollTo(0, 0);
  });

  it('flips as the page scrolls, and back', async () => {
    await open(`<div style="height: 300vh; padding-top: 100vh; margin-top: -60px">${pair()}</div>`);
    await expectGaps((m, b) => [b.top - m.bottom], [4]);
    scrollTo(0, innerHeight - 80);
    await expectGaps(below, [4, 0]);
    scrollTo(0, 0);
    await expectGaps((m, b) => [b.top - m.bottom], [4]);
  });

  for (const zoom of [0.5, 2]) {
    it(`stays at its button and on screen under a zoom of ${zoom}`, async () => {
      const items = '<button>Item</button>'.repeat(80);
      const { menu, opener } = await mount(
        `<div style="zoom: ${zoom}; padding: 40px">${pair('', '', items)}</div>`,
      );
      opener.click();
      // Older engines give the boxes of zoomed elements in their own pixels.
      const scale = 'currentCSSZoom' in menu ? 1 : zoom;
      const fits = () => {
        const [m, b] = [menu, opener].map((each) => each.getBoundingClientRect());
        const [gap, shift] = below(m, b).map((length) => length * scale);
        const free = innerHeight - m.bottom * scale;
        return gap > 0 && gap < 10 && Math.abs(shift) < 2 && free >= 0 && free < 30;
      };
      await waitUntil(fits, '', { timeout: 3000 }).catch(() => {});
      const boxes = [menu, opener].map((each) => each.getBoundingClientRect());
      expect(fits(), JSON.stringify(boxes)).to.equal(true);
    });
  }

  it('flips at the edge of the screen under zoom', async () => {
    const { menu } = await mount(`<div style="zoom: 2">${pair('', at('20px', 'calc(100% - 40px)'))}</div>`);
    menu.enterState();
    const gap = 'currentCSSZoom' in menu ? 8 : 4;
    await expectGaps((m, b) => [b.top - m.bottom, m.left - b.left], [gap, 0]);
  });

  it('keeps its gap, padding and border under a reset, but takes those of the page', async () => {
    const { menu, root } = await open(`<style>* { margin: 0; padding: 0; border: 0 solid }</style>${pair()}`);
    await expectGaps(below, [4, 0]);
    const style = getComputedStyle(menu);
    expect([Math.round(parseFloat(style.paddingTop)), style.borderTopWidth]).to.eql([5, '1px']);
    root.querySelector('style').append('lm-menu { padding: 9px; border: 0 }');
    expect([style.paddingTop, style.borderTopWidth]).to.eql(['9px', '0px']);
  });

  it('scrolls on the roomier side when it is too long', async () => {
    const { menu } = await open(pair('', at('20px', '60%'), '<button>Item</button>'.repeat(80)));
    await expectGaps((m, b) => [b.top - m.bottom, m.top], [4, 8]);
    expect(menu.scrollHeight).to.be.above(menu.clientHeight);
  });

  it('stays on screen when it fits neither to the left nor to the right', async () => {
    await open(pair('style="min-width: 80vw"', at('45%', '20px')));
    const outside = (m) => Math.max(0, -m.left, m.right - innerWidth);
    await expectGaps((m, b) => [m.top - b.bottom, outside(m)], [4, 0]);
  });

  it('moves to the button that was pressed', async () => {
    const other = `<button id="other" commandfor="menu" command="--toggle" style="${at('5px', '5px')}">Row</button>`;
    const mounted = await mount(other + pair('', at('50%', '20px')));
    await click(mounted.other);
    await click(mounted.opener);
    await expectGaps(below, [4, 0]);
    expect([mounted.menu.entered, mounted.menu.getAttribute('aria-labelledby')]).to.eql([true, 'opener']);
  });

  it('finds its place again after a morph has taken its style and its button', async () => {
    const { menu, opener } = await open(pair('', at('45%', '20px')));
    for (const name of ['style', 'popover']) menu.removeAttribute(name);
    opener.replaceWith(opener.cloneNode(true));
    await expectGaps(below, [4, 0]);
  });
}
