import { check, stage, time } from './stage.js';

/** Server-written counters: brings them to life, then clicks each one. */
export default function counters(load, { size, markup, countAttribute }, loadLibrary) {
  let library;
  let buttons;
  // Reads text, not nodes: a node that a script touches gets a wrapper, which would count as heap.
  const showing = (count) => stage.textContent.split(`${count}+`).length - 1;

  return {
    prepare() {
      stage.innerHTML = markup.repeat(size);
    },

    async start() {
      const loading = await time(loadLibrary);
      const startLoaded = await time(
        async () => {
          library = await load();
        },
        () => library.flush?.(),
      );
      check('Counters that show 0', showing(0), size);
      return { start: loading + startLoaded, startLoaded };
    },

    findButtons() {
      buttons = [...stage.querySelectorAll('button')];
    },

    async click() {
      const elapsed = await time(() => buttons.forEach((button) => button.click()), library.flush);
      check('Counters that show 5', showing(5), size);
      check('Counters that reflect 5', stage.querySelectorAll(`[${countAttribute}="5"]`).length, size);
      return elapsed;
    },
  };
}
