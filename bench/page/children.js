import { check, stage } from './stage.js';

// One set-up is too short to time, so a batch of elements is set up together.
const BATCH = 30;
const WARM_UP = 10;
const REPEATS = 5;

/** One box of `size` items for each element of a batch. */
function boxes(size) {
  const box = document.createElement('div');
  box.innerHTML = '<span class="item"></span>'.repeat(size);
  return Array.from({ length: BATCH }, () => box.cloneNode(true));
}

/** Gives each box a new element, and clicks its last item once. Returns the milliseconds per element. */
async function setUpAndClick(contents, ballast = []) {
  const targets = contents.map((box) => box.lastElementChild);
  const beforeCreate = performance.now();
  const lists = contents.map(() => document.createElement('pick-list'));
  const created = performance.now();

  lists.forEach((list, index) => list.append(contents[index]));
  const wrapper = document.createElement('div');
  wrapper.append(...lists, ...ballast);
  stage.replaceChildren(wrapper);
  await Promise.all(lists.map((list) => list.waitForInitialization()));
  const ready = performance.now();
  for (const target of targets) target.click();
  const clicked = performance.now();

  check(
    'Handlers that got the click',
    lists.filter((list, index) => list.picked === targets[index]).length,
    BATCH,
  );
  const setUp = created - beforeCreate + (ready - lists[0].connectedAt);
  return { setUp: setUp / BATCH, click: (clicked - ready) / BATCH };
}

/** An element with `size` matching children: its set-up, and its first click. */
export default function children(load, { size, largest }) {
  const matching = boxes(size);
  // Inserting thousands of nodes empties the processor's caches, so every size inserts equally many.
  const ballast = boxes(largest - size);

  return {
    async prepare() {
      await load();
      for (let index = 0; index < WARM_UP; index++) await setUpAndClick(boxes(10));
    },

    async run() {
      const mean = { setUp: 0, click: 0 };
      for (let index = 0; index < REPEATS; index++) {
        const { setUp, click } = await setUpAndClick(matching, ballast);
        mean.setUp += setUp / REPEATS;
        mean.click += click / REPEATS;
      }
      check('Matching children', stage.querySelector('pick-list').items.length, size);
      return mean;
    },
  };
}
