import { expect } from '@open-wc/testing';
import { combineReducers, createStore } from 'lamella/store';
import { captureConsole } from '../support/elements.js';

function warningsOf(change) {
  const warnings = captureConsole('warn');
  const initial = { items: [{ done: false }], tags: new Set(), byId: new Map([['a', { count: 0 }]]) };
  initial.self = initial;
  const list = (state = initial, { type }) => (type === 'edit' ? change(state) : state);
  const store = createStore(combineReducers({ list }));
  store.dispatch({ type: 'edit' });
  store.dispatch({ type: 'edit' });
  return warnings;
}

describe('a reducer', () => {
  for (const [path, mutate] of [
    ['state.list.items', (state) => state.items.push({})],
    ['state.list.items.0', (state) => (state.items[0].done = true)],
    ['state.list.tags', (state) => state.tags.add('new')],
    ['state.list.byId.a', (state) => state.byId.get('a').count++],
    ['state.list', (state) => delete state.tags],
  ]) {
    it(`is told once that it changed ${path} in place`, () => {
      const warnings = warningsOf((state) => {
        mutate(state);
        return { ...state };
      });
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(`changed ${path} in place for "edit"`);
    });
  }

  it('is left alone when it returns a copy', () => {
    expect(warningsOf((state) => ({ ...state, items: [...state.items, NaN] }))).to.eql([]);
  });

  it('is told when it forgets to return the state', () => {
    const warnings = captureConsole('warn');
    createStore(() => {}, []);
    expect(warnings.join()).to.include('returned undefined');
  });
});
