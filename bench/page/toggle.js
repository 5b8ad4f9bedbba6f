import { check, stage, time } from './stage.js';

const WARM_UP = 500;
const REPEATS = 2000;

/** Toggles one of `size` registered states, while a subscriber reads each snapshot. */
export default function toggle(load, { size }) {
  let panel;
  const heard = { entered: 0, exited: 0 };

  async function toggleOften(times) {
    heard.entered = heard.exited = 0;
    const elapsed = await time(async () => {
      for (let index = 0; index < times; index++) {
        panel.toggleState();
        await panel.updateComplete;
      }
    });
    check('Entries that the subscriber heard', heard.entered, times / 2);
    check('Exits that the subscriber heard', heard.exited, times / 2);
    return elapsed / times;
  }

  return {
    async prepare() {
      const { appStore, subscribe } = await load();
      const panels = Array.from({ length: size }, (_, index) => `<state-panel id="p${index}"></state-panel>`);
      await time(() => (stage.innerHTML = panels.join('')));
      check('Registered states', appStore.getState().app.registeredStates.length, size);

      panel = stage.children[size / 2];
      const name = panel.stateName;
      subscribe(
        'app.currentState',
        ({ app }) => heard[app.currentState.includes(name) ? 'entered' : 'exited']++,
      );
      await toggleOften(WARM_UP);
    },

    run: () => toggleOften(REPEATS),
  };
}
