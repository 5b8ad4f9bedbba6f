import { check, time } from './stage.js';

const WARM_UP = 5000;
const REPEATS = 30_000;

/** Dispatches to a store that has `size` listeners. */
export default function dispatch(load, { size }) {
  let store;
  let calls = 0;

  async function dispatchOften(times) {
    const before = store.getState();
    calls = 0;
    const elapsed = await time(() => {
      for (let index = 0; index < times; index++) store.dispatch({ type: 'add' });
    });
    check('Actions reduced', store.getState() - before, times);
    check('Listener calls', calls, times * size);
    return elapsed / times;
  }

  return {
    async prepare() {
      const { createStore } = await load();
      store = createStore((count = 0, action) => (action.type === 'add' ? count + 1 : count));
      for (let index = 0; index < size; index++) store.subscribe(() => calls++);
      await dispatchOften(WARM_UP);
    },

    run: () => dispatchOften(REPEATS),
  };
}
