import { check, stage } from './stage.js';

const WARM_UP = 20;
const REPEATS = 100;

function buttons(count) {
  const box = document.createElement('div');
  box.innerHTML = '<button></button>'.repeat(count);
  return box;
}

/** One element with `size` matching children: its set-up, and the first click on its last child. */
export default function children(load, { size, largest }) {
  const matching = buttons(size);
  // Moving thousands of nodes empties the processor's caches, so every size moves equally many.
  const ballast = buttons(largest - size);
  const last = matching.lastElementChild;

  async function once() {
    const beforeCreate = performance.now();
    const list = document.createElement('pick-list');
    const created = performance.now();

    list.append(matching);
    const wrapper = document.createElement('div');
    wrapper.append(list, ballast);
    stage.replaceChildren(wrapper);
    await list.waitForInitialization();
    const ready = performance.now();
    last.click();
    const clicked = performance.now();

    check('The handler got the clicked child', list.picked === last, true);
    return { setUp: created - beforeCreate + ready - list.connectedAt, click: clicked - ready };
  }

  return {
    async prepare() {
      await load();
      for (let index = 0; index < WARM_UP; index++) await once();
    },

    async run() {
      const mean = { setUp: 0, click: 0 };
      for (let index = 0; index < REPEATS; index++) {
        const { setUp, click } = await once();
        mean.setUp += setUp / REPEATS;
        mean.click += click / REPEATS;
      }
      check('Matching children', stage.querySelector('pick-list').items.length, size);
      return mean;
    },
  };
}
