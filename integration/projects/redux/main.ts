// Each scenario runs on Lamella's store and on Redux's, and returns what an element showed along the way.
import { ActionCreators, instrument, type InstrumentExt } from '@redux-devtools/instrument';
import { autoBatchEnhancer, createAsyncThunk, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { Component, html, select, tag } from 'lamella';
import * as lamella from 'lamella/store';
import * as redux from 'redux';
import { persistReducer, persistStore } from 'redux-persist';
import storage from 'redux-persist/es/storage';
import createSagaMiddleware from 'redux-saga';
import { put, select as read, takeEvery } from 'redux-saga/effects';
import { thunk } from 'redux-thunk';

type Library = typeof lamella;

const load = createAsyncThunk('load', async () => 40);

const counter = createSlice({
  name: 'counter',
  initialState: { count: 0 },
  reducers: {
    add(state, { payload }: PayloadAction<number>) {
      state.count += payload;
    },
  },
  extraReducers: (builder) => builder.addCase(load.fulfilled, (_, { payload }) => ({ count: payload })),
});
const { add } = counter.actions;

let views = 0;

/** Puts an element that follows the store in the page. `look` adds its text to `seen`. */
function follow<State>(store: lamella.ReadableStore<State>, selector: (state: State) => number) {
  @tag(`count-view-${++views}`)
  class CountView extends Component {
    @select(store, selector) count!: number;

    render() {
      return html`${this.count}`;
    }
  }
  const view = document.body.appendChild(new CountView());
  const seen: string[] = [];
  async function look() {
    await view.updateComplete;
    seen.push(view.shadowRoot!.textContent!);
  }
  return { seen, look };
}

const scenarios = {
  async devTools({ createStore }: Library) {
    const store = createStore(counter.reducer, instrument());
    const { seen, look } = follow(store, (state) => state.count);
    const { liftedStore } = store as typeof store & InstrumentExt<unknown, redux.Action, null>;
    const steps = [
      () => store.dispatch(add(1)),
      () => store.dispatch(add(10)),
      () => liftedStore.dispatch(ActionCreators.jumpToState(1)),
      () => liftedStore.dispatch(ActionCreators.jumpToState(2)),
      () => liftedStore.dispatch(ActionCreators.toggleAction(1)),
      // The history is played again with the new reducer.
      () => store.replaceReducer((state, action) => counter.reducer(counter.reducer(state, action), action)),
      () => liftedStore.dispatch(ActionCreators.reset()),
    ];
    for (const step of steps) {
      step();
      await look();
    }
    return seen;
  },

  async persist({ combineReducers, createStore }: Library) {
    const reducer = persistReducer({ key: 'app', storage }, combineReducers({ counter: counter.reducer }));
    const store = createStore(reducer);
    const { seen, look } = follow(store, (state) => state.counter.count);
    await look();
    const persistor = persistStore(store);
    await new Promise<void>((resolve) => persistor.subscribe(resolve));
    await look();
    store.dispatch(add(5));
    await persistor.flush();
    await look();
    return seen;
  },

  async saga({ applyMiddleware, compose, createStore }: Library) {
    const sagas = createSagaMiddleware();
    const store = createStore(counter.reducer, { count: 3 }, compose(applyMiddleware(sagas), instrument()));
    const { seen, look } = follow(store, (state) => state.count);
    sagas.run(function* () {
      yield takeEvery('double', function* (): Generator<unknown, void, { count: number }> {
        const { count } = yield read();
        yield put(add(count));
      });
    });
    store.dispatch({ type: 'double' });
    await look();
    return seen;
  },

  async toolkit({ applyMiddleware, combineReducers, compose, createStore }: Library) {
    const reducer = combineReducers({ counter: counter.reducer });
    const store = createStore(reducer, compose(applyMiddleware(thunk), autoBatchEnhancer()));
    const { seen, look } = follow(store, (state) => state.counter.count);
    await store.dispatch(load());
    await look();
    store.dispatch(add(2));
    await look();
    return seen;
  },
};

const libraries = { lamella, redux: redux as unknown as Library };

Object.assign(window, {
  run: (name: keyof typeof scenarios, library: keyof typeof libraries) => scenarios[name](libraries[library]),
});
