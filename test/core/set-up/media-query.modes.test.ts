import { expect, nextFrame } from '@open-wc/testing';
import { action, Component, html, mediaQuery, prop, uiElements, uiEvent } from 'lamella';
import { frameDocument, mount, register, settled } from '../../support/elements.js';
import { waitUntil } from '../../support/wait.js';

const QUERY = '(min-width: 400px)';
let calls;
beforeEach(() => (calls = []));

@mediaQuery(QUERY)
class Wide extends Component {
  @prop accessor label = 'first';
  @uiElements('b', { added: () => calls.push('added'), removed: () => calls.push('removed') }) accessor marks;
  @uiEvent('document', 'ping') pinged() {
    calls.push('ping');
  }
  @action act() {
    calls.push('action');
  }
  render() {
    return html`${this.label}`;
  }
}
const name = register(Wide);

/** An element in a frame of its own, and a way to resize that frame. */
async function framed(width) {
  const page = await frameDocument();
  const view = page.defaultView;
  async function resize(to) {
    view.frameElement.style.width = `${to}px`;
    await waitUntil(() => view.matchMedia(QUERY).matches === to >= 400, 'not resized', { interval: 5 });
    await nextFrame();
    await nextFrame();
    await settled();
  }
  await resize(width);
  const element = document.createElement(name);
  element.innerHTML = `<b data-action="click->${name}#act"></b>`;
  page.body.append(element);
  await settled();
  function poke() {
    page.dispatchEvent(new Event('ping'));
    element.firstChild.click();
  }
  return { element, resize, poke };
}

describe('@mediaQuery', () => {
  it("follows the element's own window, and turns handlers, actions and callbacks on and off", async () => {
    const { resize, poke } = await framed(200);
    poke();
    expect(calls).to.eql([]);
    await resize(500);
    poke();
    expect(calls.splice(0)).to.eql(['added', 'ping', 'action']);
    await resize(200);
    poke();
    expect(calls).to.eql(['removed']);
  });

  it('keeps what was rendered, and catches up when the query matches again', async () => {
    const { element, resize } = await framed(500);
    await resize(200);
    element.label = 'second';
    await settled();
    expect(element.shadowRoot.textContent).to.equal('first');
    await resize(500);
    expect(element.shadowRoot.textContent).to.equal('second');
  });

  it('does not wake an element that has left the page', async () => {
    const { element, resize } = await framed(200);
    element.remove();
    await resize(500);
    expect([calls, element.hasUpdated]).to.eql([[], false]);
  });

  it("leaves the class's own shouldUpdate its say", async () => {
    @mediaQuery('all')
    class Refusing extends Component {
      shouldUpdate() {
        return false;
      }
    }
    expect((await mount(register(Refusing))).hasUpdated).to.be.false;
  });

  it('is inherited, and a subclass can give another query', async () => {
    @mediaQuery('not all')
    class Never extends Component {}
    @mediaQuery('all')
    class Always extends Never {}
    const elements = [await mount(register(class extends Never {})), await mount(register(Always))];
    expect(elements.map(({ hasUpdated }) => hasUpdated)).to.eql([false, true]);
  });
});
