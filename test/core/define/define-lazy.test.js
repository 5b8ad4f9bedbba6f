import { expect, nextFrame } from '@open-wc/testing';
import { Component, define, defineLazy } from 'lamella';
import { captureErrors, insert, newTag, register, settled } from '../../support/elements.js';
import { waitUntil } from '../../support/wait.js';

describe('defineLazy', () => {
  function lazy(options, module = () => ({ default: class extends Component {} })) {
    const entry = { name: newTag(), loads: 0 };
    defineLazy(entry.name, async () => module(entry.name, ++entry.loads), options);
    return entry;
  }

  it('loads once, when the tag first appears', async () => {
    const entry = lazy();
    insert('text<p></p>');
    await settled();
    expect(entry.loads).to.equal(0);
    const box = insert('<p><x-x></x-x></p><x-x></x-x>', entry.name);
    await settled();
    expect([entry.loads, box.lastChild instanceof Component]).to.eql([1, true]);
  });

  it('loads for a tag that is already there, from a module that defines it', async () => {
    const name = newTag();
    const element = insert('<x-x></x-x>', name).firstChild;
    defineLazy(name, async () => define(name, class extends Component {}));
    await settled();
    expect(element).to.be.instanceOf(Component);
  });

  it('does not load what is defined already', async () => {
    let loads = 0;
    const name = register(class extends Component {});
    defineLazy(name, async () => loads++);
    insert('<x-x></x-x>', name);
    await settled();
    expect(loads).to.equal(0);
  });

  it('waits until the tag scrolls into view', async () => {
    const entry = lazy({ when: 'visible' });
    const box = insert('<div style="height: 300vh"></div><x-x>text</x-x>', entry.name);
    await nextFrame();
    await nextFrame();
    expect(entry.loads).to.equal(0);
    box.lastChild.scrollIntoView();
    await waitUntil(() => customElements.get(entry.name), 'never loaded');
    expect(entry.loads).to.equal(1);
  });

  it('names the tag when a load fails, and tries again at its next appearance', async () => {
    const errors = captureErrors();
    const entry = lazy({}, (name, attempt) => (attempt === 1 ? {} : class extends Component {}));
    insert('<x-x></x-x>', entry.name);
    await settled();
    expect(errors.join()).to.include(`<${entry.name}> could not be loaded`).and.include('default class');
    insert('<x-x></x-x>', entry.name);
    await settled();
    expect(customElements.get(entry.name)).to.be.a('function');
  });

  it('refuses an invalid tag at once', () => {
    expect(() => defineLazy('gallery', async () => {})).to.throw('<gallery> is not a valid tag');
  });
});
