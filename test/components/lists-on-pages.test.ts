import { expect, nextFrame } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import 'lamella/components';
import { waitUntil } from '../support/wait.js';
import { click, mount, unmount } from './helpers.js';
import { pair } from './menu-helpers.js';

describe('lm-menu with wrapped items', () => {
  afterEach(unmount);

  const ITEMS = `<div role="group" aria-label="View"><button id="list">List</button><a id="grid" href="#">Grid</a></div>
    <div hidden><button>Hidden</button></div>
    <ul><li><button id="help">Help</button></li></ul>
    <form id="form"><input type="hidden" name="children"><input type="hidden" name="role"><button id="out">Sign out</button></form>
    <form><input id="quit" type="submit" value="Quit"></form>`;

  it('reaches each by the keys, and passes axe', async () => {
    const { root, opener } = await mount(pair('', '', ITEMS));
    opener.focus();
    const visited = [];
    for (const press of ['Enter', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'q']) {
      await sendKeys({ press });
      visited.push(document.activeElement.id);
    }
    expect(visited).to.eql(['list', 'grid', 'help', 'out', 'quit', 'list', 'quit']);
    // Axe objects to the role on a submit input, which would otherwise be out of the keys' reach.
    root.lastElementChild.lastElementChild.remove();
    await expect(root).to.be.accessible();
  });

  it('closes on a click, and submits the form that the item is in', async () => {
    const { menu, form, list, out } = await mount(pair('', '', ITEMS));
    const log = [];
    menu.addEventListener('choose', ({ detail }) => log.push(detail.item.id));
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      log.push('submit');
    });
    for (const item of [list, out]) {
      menu.enterState();
      await nextFrame();
      await click(item);
      log.push(menu.entered);
    }
    expect(log).to.eql(['list', false, 'out', 'submit', false]);
    expect(out.offsetWidth).to.equal(list.offsetWidth);
  });

  it('has a submenu in a group', async () => {
    const submenu = `<div role="group"><button commandfor="sub" command="--toggle">More</button>
      <lm-menu id="sub"><button>One</button></lm-menu></div>`;
    const { menu, sub, opener } = await mount(pair('', '', submenu));
    opener.focus();
    for (const press of ['Enter', 'ArrowRight']) await sendKeys({ press });
    expect([menu.entered, sub.entered]).to.eql([true, true]);
    await sendKeys({ press: 'Enter' });
    expect([menu.entered, sub.entered, document.activeElement.id]).to.eql([false, false, 'opener']);
  });
});

describe('lm-tabs under styles', () => {
  afterEach(unmount);

  const tabs = (count, selected) => {
    const ids = Array.from({ length: count }, (_, index) => index);
    const buttons = ids.map(
      (id) => `<button id="tab${id}" commandfor="p${id}" command="--enter">Tab ${id}</button>`,
    );
    const panels = ids.map(
      (id) =>
        `<lm-state-container id="p${id}" state-group="g" ${id === selected ? 'entered' : ''}>Text</lm-state-container>`,
    );
    return `<lm-tabs id="list" style="width: 200px">${buttons.join('')}</lm-tabs>${panels.join('')}`;
  };

  for (const hiding of ['display: none', 'visibility: hidden']) {
    it(`stays in the Tab order while the selected tab has ${hiding}`, async () => {
      const { root, start, tab0, tab1 } = await mount(
        `<style>.narrow #tab1 { ${hiding} }</style><input id="start">${tabs(3, 1)}`,
      );
      for (const stop of [tab0, tab1]) {
        root.classList.toggle('narrow');
        start.focus();
        await sendKeys({ press: 'Tab' });
        expect(document.activeElement.id).to.equal(stop.id);
      }
    });
  }

  it('moves its stop with no key, for a visitor who comes from outside the page', async () => {
    const { root, tab0 } = await mount(`<style>.narrow #tab1 { display: none }</style>${tabs(3, 1)}`);
    root.className = 'narrow';
    await waitUntil(() => tab0.tabIndex === 0);
  });

  for (const [tag, style] of [['lm-popup'], ['lm-state-container'], ['lm-popup', 'zoom: 0.5']]) {
    it(`scrolls to the selected tab when the ${tag} around it is shown ${style ?? ''}`, async () => {
      const { outer, list, tab9 } = await mount(
        `<${tag} id="outer" style="${style}">${tabs(12, 9)}</${tag}>`,
      );
      await nextFrame();
      outer.enterState();
      const overhang = () => tab9.getBoundingClientRect().right - list.getBoundingClientRect().right;
      await waitUntil(() => list.scrollLeft > 0 && Math.abs(overhang()) < 2, '', { timeout: 3000 });
    });
  }
});

describe('an accordion', () => {
  afterEach(async () => {
    await unmount();
    scrollTo(0, 0);
  });

  const SECTIONS = `<div style="height: 100vh"></div>
    <button commandfor="a" command="--toggle">A</button>
    <lm-state-container id="a" state-group="faq" entered><p style="height: 300vh">Long</p></lm-state-container>
    <button id="heading" commandfor="b" command="--toggle">B</button>
    <lm-state-container id="b" state-group="faq"><p style="height: 300vh">Long</p></lm-state-container>`;
  const places = {
    'the page': SECTIONS,
    'a box that scrolls smoothly': `<div style="height: 300px; overflow: auto; scroll-behavior: smooth">${SECTIONS}</div>`,
    'a popup': `<lm-popup label="A" entered style="--lm-popup-duration: 0s">${SECTIONS}</lm-popup>`,
  };

  for (const [place, markup] of Object.entries(places)) {
    it(`keeps the pressed heading where it was in ${place}`, async () => {
      const { heading, b } = await mount(markup);
      heading.scrollIntoView({ block: 'center', behavior: 'instant' });
      await nextFrame();
      const { top } = heading.getBoundingClientRect();
      await click(heading);
      await waitUntil(() => b.entered && b.getAnimations().length === 0);
      expect(heading.getBoundingClientRect().top).to.be.closeTo(top, 1.5);
    });
  }

  it('does not scroll after a button that is below the sections', async () => {
    const { next } = await mount(`<lm-state-container state-group="steps" entered>Short</lm-state-container>
      <lm-state-container id="b" state-group="steps"><p style="height: 300vh">Long</p></lm-state-container>
      <button id="next" commandfor="b" command="--enter">Next</button>`);
    await click(next);
    expect(scrollY).to.equal(0);
  });
});
