// Drives a form with native buttons and its twin through the same random steps. For a long run, see docs/contributing.md.
import { resetMouse } from '@web/test-runner-commands';
import fc from 'fast-check';
import { settled } from '../support/elements.js';
import { BUTTON_TAGS } from './buttons.js';
import './fields.js';
import { ATTRIBUTES, ButtonTwin, PAGE_STEPS, PERSON_STEPS } from './twins/button.js';
import { checkTwins, compareTraces } from './twins/compare.js';

const { length } = window.randomRuns;

const STEPS = { ...PERSON_STEPS, ...PAGE_STEPS };

const attributes = fc.array(fc.nat(ATTRIBUTES.length - 1), { maxLength: 3 });
const scenes = fc.record({
  one: attributes,
  two: attributes,
  field: fc.constantFrom('input', 'shadow-field'),
  required: fc.boolean(),
});

/** A step, the button that it is for, and its variant. */
const stepsOf = (...groups) =>
  fc.array(
    fc.tuple(
      fc.oneof(...groups.map((names) => fc.constantFrom(...names))),
      fc.constantFrom('one', 'one', 'two'),
      fc.nat(59),
    ),
    { minLength: 1, maxLength: 10, size: 'max' },
  );

async function trace(twin, steps) {
  try {
    await twin.open();
    const seen = [];
    for (const [name, id, index] of steps) {
      if (name in PERSON_STEPS) await STEPS[name](twin, id, index).then(settled);
      else STEPS[name](twin, id, index);
      seen.push({ name, ...twin.look() });
      await twin.updates();
    }
    return seen;
  } finally {
    twin.close();
  }
}

describe('a button and its native twin', function () {
  this.timeout(60_000 * length);
  after(() => resetMouse().then(settled));

  const byPage = Object.keys(PAGE_STEPS);
  for (const tag of BUTTON_TAGS) {
    for (const [who, steps, runs] of [
      ['a page', stepsOf(byPage, ['click by script']), 30],
      ['a person and a page', stepsOf(Object.keys(PERSON_STEPS), byPage), 3],
    ]) {
      it(`are alike for <${tag}>, whatever ${who} does`, async () => {
        const property = fc.asyncProperty(scenes, steps, async (scene, chosen) => {
          const native = await trace(new ButtonTwin(scene, 'button'), chosen);
          compareTraces(native, await trace(new ButtonTwin(scene, tag), chosen));
        });
        await checkTwins(property, BUTTON_TAGS.indexOf(tag), runs);
      });
    }
  }
});
