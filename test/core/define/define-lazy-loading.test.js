import { expect, nextFrame } from '@open-wc/testing';
import { Component, define, defineLazy } from 'lamella';
import { captureConsole, captureErrors, insert, newTag, settled } from '../../support/elements.js';

function lazy(load, options) {
  const entry = { name: newTag(), loads: 0 };
  defineLazy(entry.name, () => (entry.loads++, load(entry.name)), options);
  return entry;
}
const never = () => new Promise(() => {});

async function frames() {
  for (let count = 0; count < 3; count++) await nextFrame();
}

describe('defineLazy', () => {
  it('does not load again while a load is under way', async () => {
    const entry = lazy(never);
    for (let count = 0; count < 2; count++) {
      insert('<x-x></x-x>', entry.name);
      await settled();
    }
    expect(entry.loads).to.equal(1);
  });

  it('does not load for other elements, for text, or for the tag in a shadow root', async () => {
    const entry = lazy(never);
    const box = insert();
    await settled();
    box.append('text', document.createElement('p'));
    box.attachShadow({ mode: 'open' }).innerHTML = `<${entry.name}></${entry.name}>`;
    await settled();
    expect(entry.loads).to.equal(0);
  });

  it('loads for a tag that appears deep in the page, even a hidden one', async () => {
    const box = insert('<p hidden></p>');
    const entry = lazy(never);
    box.firstChild.innerHTML = `<b><${entry.name}></${entry.name}></b>`;
    await settled();
    expect(entry.loads).to.equal(1);
  });

  it('says nothing when the module defines the tag, whatever it exports', async () => {
    const messages = [captureErrors(), captureConsole('warn')];
    for (const exported of [undefined, { default: class extends Component {} }]) {
      const entry = lazy(async (name) => (define(name, class extends Component {}), exported));
      insert('<x-x></x-x>', entry.name);
      await settled();
    }
    expect(messages).to.eql([[], []]);
  });

  it('does not load for a tag that is defined and already in the page', async () => {
    const name = newTag();
    let loads = 0;
    define(name, class extends Component {});
    insert('<x-x></x-x>', name);
    defineLazy(name, async () => loads++);
    await settled();
    expect(loads).to.equal(0);
  });

  it('reports why a load was rejected', async () => {
    const errors = captureErrors();
    const entry = lazy(() => Promise.reject(new Error('offline')));
    insert('<x-x></x-x>', entry.name);
    await settled();
    expect([errors.length, entry.loads]).to.eql([1, 1]);
    expect(errors[0]).to.include(entry.name).and.include('offline');
  });

  for (const when of ['present', 'visible']) {
    it(`does not load, with when: '${when}', once something else has defined the tag`, async () => {
      const entry = lazy(never, { when });
      const box =
        when === 'visible' ? insert('<p hidden><x-x>text</x-x></p>', entry.name) : insert('<p></p>');
      await settled();
      define(entry.name, class extends Component {});
      await settled();
      Object.assign(box.firstChild, { hidden: false }).append(document.createElement(entry.name));
      await frames();
      expect(entry.loads).to.equal(0);
    });
  }

  it('takes a tag with a dot in it', async () => {
    const name = `${newTag()}.v2`;
    const element = insert('<x-x></x-x>', name).firstChild;
    defineLazy(name, async () => ({ default: class extends Component {} }));
    await settled();
    expect(element).to.be.instanceOf(Component);
  });

  for (const name of ['My-tag', '1-tag', 'my tag-x']) {
    it(`refuses "${name}" at once`, () => expect(() => defineLazy(name, never)).to.throw(`<${name}>`));
  }
});
