import { expect, nextFrame } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import 'lamella/components';
import { frameDocument } from '../support/elements.js';
import { waitUntil } from '../support/wait.js';
import { click, mount, part, still, unmount } from './helpers.js';

const LONG = '<p style="height: 400vh">Long</p>';
const isLocked = () => getComputedStyle(document.body).overflowY === 'hidden';

describe('lm-popup on real pages', () => {
  afterEach(unmount);

  describe('in a window of 320 by 256', () => {
    async function small(markup) {
      const page = await frameDocument();
      const frame = page.defaultView.frameElement;
      frame.style.cssText = 'width: 320px; height: 256px; border: 0';
      const { it } = await mount(markup);
      page.body.append(it);
      it.enterState();
      await still(it);
      return { it, page, frame };
    }
    const crowded = `<lm-popup id="it" label="Do you really want to delete this note and all of its attachments for good?">
      <p>First</p><p>Second</p><p>Third</p>
      <button slot="footer" style="width: 12rem">Keep</button><button slot="footer" style="width: 12rem">Delete</button>
    </lm-popup>`;

    it('lets everything be scrolled into sight', async () => {
      const { it, page } = await small(crowded);
      const dialog = part(it, 'dialog');
      expect(getComputedStyle(dialog).overflowY).to.equal('auto');
      for (const child of it.children) {
        dialog.scrollTop += child.getBoundingClientRect().top - 128;
        const { left, top, bottom } = child.getBoundingClientRect();
        for (const y of [top + 2, bottom - 2]) expect(page.elementFromPoint(left + 20, y)).to.equal(child);
      }
    });

    it('keeps the footer in view once there is room again', async () => {
      const { it, frame } = await small(crowded.replace('<p>Third</p>', LONG));
      frame.style.height = '700px';
      await waitUntil(() => part(it, 'footer').getBoundingClientRect().bottom <= 700);
      expect(part(it, 'body').tabIndex).to.equal(0);
    });
  });

  describe('with long content', () => {
    for (const [focus, footer] of Object.entries({
      'close button': '',
      footer: '<button slot="footer" autofocus>OK</button>',
    })) {
      it(`scrolls by the keys from the ${focus}, and opens at the top again`, async () => {
        const { it } = await mount(`<lm-popup id="it" label="Terms">${LONG}${footer}</lm-popup>`);
        const body = part(it, 'body');
        it.enterState();
        for (const [key, direction] of [
          ['PageDown', 1],
          ['ArrowDown', 1],
          ['ArrowUp', -1],
          ['End', 1],
          ['PageUp', -1],
        ]) {
          const before = body.scrollTop;
          await sendKeys({ press: key });
          expect(Math.sign(body.scrollTop - before), key).to.equal(direction);
        }
        it.exitState();
        it.enterState();
        expect(body.scrollTop).to.equal(0);
      });
    }

    it('leaves the keys to a field or a menu button in the footer', async () => {
      const { it, field, opener, menu } = await mount(`<lm-popup id="it" label="Terms">${LONG}
        <textarea id="field" slot="footer"></textarea>
        <button id="opener" slot="footer" commandfor="menu" command="--toggle">More</button>
        <lm-menu id="menu" slot="footer"><button>One</button></lm-menu></lm-popup>`);
      it.enterState();
      for (const each of [field, opener]) {
        each.focus();
        await sendKeys({ press: 'ArrowDown' });
      }
      expect([part(it, 'body').scrollTop, menu.entered]).to.eql([0, true]);
    });
  });

  it('gives its role, name and description to the dialog, and follows them', async () => {
    const { it, title, text } = await mount(`<h1 id="title">Sure?</h1>
      <lm-popup id="it" label="A" role="alertdialog" aria-labelledby="title" aria-describedby="text"><p id="text">Gone.</p></lm-popup>`);
    const dialog = part(it, 'dialog');
    const read = () => [
      dialog.role,
      dialog.ariaLabel,
      dialog.ariaLabelledByElements,
      dialog.ariaDescribedByElements,
    ];
    it.enterState();
    expect(read()).to.eql(['alertdialog', 'Sure?', [title], [text]]);
    expect([it, text].map((each) => getComputedStyle(each).visibility)).to.eql(['hidden', 'visible']);

    it.removeAttribute('aria-labelledby');
    it.ariaLabel = 'Named';
    text.replaceWith(text.cloneNode(true));
    await nextFrame();
    expect(read()).to.eql(['alertdialog', 'Named', null, [it.firstChild]]);

    for (const name of ['role', 'aria-label', 'aria-describedby']) it.removeAttribute(name);
    await nextFrame();
    expect([...read(), it.entered]).to.eql([null, null, [part(it, 'label')], null, true]);
  });

  describe('inside a menu', () => {
    const item = (attributes = '') => `<button id="item" commandfor="it" command="--enter">Rename</button>
      <lm-popup id="it" label="A" ${attributes}><button id="inner">Inner</button></lm-popup>`;
    const places = {
      'beside its item': item(),
      'if it is modeless': item('modeless'),
      'in a submenu': `<button id="more" commandfor="sub" command="--toggle">More</button><lm-menu id="sub">${item()}</lm-menu>`,
    };
    const open = async (items) => {
      const page = await mount(`<button id="opener" commandfor="menu" command="--toggle">Edit</button>
        <lm-menu id="menu">${items}</lm-menu>`);
      page.opener.focus();
      await sendKeys({ press: 'Enter' });
      if (page.more) await sendKeys({ press: 'Enter' });
      return page;
    };

    for (const [place, items] of Object.entries(places)) {
      it(`stays open and usable ${place}, and returns the focus to the menu's button`, async () => {
        const { it, menu, item, inner, opener } = await open(items);
        await sendKeys({ press: 'Enter' });
        await waitUntil(() => !menu.matches(':popover-open'));
        await still(it);
        let clicks = 0;
        inner.addEventListener('click', () => clicks++);
        await click(inner);
        expect([it.entered, menu.entered, clicks, inner.role]).to.eql([true, false, 1, null]);
        expect(item.checkVisibility({ visibilityProperty: true })).to.equal(false);
        await sendKeys({ press: 'Escape' });
        await waitUntil(() => !menu.checkVisibility());
        expect([it.entered, document.activeElement.id]).to.eql([false, opener.id]);
      });
    }

    it('keeps its keys from a menu that stays open', async () => {
      const { it, menu, item: chosen } = await open(item());
      menu.addEventListener('choose', (event) => event.preventDefault());
      for (const press of ['Enter', 'Tab', 'Escape']) await sendKeys({ press });
      await waitUntil(() => !it.entered);
      expect([menu.entered, document.activeElement.id]).to.eql([true, chosen.id]);
    });
  });

  it("locks the page again after something has rewritten the body's style, and keeps that style", async () => {
    const { it } = await mount('<lm-popup id="it" label="A" entered></lm-popup>');
    document.body.setAttribute('style', 'color: red');
    await nextFrame();
    expect(isLocked()).to.equal(true);
    it.exitState();
    expect(document.body.style.cssText).to.equal('color: red;');
    document.body.removeAttribute('style');
  });
});
