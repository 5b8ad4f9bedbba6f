import { expect } from '@open-wc/testing';
import { applyMiddleware, combineReducers, compose, createStore, watch } from 'lamella/store';
import { thunk } from 'redux-thunk';

const add = { type: 'add' };
const counter = (count = 0, { type, by = 1 }) => (type === 'add' ? count + by : count);

describe('createStore', () => {
  it('starts from the reducer’s default, or from the preloaded state', () => {
    expect(createStore(counter).getState()).to.equal(0);
    expect(createStore(counter, 5).getState()).to.equal(5);
  });

  it('reduces before it notifies, and returns the action', () => {
    const { dispatch, getState, subscribe } = createStore(counter);
    const seen = [];
    subscribe((...args) => seen.push([getState(), args.length]));
    expect(dispatch(add)).to.equal(add);
    expect(seen).to.eql([[1, 0]]);
  });

  it('keeps two subscriptions of one function apart', () => {
    const store = createStore(counter);
    let calls = 0;
    const listener = () => calls++;
    const stop = store.subscribe(listener);
    store.subscribe(listener);
    stop();
    stop();
    store.dispatch(add);
    expect(calls).to.equal(1);
  });

  it('keeps the state when the reducer is replaced', () => {
    const store = createStore(counter, 3);
    store.replaceReducer((count, { type }) => (type === 'add' ? count * 10 : count));
    store.dispatch(add);
    expect(store.getState()).to.equal(30);
  });

  it('stays usable after a reducer throws', () => {
    const store = createStore((count, action) =>
      action.type === 'bad' ? JSON.parse('{') : counter(count, action),
    );
    expect(() => store.dispatch({ type: 'bad' })).to.throw(SyntaxError);
    store.dispatch(add);
    expect(store.getState()).to.equal(1);
  });

  it('refuses calls from inside a reducer', () => {
    const store = createStore((state = 0, { run }) => (run?.(), state));
    const calls = {
      dispatch: () => store.dispatch(add),
      getState: store.getState,
      subscribe: () => store.subscribe(() => {}),
      unsubscribe: store.subscribe(() => {}),
    };
    for (const [name, run] of Object.entries(calls)) {
      expect(() => store.dispatch({ type: 'run', run })).to.throw(
        `${name}: a reducer may not call the store`,
      );
    }
  });

  it('says what is wrong with a bad argument', () => {
    const store = createStore(counter);
    expect(() => createStore({})).to.throw('the reducer must be a function, but got an object');
    expect(() => createStore(counter, 0, 'x')).to.throw('the enhancer must be a function, but got a string');
    expect(() => createStore(counter, compose(), compose())).to.throw('Join them with compose()');
    expect(() => store.subscribe()).to.throw('the listener must be a function, but got undefined');
    expect(() => store.dispatch(() => {})).to.throw(/got a function.*redux-thunk/);
    expect(() => store.dispatch(Promise.resolve(add))).to.throw('got a promise');
    expect(() => store.dispatch(new Event('add'))).to.throw('got a class instance');
    expect(() => store.dispatch({})).to.throw('"type" must be a string, but got undefined');
  });

  it('takes an action made in another frame', () => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    const store = createStore(counter);
    store.dispatch(frame.contentWindow.JSON.parse('{"type":"add"}'));
    frame.remove();
    expect(store.getState()).to.equal(1);
  });

  it('can be read as an observable', () => {
    const store = createStore(counter);
    const seen = [];
    const subscription = store['@@observable']().subscribe({ next: (count) => seen.push(count) });
    store.dispatch(add);
    subscription.unsubscribe();
    store.dispatch(add);
    expect(seen).to.eql([0, 1]);
  });
});

describe('a store listener skips no other', () => {
  /** Subscribes a, b and c. The first time that b runs, it calls `act`. */
  function trio(act) {
    const store = createStore(counter);
    const calls = [];
    const stop = {};
    for (const name of 'abc') {
      stop[name] = store.subscribe(() => {
        calls.push(name + store.getState());
        if (calls.length === 2) act({ store, stop, calls });
      });
    }
    return { store, heard: () => calls.join(' ') };
  }
  function afterTwoDispatches(act) {
    const { store, heard } = trio(act);
    store.dispatch(add);
    store.dispatch(add);
    return heard();
  }

  it('when it unsubscribes itself', () => {
    expect(afterTwoDispatches(({ stop }) => stop.b())).to.equal('a1 b1 c1 a2 c2');
  });

  it('when it unsubscribes others', () => {
    expect(afterTwoDispatches(({ stop }) => (stop.a(), stop.c()))).to.equal('a1 b1 c1 b2');
  });

  it('when it subscribes', () => {
    const heard = afterTwoDispatches(({ store, calls }) => store.subscribe(() => calls.push('new')));
    expect(heard).to.equal('a1 b1 c1 a2 b2 c2 new');
  });

  it('when it dispatches', () => {
    expect(afterTwoDispatches(({ store }) => store.dispatch(add))).to.equal('a1 b1 a2 b2 c2 c2 a3 b3 c3');
  });

  it('when it throws, and the error then reaches the dispatcher', () => {
    const { store, heard } = trio(() => JSON.parse('{'));
    expect(() => store.dispatch(add)).to.throw(SyntaxError);
    expect(heard()).to.equal('a1 b1 c1');
  });

  it('when several throw, and no error is lost', () => {
    const store = createStore(counter);
    const errors = [new Error('one'), new Error('two')];
    for (const error of errors) {
      store.subscribe(() => {
        throw error;
      });
    }
    expect(() => store.dispatch(add))
      .to.throw(AggregateError)
      .with.deep.property('errors', errors);
  });
});

