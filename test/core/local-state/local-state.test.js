import { expect } from '@open-wc/testing';
import { Component, html } from 'lamella';
import { captureErrors, mount, register } from '../../support/elements.js';

describe('local state', () => {
  const initialStates = { count: 0, list: [], when: new Date(0), tags: new Set(['a']) };
  let calls;
  const name = register(
    class extends Component {
      constructor() {
        super({ initialStates, reactions: { count: ['show'], list: ['show'], '*': ['any'] } });
      }
      show(state) {
        calls.push(['show', state.count]);
      }
      any() {
        calls.push(['any']);
      }
      render() {
        return html`${this.state.count}`;
      }
    },
  );
  beforeEach(() => (calls = []));

  it('replaces the state, reacts at once and once, and renders', async () => {
    const element = await mount(name);
    const before = element.state;
    element.setState({ count: 1, list: [1] });
    expect(calls).to.eql([['show', 1], ['any']]);
    expect([before.count, element.state.when]).to.eql([0, new Date(0)]);
    await element.updateComplete;
    expect(element.shadowRoot.textContent).to.equal('1');
  });

  it('does nothing for the same values, and skips the reactions when silent', async () => {
    const element = await mount(name);
    element.setState({ count: 0 });
    expect(element.isUpdatePending).to.equal(false);
    element.setState({ count: 2 }, { silent: true });
    await element.updateComplete;
    expect([calls, element.shadowRoot.textContent]).to.eql([[], '2']);
  });

  it('drops the other keys without merge, and reacts to their loss', async () => {
    const element = await mount(name);
    element.setState({ count: 0 }, { merge: false });
    expect([element.state, calls]).to.eql([{ count: 0 }, [['show', 0], ['any']]]);
  });

  it('shares neither state nor added reactions among instances', async () => {
    const [one, other] = [await mount(name), await mount(name)];
    const extra = () => calls.push(['extra']);
    one.state.list.push(1);
    one.state.tags.add('b');
    one.addReactions({ count: [extra] });
    one.removeReactions({ count: ['show'], '*': ['any'], unknown: [extra] });
    one.setState({ count: 1 });
    other.setState({ count: 1 });
    expect(calls).to.eql([['extra'], ['show', 1], ['any']]);
    expect([other.state.list, [...other.state.tags], initialStates.list]).to.eql([[], ['a'], []]);
  });

  it('reports a reaction that throws, and runs the next', async () => {
    const errors = captureErrors();
    const element = await mount(name);
    element.addReactions({ count: [() => JSON.parse('{')] });
    element.setState({ count: 1 });
    expect([errors.length, calls]).to.eql([1, [['show', 1], ['any']]]);
  });

  it('says what to do instead of assigning, passing a function or naming no method', async () => {
    const element = await mount(name);
    expect(() => (element.state = { count: 1 })).to.throw(
      `<${name}> state cannot be assigned. Call setState().`,
    );
    expect(() => element.setState(() => ({}))).to.throw('wanted an object, got function');
    expect(() => element.addReactions({ count: ['nope'] })).to.throw(
      `<${name}> addReactions: there is no method "nope"`,
    );
    expect(element.state.count).to.equal(0);
  });

  it('starts empty without initialStates', async () => {
    const element = await mount(register(class extends Component {}));
    expect(element.state).to.eql({});
    element.setState({ a: 1 });
    expect(element.state).to.eql({ a: 1 });
  });
});
