/** Holds everything that is measured. It is hidden, so the browser neither lays it out nor paints it. */
export const stage = document.body.appendChild(document.createElement('main'));
stage.hidden = true;

/** Resolves when all microtasks have run. */
function nextTask() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

/**
 * The milliseconds of the main thread's processor time that `work` takes, with the microtasks and zero-delay timers that it leaves behind.
 * `flush` runs whatever a library would keep for the next frame.
 */
export async function time(work, flush) {
  const start = await window.threadTime();
  await work();
  await nextTask();
  flush?.();
  await new Promise((resolve) => setTimeout(resolve));
  return (await window.threadTime()) - start;
}

/** Fails the run when a library did not do the work. Called as soon as the clock stops, so late is wrong too. */
export function check(what, actual, expected) {
  if (actual !== expected) throw new Error(`${what}: expected ${expected}, got ${actual}`);
}
