import { aTimeout, expect } from '@open-wc/testing';
import { AnchorController } from 'lamella/controllers';
import { html, LitElement } from 'lit';
import { insert, mount, register } from '../support/elements.js';
import { waitUntil } from '../support/wait.js';

// The menu's tests cover each placement, with and without CSS anchors.
class Note extends LitElement {
  hiddenCount = 0;
  anchor = new AnchorController(this, { element: () => this.box, onHidden: () => this.hiddenCount++ });
  get box() {
    return this.renderRoot.querySelector('p');
  }
  render() {
    return html`<p>Note</p>`;
  }
}
const name = register(Note);

async function start() {
  const note = await mount(
    name,
    `<div style="height: 120px; overflow: auto"><div style="height: 500px; padding: 60px">
      <button style="width: 90px">Go</button></div></div><x-x></x-x>`,
  );
  const scroller = note.previousElementSibling;
  const button = scroller.querySelector('button');
  const isBelow = () =>
    Math.abs(note.box.getBoundingClientRect().top - button.getBoundingClientRect().bottom - 4) < 1.5;
  note.anchor.show(button);
  await waitUntil(isBelow);
  return { note, scroller, button, isBelow };
}

describe('AnchorController', () => {
  it("shows an element of a bare Lit class's template, follows scrolling, and gives the anchor's width", async () => {
    const { note, scroller, isBelow } = await start();
    scroller.scrollTop = 30;
    await waitUntil(isBelow);
    expect(getComputedStyle(note.box).getPropertyValue('--lm-anchor-width')).to.equal('90px');
    note.anchor.hide();
    await aTimeout(20);
    expect([note.box.checkVisibility(), note.box.style.length, note.hiddenCount]).to.eql([false, 0, 0]);
  });

  it('shows it again after a move', async () => {
    const { note, isBelow } = await start();
    insert().append(note);
    await waitUntil(() => note.box.matches(':popover-open') && isBelow());
    expect(note.hiddenCount).to.equal(0);
  });

  it('tells when the anchor has scrolled out of sight, but not when it is only hidden', async () => {
    const { note, scroller, button } = await start();
    for (const hidden of [false, true, false]) {
      button.hidden = hidden;
      await aTimeout(100);
    }
    expect(note.hiddenCount).to.equal(0);
    scroller.scrollTop = 300;
    await waitUntil(() => note.hiddenCount === 1);
  });

  it('tells when a script has closed the popover, and leaves it closed', async () => {
    const { note } = await start();
    note.box.hidePopover();
    await waitUntil(() => note.hiddenCount === 1);
    note.requestUpdate();
    await note.updateComplete;
    expect(note.box.matches(':popover-open')).to.equal(false);
  });

  it('names a wrong placement', async () => {
    const { note, button } = await start();
    expect(() => note.anchor.show(button, 'under')).to.throw(TypeError, '"under"');
  });
});
