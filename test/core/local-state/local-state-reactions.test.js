import { expect } from '@open-wc/testing';
import { CoreComponent } from 'lamella';
import { captureErrors, mount, register, settled } from '../../support/elements.js';

let calls;
beforeEach(() => (calls = []));
const note = (label) => () => calls.push(label);

function create(...options) {
  class Local extends CoreComponent {
    constructor() {
      super(...options);
    }
    updated(changed) {
      this.previous = changed.get('state');
    }
  }
  return mount(register(Local));
}

describe('local state', () => {
  it("runs reactions in the order of the state's keys, then those of '*', and a shared one once", async () => {
    const shared = note('shared');
    const reactions = { '*': [note('any'), shared], b: [note('b'), shared], a: [note('a')], c: [note('c')] };
    const element = await create({ initialStates: { a: 0, b: 0, c: NaN }, reactions });
    element.setState({ b: 1, a: 1, c: NaN });
    expect(calls).to.eql(['a', 'b', 'shared', 'any']);
  });

  it('tells Lit the state before the change, also when silent', async () => {
    const element = await create({ initialStates: { a: 0 } });
    element.setState({ a: 1 }, { silent: true });
    await settled();
    expect([element.previous, element.state]).to.eql([{ a: 0 }, { a: 1 }]);
  });

  it('merges the initial states and reactions of several options', async () => {
    const element = await create(
      { initialStates: { a: 1, b: 1 }, reactions: { a: [note('parent')] } },
      undefined,
      { initialStates: { b: 2 }, reactions: { a: [note('child')], b: undefined } },
    );
    element.setState({ a: 3 });
    expect([element.state, calls]).to.eql([{ a: 3, b: 2 }, ['parent', 'child']]);
  });

  it('reacts before the first connect', async () => {
    const { localName } = await create({ reactions: { a: [note('a')] } });
    document.createElement(localName).setState({ a: 1 });
    expect(calls).to.eql(['a']);
  });

  it('adds a reaction once, and removes it for one key alone', async () => {
    const element = await create();
    const reaction = note('reaction');
    element.addReactions({ a: [reaction], b: [reaction] });
    element.addReactions({ b: [reaction] });
    element.removeReactions({ a: [reaction], unknown: [reaction] });
    element.setState({ a: 1 });
    expect(calls).to.eql([]);
    element.setState({ b: 1 });
    expect(calls).to.eql(['reaction']);
  });

  it('refuses null and text as a change, and ignores text that is assigned', async () => {
    const errors = captureErrors();
    const element = await create({ initialStates: { a: 1 } });
    for (const change of [null, 'text'])
      expect(() => element.setState(change)).to.throw(TypeError, 'setState');
    element.state = 'text';
    expect([element.state, errors]).to.eql([{ a: 1 }, []]);
  });
});