describe('combineReducers', () => {
  it('gives each reducer its key, and keeps the object while nothing changes', () => {
    const store = createStore(combineReducers({ count: counter, ratio: (ratio = NaN) => ratio }), {
      count: 4,
    });
    const before = store.getState();
    store.dispatch({ type: 'other' });
    expect(store.getState()).to.equal(before);
    store.dispatch(add);
    expect(store.getState()).to.eql({ count: 5, ratio: NaN });
    expect(before.count).to.equal(4);
  });

  it('drops a key that has no reducer', () => {
    expect(combineReducers({ count: counter })({ count: 1, old: 1 }, { type: 'x' })).to.eql({ count: 1 });
  });

  it('takes keys that are named like members of Object', () => {
    const state = combineReducers({ constructor: counter, ['__proto__']: counter })(undefined, add);
    expect(JSON.stringify(state)).to.equal('{"constructor":1,"__proto__":1}');
  });

  it('names a reducer that is missing or returns undefined', () => {
    expect(() => combineReducers({ todos: undefined })).to.throw(
      'the reducer for "todos" must be a function',
    );
    expect(() => combineReducers({ todos() {} })({}, add)).to.throw('"todos" returned undefined for "add"');
  });
});

describe('middleware and enhancers', () => {
  it('runs middlewares first to last', () => {
    const order = [];
    const mark = (name) => (api) => (next) => (action) => {
      order.push(name + api.getState());
      next(action);
      order.push(name + api.getState());
    };
    createStore(counter, applyMiddleware(mark('a'), mark('b'))).dispatch(add);
    expect(order).to.eql(['a0', 'b0', 'b1', 'a1']);
  });

  it('runs redux-thunk, with nested and asynchronous thunks', async () => {
    const store = createStore(counter, 1, applyMiddleware(thunk));
    const double = (dispatch, getState) => dispatch({ type: 'add', by: getState() });
    const result = await store.dispatch(async (dispatch, getState) => {
      dispatch(double);
      await null;
      dispatch(double);
      return getState();
    });
    expect(result).to.equal(4);
  });

  it('refuses a dispatch while a middleware is being set up', () => {
    expect(() =>
      createStore(
        counter,
        applyMiddleware((api) => api.dispatch(add)),
      ),
    ).to.throw('during its set-up');
  });

  it('runs an enhancer that lifts the state for time travel, composed with middleware', () => {
    const timeTravel = (next) => (reducer, preloaded) => {
      const lifted = next((past = [preloaded], action) =>
        action.type === 'undo' ? past.slice(1) : [reducer(past[0], action), ...past],
      );
      return {
        ...lifted,
        getState: () => lifted.getState()[0],
        undo: () => lifted.dispatch({ type: 'undo' }),
      };
    };
    const store = createStore(counter, 10, compose(applyMiddleware(thunk), timeTravel));
    store.dispatch((dispatch, getState) => dispatch({ type: 'add', by: getState() }));
    expect(store.getState()).to.equal(20);
    store.undo();
    expect(store.getState()).to.equal(10);
  });

  it('composes from right to left', () => {
    expect(compose(String, Math.abs, Math.min)(2, -3)).to.equal('3');
    expect(compose()(7)).to.equal(7);
    expect(() => compose(String, undefined)).to.throw('argument 2 must be a function, but got undefined');
  });
});

describe('watch', () => {
  const same = (value) => value;
  let store, seen;
  const record = (...args) => seen.push(args);
  beforeEach(() => {
    store = createStore(counter);
    seen = [];
  });

  it('reports only changes of the selected value, until it is stopped', () => {
    const stop = watch(store, (count) => Math.floor(count / 2), record);
    for (let i = 0; i < 3; i++) store.dispatch(add);
    stop();
    store.dispatch(add);
    expect(seen).to.eql([[1, 0]]);
  });

  it('compares with the value that it last reported', () => {
    watch(store, same, record, { equals: (a, b) => a - b < 2 });
    for (let i = 0; i < 4; i++) store.dispatch(add);
    expect(seen.join(' ')).to.equal('2,0 4,2');
  });

  it('stops with its signal, even in the middle of a dispatch', () => {
    const controller = new AbortController();
    store.subscribe(() => controller.abort());
    watch(store, same, record, { signal: controller.signal });
    watch(store, same, record, { signal: AbortSignal.abort() });
    store.dispatch(add);
    expect(seen).to.eql([]);
  });

  it('reports each change once when the listener dispatches', () => {
    watch(store, same, (count) => count === 1 && store.dispatch(add));
    watch(store, same, record);
    store.dispatch(add);
    expect(seen).to.eql([[2, 0]]);
  });

  it('says so when it is not given a store', () => {
    expect(() => watch(undefined, same, record)).to.throw("the store's getState must be a function");
  });
});
