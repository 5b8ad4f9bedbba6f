import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { appStore, Component, enterState, exitState, onEnter, onExit, subscribe } from 'lamella';
import { captureErrors, insert, register, settled } from '../support/elements.js';

class Panel extends Component {
  told = [];
  enter() {
    this.addLevel();
  }
  exit() {
    this.removeLevel();
  }
}
register(Panel);

const STEPS = {
  enter: (panel) => panel.enterState(),
  exit: (panel) => panel.exitState(),
  attribute: (panel) => panel.toggleAttribute('entered'),
  enterByName: (panel) => enterState(`UI-${panel.id}`),
  exitByName: (panel) => exitState(`UI-${panel.id}`),
  group: (panel, other) => (panel.stateGroup = [null, 'a', 'b'][other.index % 3]),
  move: (panel, other, box) => box.append(panel),
  remove: (panel) => panel.remove(),
  rename: (panel) => (panel.id += '+'),
  refuse: (panel, other) =>
    panel.addEventListener(
      other.index % 2 ? 'beforeexit' : 'beforeenter',
      (event) => event.preventDefault(),
      { once: true },
    ),
  chain: (panel, other) =>
    panel.addEventListener(other.index % 2 ? 'exit' : 'enter', () => other.toggleState(), { once: true }),
  meddle: (panel, other) =>
    panel.addEventListener(other.index % 2 ? 'beforeexit' : 'beforeenter', () => other.toggleState(), {
      once: true,
    }),
  evict: (panel, other) => panel.addEventListener('beforeenter', () => other.remove(), { once: true }),
  wait: settled,
};
const index = fc.nat(3);
const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), index, index), {
  maxLength: 40,
  size: 'max',
});

describe('random enters, exits, group changes, moves and removals', () => {
  it('leave attribute, store, levels and events in agreement', async () => {
    const errors = captureErrors();
    await fc.assert(
      fc.asyncProperty(steps, async (list) => {
        const box = insert();
        const stop = new AbortController();
        const heard = new Set();
        let subscribed = [];
        onEnter('*', ({ name }) => (expect(heard.has(name)).to.equal(false), heard.add(name)), stop);
        onExit('*', ({ name }) => expect(heard.delete(name)).to.equal(true), stop);
        subscribe('app.currentState', ({ app }) => (subscribed = app.currentState), stop);
        const panels = [0, 1, 2, 3].map((index) =>
          Object.assign(new Panel(), { index, id: index, stateGroup: index < 2 ? 'a' : null }),
        );
        for (const panel of panels)
          for (const type of ['enter', 'exit']) panel.addEventListener(type, () => panel.told.push(type));
        box.append(...panels);

        function check(atRest) {
          const { app, levels } = appStore.getState();
          const present = panels.filter((panel) => panel.isConnected);
          for (const panel of present) {
            const on = app.currentState.includes(panel.stateName);
            expect([panel.entered, panel.hasAttribute('entered'), panel.matches(':state(entered)')]).to.eql([
              on,
              on,
              on,
            ]);
            expect(panel.told).to.eql(panel.told.map((_, at) => (at % 2 ? 'exit' : 'enter')));
            if (atRest)
              expect([panel.told.at(-1) === 'enter', levels.includes(panel.stateName)]).to.eql([on, on]);
          }
          const groups = present
            .filter((panel) => panel.entered && panel.stateGroup)
            .map((panel) => panel.stateGroup);
          expect(groups).to.eql([...new Set(groups)]);
          if (!atRest) return;
          expect([[...heard].sort(), subscribed]).to.eql([[...app.currentState].sort(), app.currentState]);
          expect(app.registeredStates).to.have.members(present.map((panel) => panel.stateName));
          expect(app.registeredStates).to.include.members(levels);
          expect(errors.splice(0)).to.eql([]);
        }

        try {
          for (const [step, a, b] of [...list, ['wait'], ['wait'], ['wait']]) {
            const waiting = STEPS[step](panels[a], panels[b], box);
            if (step === 'wait') await waiting;
            check(false);
          }
          check(true);
        } finally {
          stop.abort();
          box.remove();
          await settled();
          appStore.getState().app.currentState.forEach((name) => exitState(name));
        }
      }),
      { seed: 20261221, numRuns: 150 },
    );
  }).timeout(60000);
});
