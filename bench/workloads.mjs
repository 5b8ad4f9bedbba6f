const lamella = ['lamella-legacy', 'lamella-accessor', 'lamella-vite', 'lamella-fields'];

/** Heap is what bringing the elements to life adds, after garbage collection. */
async function startCounters(tab) {
  const before = await tab.heap();
  const times = await tab.measure('start');
  return { ...times, heap: (await tab.heap()) - before };
}

async function useForm(tab) {
  const times = {};
  for (const step of ['create', 'submit', 'reset']) times[step] = await tab.measure(step);
  await tab.call('fill');
  return { ...times, resetFilled: await tab.measure('resetFilled') };
}

/**
 * What one sample does in its fresh page. `script` is in page/ and `module` in each contestant's folder.
 * `sample` runs after the script's `prepare` step, and returns milliseconds and bytes by name.
 */
export const workloads = {
  counters: {
    script: 'counters.js',
    module: 'counter.ts',
    libs: ['lit', ...lamella, 'reactive-element', 'catalyst', 'kluntje', 'stimulus', 'fast'],
    sizes: [5000],
    async sample(tab, size) {
      const { heap, ...times } = await startCounters(tab);
      await tab.call('findButtons');
      return { ...times, heap: heap / size, click: await tab.measure('click') };
    },
  },
  templated: {
    script: 'templated.js',
    module: 'badge.ts',
    libs: ['lit', ...lamella, 'kluntje', 'fast'],
    sizes: [5000],
    async sample(tab, size) {
      const before = await tab.heap();
      const create = await tab.measure('create');
      const heap = ((await tab.heap()) - before) / size;
      return { create, heap, update: await tab.measure('update'), remove: await tab.measure('remove') };
    },
  },
  unrelated: {
    script: 'unrelated.js',
    module: 'shipped.ts',
    libs: ['observer', 'lamella-vite'],
    sizes: [20_000],
    sample: async (tab) => ({ unrelated: await tab.measure('run') }),
  },
  shipped: {
    script: 'shipped.js',
    module: 'shipped.ts',
    libs: ['lamella-vite'],
    sizes: [50, 500],
    async sample(tab) {
      const times = {};
      for (const step of ['popup', 'menu', 'tabs', 'group', 'list', 'container', 'collapse'])
        times[step] = await tab.measure(step);
      return times;
    },
  },
  clickers: {
    script: 'clickers.js',
    module: 'clicker.ts',
    libs: ['lit', ...lamella],
    sizes: [5000],
    sample: async (tab) => ({ click: await tab.measure('click') }),
  },
  children: {
    script: 'children.js',
    module: 'list.ts',
    libs: ['lamella-vite'],
    sizes: [10, 10_000],
    sample: (tab) => tab.measure('run'),
  },
  toggle: {
    script: 'toggle.js',
    module: 'panel.ts',
    libs: ['lamella-vite'],
    sizes: [10, 10_000],
    sample: async (tab) => ({ toggle: await tab.measure('run') }),
  },
  fields: {
    script: 'fields.js',
    module: 'field.ts',
    libs: ['lit', 'lamella-vite'],
    sizes: [1000],
    sample: useForm,
  },
  fieldsScale: {
    script: 'fields.js',
    module: 'field.ts',
    libs: ['lamella-vite'],
    sizes: [100, 1000],
    sample: useForm,
  },
  dispatch: {
    script: 'dispatch.js',
    module: 'store.ts',
    libs: ['redux', 'lamella-vite'],
    sizes: [100],
    sample: async (tab) => ({ dispatch: await tab.measure('run') }),
  },
  scale: {
    script: 'counters.js',
    module: 'counter.ts',
    libs: lamella,
    sizes: [2000, 20_000],
    sample: startCounters,
  },
};
