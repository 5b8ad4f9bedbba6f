import { expect } from '@open-wc/testing';
import { action, html } from 'lamella';
import { describeOnBases } from '../../support/bases.js';
import { captureConsole, insert, mount, register, settled, trackListeners } from '../../support/elements.js';
import { press } from '../ui/ui-cases.js';

describeOnBases('@action', (Base) => {
  let calls;
  beforeEach(() => (calls = []));
  class Counter extends Base {
    @action add(event) {
      calls.push([this.id, event.type, event.currentTarget.localName]);
    }
    @action() reset = () => calls.push('reset');
    secret() {
      calls.push('secret');
    }
  }
  const name = register(Counter);

  it('calls the method on the nearest such ancestor', async () => {
    const outer = await mount(
      name,
      `<x-x id="a"><x-x id="b"><button data-action="click->x-x#add"><i></i></button></x-x></x-x>`,
    );
    outer.querySelector('i').click();
    expect(calls).to.eql([['b', 'click', 'button']]);
  });

  it('takes several actions, key filters, upper-case tags and events that do not bubble', async () => {
    const element = await mount(
      name,
      `<x-x id="a"><input data-action="\n keydown.ctrl+k->x-x#add\tmy:event->${name.toUpperCase()}#reset "></x-x>`,
    );
    press(element.firstChild, 'k');
    press(element.firstChild, 'k', { ctrlKey: true });
    element.firstChild.dispatchEvent(new Event('my:event'));
    expect(calls).to.eql([['a', 'keydown', 'input'], 'reset']);
  });

  it('covers elements and attributes that are added later', async () => {
    const element = await mount(name);
    element.innerHTML = `text<p data-action="click->${name}#reset"><b data-action="one->${name}#reset"></b></p>`;
    element.lastChild.click();
    await settled();
    element.querySelector('b').dispatchEvent(new Event('one'));
    element.dataset.action = `two->${name}#reset`;
    await settled();
    element.dispatchEvent(new Event('two'));
    expect(calls).to.eql(['reset', 'reset', 'reset']);
  });

  it("works in the element's own shadow root, once", async () => {
    class Shadowed extends Counter {
      render() {
        return html`<button data-action=${`click->${this.localName}#reset`}></button>`;
      }
    }
    (await mount(register(Shadowed))).shadowRoot.querySelector('button').click();
    expect(calls).to.eql(['reset']);
  });

  for (const method of ['secret', 'remove', 'constructor', '__proto__']) {
    it(`never calls the unmarked "${method}"`, async () => {
      const errors = captureConsole('error');
      const element = await mount(name, `<x-x><button data-action="click->x-x#${method}"></button></x-x>`);
      element.firstChild.click();
      expect([calls, element.isConnected]).to.eql([[], true]);
      expect(errors.join()).to.include(`<${name}>`).and.include(`"${method}" is not marked @action`);
    });
  }

  it("reports a malformed action of its own once, and ignores other libraries' actions", async () => {
    const errors = captureConsole('error');
    const markup = `<x-x><a data-action="click:x-x#add"></a><b data-action="delete click->menu#open click->no-such#add"></b></x-x>`;
    const element = await mount(name, markup);
    element.lastChild.click();
    insert().append(element);
    await settled();
    expect(errors).to.have.length(1);
    expect(errors[0]).to.include(`write it like "click->${name}#add"`);
  });

  it('listens until the last such element has left', async () => {
    const live = trackListeners();
    const [one, other] = insert('<x-x></x-x><x-x data-action="click->x-x#reset"></x-x>', name).children;
    one.remove();
    other.click();
    other.remove();
    expect([calls, live]).to.eql([['reset'], []]);
  });
});
