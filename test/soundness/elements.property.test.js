import { aTimeout, expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import fc from 'fast-check';
import { appStore } from 'lamella';
import 'lamella/components';
import { middleOf } from '../components/helpers.js';
import { captureErrors, insert } from '../support/elements.js';
import { waitUntil } from '../support/wait.js';

const press = (target, command, value) =>
  `<button commandfor="${target}" command="--${command}" ${value ? `value="${value}"` : ''}>${target}</button>`;
const container = (id, attributes, content) =>
  `<lm-state-container id="${id}" duration="30" ${attributes}>${content}</lm-state-container>`;
const menu = (id, content) =>
  `${press(id, 'toggle')}<lm-menu id="${id}"><button>Item</button>${content}</lm-menu>`;
const popup = (id, attributes, content) =>
  `${press(id, 'enter', 1)}${press(id, 'toggle', 2)}
  <lm-popup id="${id}" label="${id}" style="--lm-popup-duration: 30ms" ${attributes}>${content}${press(id, 'exit')}</lm-popup>`;

const PAGE = `
  <lm-tabs label="Tabs">${press('one', 'enter')}${press('two', 'enter')}</lm-tabs>
  ${container('one', 'state-group="tabs" entered', popup('outer', '', popup('inner', '', 'Text') + menu('actions', '')))}
  ${container('two', 'state-group="tabs"', menu('edit', menu('share', '')) + press('fold', 'toggle') + container('fold', '', 'Text'))}
  ${popup('note', 'modeless', 'Text')}`;

const EVENTS = ['beforeenter', 'beforeexit', 'enter', 'exit', 'afterexit'];
const pick = (list, index) => list[index % list.length];
const once = (state, index, listener) =>
  state.addEventListener(pick(EVENTS, index), listener, { once: true });
const THROWN = 'thrown on purpose';

const STEPS = {
  enter: ({ state }) => state.enterState(),
  exit: ({ state }) => state.exitState(),
  value: ({ state, index }) => state.enterState('api', String(index % 3)),
  attribute: ({ state }) => state.toggleAttribute('entered'),
  scriptedClick: ({ buttons, index }) => pick(buttons, index).click(),
  async click({ buttons, index }) {
    const isOnTop = (button) => document.elementFromPoint(...middleOf(button)) === button;
    const reachable = buttons.filter(isOnTop);
    if (reachable.length > 0) await sendMouse({ type: 'click', position: middleOf(pick(reachable, index)) });
  },
  clickAside: () => sendMouse({ type: 'click', position: [innerWidth - 30, innerHeight - 30] }),
  key: ({ index }) =>
    sendKeys({ press: pick(['Escape', 'Escape', 'ArrowDown', 'ArrowRight', 'Enter'], index) }),
  refuse: ({ state, index }) => once(state, index % 2, (event) => event.preventDefault()),
  reenter: ({ state, other, index }) => once(state, index, () => other.toggleState()),
  throw({ state, index }) {
    const hook = index % 2 ? 'enter' : 'exit';
    const { [hook]: own } = state;
    state[hook] = (detail) => {
      delete state[hook];
      own.call(state, detail);
      throw new Error(THROWN);
    };
  },
};

const number = fc.nat(60);
const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), number, number, number), {
  minLength: 14,
  maxLength: 14,
});

const boxOf = (state) => state.shadowRoot?.querySelector('dialog') ?? state;
const STATES = 'lm-popup, lm-menu, lm-state-container';

/** What is wrong with the page now, if anything. */
function faultOf(states, told) {
  const { currentState } = appStore.getState().app;
  for (const state of states) {
    const on = currentState.includes(state.stateName);
    const signs = [state.entered, state.hasAttribute('entered'), state.matches(':state(entered)')];
    if (signs.some((sign) => sign !== on)) return `${state.id} differs from the store`;
    if (!on && state.hasAttribute('state-value')) return `${state.id} keeps its value`;
    const events = told.get(state);
    if (events.some((type, at) => type !== (at % 2 ? 'exit' : 'enter'))) return `${state.id} told ${events}`;
    if ((events.at(-1) === 'enter') !== on) return `${state.id} has not told of its last change`;
    if (state.matches(':state(leaving), [leaving]')) return `${state.id} is leaving`;
    const isInShown = states.every((outer) => outer === state || !outer.contains(state) || outer.entered);
    const isShown = boxOf(state).checkVisibility();
    if (isInShown ? isShown !== on : isShown && state.localName !== 'lm-menu')
      return `${state.id} is shown: ${isShown}`;
  }
  const hasModal = states.some((state) => boxOf(state).matches(':modal'));
  const isLocked = getComputedStyle(document.body).overflowY === 'hidden';
  return hasModal === isLocked ? undefined : `the scroll lock is ${isLocked}`;
}

describe('random real and scripted steps on nested popups, menus, tabs and containers', () => {
  it('keep the store, the attributes and the screen in agreement, and leave nothing behind', async () => {
    const errors = captureErrors();
    await fc.assert(
      fc.asyncProperty(steps, async (list) => {
        const box = insert(PAGE);
        const states = [...box.querySelectorAll(STATES)];
        const buttons = [...box.querySelectorAll('button')];
        const told = new Map(states.map((state) => [state, []]));
        for (const state of states) {
          for (const type of ['enter', 'exit'])
            state.addEventListener(type, () => told.get(state).push(type));
        }
        async function expectRest(step) {
          await waitUntil(() => !faultOf(states, told), '', { interval: 5, timeout: 5000 }).catch(() => {});
          expect(faultOf(states, told), step).to.equal(undefined);
        }

        try {
          await expectRest('at the start');
          for (const [step, a, b, index] of list) {
            await STEPS[step]({ state: pick(states, a), other: pick(states, b), buttons, index });
            await expectRest(step);
          }
          // Each listener refuses or enters only once, so this ends.
          while (states.some((state) => state.entered)) {
            for (const state of states) state.exitState();
            await expectRest('closing');
          }
          await waitUntil(() => appStore.getState().levels.length === 0, 'a level remains');
          expect(errors.splice(0).filter((message) => message !== THROWN)).to.eql([]);
        } finally {
          box.remove();
          await aTimeout(10);
        }
      }),
      { seed: window.randomRuns.seed, numRuns: 20 * window.randomRuns.length, endOnFailure: true },
    );
  }).timeout(200_000 * window.randomRuns.length);
});
