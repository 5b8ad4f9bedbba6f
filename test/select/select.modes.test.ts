import { expect } from '@open-wc/testing';
import { appStore, Component, enterState, exitState, html, select, StoreController } from 'lamella';
import { createStore } from 'lamella/store';
import { LitElement } from 'lit';
import { applyMiddleware, legacy_createStore } from 'redux';
import { thunk } from 'redux-thunk';
import { captureErrors, insert, mount, register, settled } from '../support/elements.js';

const reducer = (state = { count: 0, other: 0 }, { type }) =>
  type in state ? { ...state, [type]: state[type] + 1 } : state;

describe('@select', () => {
  for (const [kind, create] of Object.entries({ Lamella: createStore, Redux: legacy_createStore })) {
    for (const Base of [Component, LitElement]) {
      it(`keeps a ${Base.name} in step with a ${kind} store and its thunks while it is connected`, async () => {
        const store = create(reducer, applyMiddleware(thunk));
        let renders = 0;
        class Count extends Base {
          @select(store, (state) => state.count) accessor count;
          render() {
            renders++;
            return html`${this.count}`;
          }
        }
        const element = await mount(register(Count));
        await store.dispatch(async (dispatch) => dispatch({ type: 'count' }));
        await element.updateComplete;
        store.dispatch({ type: 'other' });
        await element.updateComplete;
        expect([element.shadowRoot.textContent, renders]).to.eql(['1', 2]);
        element.remove();
        store.dispatch({ type: 'count' });
        expect(element.count).to.equal(1);
        insert().append(element);
        expect(element.count).to.equal(2);
      });
    }
  }

  it('takes an equality test, and the app store', async () => {
    const seen = [];
    class States extends Component {
      @select(appStore, ({ app }) => [...app.currentState], { equals: (a, b) => `${a}` === `${b}` })
      accessor states;
      updated() {
        seen.push(this.states);
      }
    }
    const element = await mount(register(States));
    enterState('a');
    await element.updateComplete;
    await mount(register(class extends Component {}), '<x-x id="unrelated"></x-x>');
    expect(seen).to.eql([[], ['a']]);
    exitState('a');
  });
});

describe('StoreController', () => {
  it('gives the whole state without a selector, and renders the host', async () => {
    const store = createStore(reducer);
    class Count extends LitElement {
      all = new StoreController(this, store);
      render() {
        return html`${this.all.value.count}`;
      }
    }
    const element = await mount(register(Count));
    store.dispatch({ type: 'count' });
    await element.updateComplete;
    expect(element.shadowRoot.textContent).to.equal('1');
    expect(() => new StoreController(element, undefined)).to.throw(
      `<${element.localName}> selects from undefined`,
    );
  });
});

describe('a StoreController whose selector reads the host', () => {
  function setUp() {
    const items = { a: { text: 'Ada' }, b: { text: 'Bo' } };
    const store = createStore((state = items, { type, next }) => (type === 'set' ? next : state));
    class Row extends LitElement {
      static properties = { key: {} };
      item = new StoreController(this, store, (state) => state[this.key].text);
      willUpdate() {
        this.upper = this.item.value.toUpperCase();
      }
      render() {
        return html`${this.item.value} ${this.upper}`;
      }
    }
    const dropA = () => store.dispatch({ type: 'set', next: { b: items.b } });
    return { row: mount(register(Row), '<x-x key="a"></x-x>'), dropA, errors: captureErrors() };
  }

  it('selects again when a property changes, in time for willUpdate', async () => {
    const { row, errors } = setUp();
    const element = await row;
    element.key = 'b';
    await settled();
    expect([element.shadowRoot.textContent, errors]).to.eql(['Bo BO', []]);
  });

  it('says nothing when its item goes and the row is then removed', async () => {
    const { row, dropA, errors } = setUp();
    const element = await row;
    dropA();
    await element.updateComplete;
    element.remove();
    await settled();
    expect(errors).to.eql([]);
  });

  it('reports the error once, and keeps the last value, when the row stays', async () => {
    const { row, dropA, errors } = setUp();
    const element = await row;
    dropA();
    await settled();
    expect([element.shadowRoot.textContent, errors.length]).to.eql(['Ada ADA', 1]);
  });
});
