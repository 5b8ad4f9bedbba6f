/** Replaces the timers and the clock for each test of a suite, so that no test depends on real time. */
export function useClock() {
  const real = { setTimeout: window.setTimeout, clearTimeout: window.clearTimeout, now: Date.now };
  const timers = new Map();
  let now = 0;
  let lastId = 1e6;
  beforeEach(() => {
    now = 1e12;
    timers.clear();
    window.setTimeout = (run, wait = 0) => (timers.set(++lastId, { run, at: now + wait }), lastId);
    window.clearTimeout = (id) => timers.delete(id) || real.clearTimeout.call(window, id);
    Date.now = () => now;
  });
  afterEach(() => {
    Object.assign(window, { setTimeout: real.setTimeout, clearTimeout: real.clearTimeout });
    Date.now = real.now;
  });
  const tick = (time) => {
    const end = now + time;
    for (;;) {
      const [id, timer] = [...timers].sort((a, b) => a[1].at - b[1].at)[0] ?? [];
      if (!timer || timer.at > end) break;
      timers.delete(id);
      now = timer.at;
      timer.run();
    }
    now = end;
  };
  const settle = () => new Promise((resolve) => real.setTimeout.call(window, resolve));
  return {
    tick,
    count: () => timers.size,
    /** Like `tick`, with the promises settled before and after. */
    pass: async (time) => (await settle(), tick(time), settle()),
  };
}

let tags = 0;
export const newTag = () => `composed-${++tags}`;

export const rejection = (promise) =>
  promise.then(
    () => Promise.reject(new Error('The promise resolved.')),
    (error) => error,
  );
