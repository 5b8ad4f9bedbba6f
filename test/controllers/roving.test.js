import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { RovingController } from 'lamella/controllers';
import { html, LitElement } from 'lit';
import { mount, register, settled } from '../support/elements.js';
import { walk } from '../support/keys.js';

const buttons = (...labels) => labels.map((label) => `<button>${label}</button>`).join('');

/** Mounts a bare Lit list of its children between two buttons, with the first of those focused. */
async function start(options = {}, children = buttons('Ant', 'Bee', 'Cat'), attributes = '') {
  class List extends LitElement {
    roving = new RovingController(this, { items: () => this.children, ...options });
    render() {
      return html`<slot></slot>`;
    }
  }
  const list = await mount(
    register(List),
    `${buttons('Before')}<x-x ${attributes}>${children}</x-x>${buttons('After')}`,
  );
  list.previousSibling.focus();
  return list;
}

describe('RovingController', () => {
  it('makes one tab stop, which stays where the focus left', async () => {
    await start();
    expect(await walk('Tab', 'ArrowDown', 'Tab', 'Shift+Tab', 'Shift+Tab')).to.equal(
      'Ant Bee After Bee Before',
    );
  });

  for (const [orientation, attributes, expected] of [
    [undefined, '', 'Bee Ant Ant Ant'],
    ['horizontal', '', 'Ant Ant Bee Ant'],
    [() => 'horizontal', 'dir="rtl"', 'Ant Ant Cat Ant'],
    ['both', '', 'Bee Ant Bee Ant'],
  ]) {
    it(`moves with the arrows of ${orientation} ${attributes}`, async () => {
      await start({ orientation }, undefined, attributes);
      await walk('Tab');
      expect(await walk('ArrowDown', 'ArrowUp', 'ArrowRight', 'ArrowLeft')).to.equal(expected);
    });
  }

  for (const off of [
    'disabled',
    'aria-disabled="true"',
    'hidden',
    'inert',
    'style="display: none"',
    'style="visibility: hidden"',
  ]) {
    it(`skips an item that is ${off}, also as the tab stop and at the ends`, async () => {
      await start({}, `<button ${off}>Off</button>${buttons('Ant', 'Bee')}<button ${off}>Off</button>`);
      expect(await walk('Tab', 'ArrowUp', 'ArrowDown', 'End', 'Home', 'o')).to.equal(
        'Ant Bee Ant Bee Ant Ant',
      );
    });
  }

  it('hands the stop on when its item is disabled or removed, and frees an item that leaves', async () => {
    const list = await start();
    const [ant, bee, cat] = list.children;
    ant.disabled = true;
    await settled();
    expect(bee.tabIndex).to.equal(0);
    bee.remove();
    await settled();
    expect([cat.tabIndex, bee.hasAttribute('tabindex')]).to.eql([0, false]);
  });

  it('finds what is typed, as a <select> does, with a space as text', async () => {
    const labels = ['Open', 'New file', 'New  folder', 'New window'];
    const list = await start({}, buttons(...labels));
    let clicks = 0;
    list.addEventListener('click', () => clicks++);
    list.firstChild.focus();
    await sendKeys({ type: 'new w' });
    expect([list.roving.current.textContent, clicks]).to.eql(['New window', 0]);
    await walk('ArrowUp', 'Space');
    expect(clicks).to.equal(1);

    list.insertAdjacentHTML(
      'afterend',
      `<select size="4">${labels.map((label) => `<option>${label}`).join('')}</select>`,
    );
    list.nextSibling.focus();
    await sendKeys({ type: 'new w' });
    expect(list.nextSibling.value).to.equal('New window');
  });

  it('leaves a field among the items its keys, up to the ends of its text', async () => {
    const list = await start(
      { orientation: 'horizontal' },
      `${buttons('Ant')}<input><select><option>One</select>${buttons('Bee')}`,
    );
    expect(
      await walk('Tab', 'ArrowRight', 'b', 'ArrowLeft', 'ArrowRight', 'ArrowRight', 'ArrowRight'),
    ).to.equal('Ant input input input input One Bee');
    expect(list.children[1].value).to.equal('b');
  });

  it('takes items from the template, and a chosen tab stop', async () => {
    const moves = [];
    class List extends LitElement {
      roving = new RovingController(this, {
        items: () => this.renderRoot.querySelectorAll('p'),
        tabStop: () => this.renderRoot.querySelector('.chosen'),
        onMove: (item) => moves.push(item.textContent),
      });
      render() {
        return html`<p>Ant</p>
          <p class="chosen">Bee</p>
          <p>Cat</p>`;
      }
    }
    const list = await mount(register(List), `${buttons('Before')}<x-x></x-x>${buttons('After')}`);
    list.previousSibling.focus();
    expect(await walk('Tab', 'ArrowDown', 'a', 'Tab', 'Shift+Tab')).to.equal('Bee Cat Ant After Bee');
    expect(moves).to.eql(['Cat', 'Ant']);
  });

  it('leaves the focus in a field, and marks an active item in another root', async () => {
    class Box extends LitElement {
      roving = new RovingController(this, {
        items: () => this.children,
        field: () => this.renderRoot.querySelector('input'),
      });
      render() {
        return html`<input /><slot></slot>`;
      }
    }
    const box = await mount(register(Box), '<x-x><p>Ant</p><p hidden>Bee</p><p>Cat</p></x-x>');
    const field = box.renderRoot.querySelector('input');
    field.focus();
    expect(await walk('ArrowDown', 'ArrowDown', 'a', 'Home')).to.equal('input input input input');
    expect([field.value, field.ariaActiveDescendantElement.textContent]).to.eql(['a', 'Cat']);
    expect([...box.children].map((item) => item.ariaSelected).join()).to.equal('false,false,true');
    box.lastChild.remove();
    await settled();
    expect([box.roving.current, field.ariaActiveDescendantElement]).to.eql([undefined, null]);
  });

  it('names a missing option', async () => {
    const list = await start();
    expect(() => new RovingController(list, { items: [] })).to.throw(TypeError, '"items" to be a function');
  });
});
