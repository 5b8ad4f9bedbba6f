import { expect } from '@open-wc/testing';
import { Component, html, uiElement, uiElements } from 'lamella';
import { captureErrors, insert, mount, register, settled } from '../../support/elements.js';

let calls;
beforeEach(() => (calls = []));
const added = ({ id }) => calls.push(`+${id}`);
const removed = ({ id }) => calls.push(`-${id}`);

describe('added and removed', () => {
  class List extends Component {
    @uiElements('li', { added, removed }) accessor items;
  }
  const name = register(List);

  it('come a microtask after the change, those that went first, however deep they are', async () => {
    const element = insert('<x-x><ul><li id="a"></li></ul></x-x>', name).firstChild;
    expect(calls).to.eql([]);
    await Promise.resolve();
    element.firstChild.innerHTML = '<li id="b"></li><li id="c"></li>';
    expect(calls).to.eql(['+a']);
    await Promise.resolve();
    expect(calls).to.eql(['+a', '-a', '+b', '+c']);
  });

  it('say nothing of a match that only moves inside, or that comes and goes in one task', async () => {
    const element = await mount(name, '<x-x><li id="a"></li><li id="b"></li></x-x>');
    element.append(element.firstChild);
    element.appendChild(document.createElement('li')).remove();
    await settled();
    expect(calls).to.eql(['+a', '+b']);
  });

  it('tell of every match when the element leaves, of nothing while it is away, and again on return', async () => {
    const element = await mount(name, '<x-x><li id="a"></li></x-x>');
    element.remove();
    expect(calls).to.eql(['+a', '-a']);
    element.firstChild.id = 'b';
    await settled();
    insert().append(element);
    await settled();
    expect(calls).to.eql(['+a', '-a', '+b']);
  });

  it('say nothing for an element that leaves in the task in which it came', async () => {
    insert('<x-x><li id="a"></li></x-x>', name).remove();
    await settled();
    expect(calls).to.eql([]);
  });

  it('follow the first match of a uiElement, in what the element renders', async () => {
    class First extends Component {
      @uiElement('li', { added, removed }) accessor item;
      render() {
        return html`${this.state.more ? html`<li id="new"></li>` : ''}
          <li id="old"></li>`;
      }
    }
    (await mount(register(First))).setState({ more: true });
    await settled();
    expect(calls).to.eql(['+old', '-old', '+new']);
  });

  it('work each without the other, by method name', async () => {
    class Halves extends Component {
      @uiElements('i', { added: 'note' }) accessor coming;
      @uiElements('b', { removed: 'note' }) accessor going;
      note(node) {
        calls.push(node.localName);
      }
    }
    (await mount(register(Halves), '<x-x><i></i><b></b></x-x>')).replaceChildren();
    await settled();
    expect(calls).to.eql(['i', 'b']);
  });

  it('tell of the matches that a callback adds, even thousands at once', async () => {
    const errors = captureErrors();
    class Growing extends Component {
      @uiElements('li', { added: 'grow' }) accessor items;
      grow(node) {
        calls.push(node.id);
        if (node.id === 'seed') this.insertAdjacentHTML('beforeend', '<li></li>'.repeat(2000));
      }
    }
    await mount(register(Growing), '<x-x><li id="seed"></li></x-x>');
    expect([calls.length, errors]).to.eql([2001, []]);
  });

  it('are not taken for a loop when a long list arrives and each match is marked', async () => {
    const errors = captureErrors();
    class Marking extends Component {
      @uiElements('li', { added: (node) => (node.className = 'seen') }) accessor items;
    }
    const name = register(Marking);
    const element = await mount(name, `<x-x>${'<li></li>'.repeat(10_500)}</x-x>`);
    expect([element.lastChild.className, errors]).to.eql(['seen', []]);
    element.innerHTML = '<li></li>'.repeat(21_000);
    element.hidden = true;
    await settled();
    expect([element.lastChild.className, errors]).to.eql(['seen', []]);
  });

  it('are reported when they name no method', async () => {
    const errors = captureErrors();
    class Wrong extends Component {
      @uiElements('li', { removed: 'missing' }) accessor items;
    }
    const element = await mount(register(Wrong));
    expect(errors.join()).to.include(element.localName).and.include('items').and.include('"missing"');
  });
});

describe('a ui element', () => {
  class Finder extends Component {
    @uiElement('b') accessor first;
    @uiElements('b') accessor all;
  }
  const name = register(Finder);

  it("is the first match that is not a nested element's, or null", async () => {
    const element = await mount(name, '<x-x><x-x><b></b></x-x><p><b id="own"></b></p></x-x>');
    expect([element.first.id, element.all.length]).to.eql(['own', 1]);
    element.lastChild.remove();
    expect([element.first, element.all]).to.eql([null, []]);
  });

  it('ignores an assignment', async () => {
    const element = await mount(name, '<x-x><b></b></x-x>');
    element.first = null;
    expect(element.first).to.equal(element.firstChild);
  });

  it('refuses a built-in name', () => {
    expect(() => {
      class Clashing extends Component {
        @uiElements('li') accessor children;
      }
      register(Clashing);
    }).to.throw('"children"');
  });
});
