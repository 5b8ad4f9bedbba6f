// Drives native radio buttons and their twin through the same random steps. For a long run, see docs/contributing.md.
import { resetMouse } from '@web/test-runner-commands';
import fc from 'fast-check';
import { settled } from '../support/elements.js';
import { checkTwins, compareTraces } from './twins/compare.js';
import { GROUP_TAGS, GroupTwin, PAGE_STEPS, PERSON_STEPS } from './twins/group.js';

const STEPS = { ...PERSON_STEPS, ...PAGE_STEPS };

const scenes = (place) =>
  fc.record({ place: fc.constant(place), value: fc.option(fc.nat(3), { freq: 3 }), required: fc.boolean() });

/** A step, its variant, and whether the form is asked at once. */
const stepsOf = (...groups) =>
  fc.array(
    fc.tuple(fc.oneof(...groups.map((names) => fc.constantFrom(...names))), fc.nat(19), fc.boolean()),
    {
      minLength: 1,
      maxLength: 12,
      size: 'max',
    },
  );

async function trace(twin, steps) {
  try {
    await twin.open();
    const seen = [twin.appearance];
    for (const [name, index, isAsked] of steps) {
      if (name in PERSON_STEPS) await STEPS[name](twin, index).then(settled);
      else STEPS[name](twin, index);
      if (isAsked) seen.push({ name, events: twin.events.splice(0) }, { name, ...twin.ask() });
      await twin.updates();
      seen.push({ name, ...twin.appearance });
    }
    return [...seen, twin.ask()];
  } finally {
    document.activeElement.blur();
    twin.box.remove();
  }
}

async function compare(scene, steps) {
  const native = await trace(new GroupTwin(scene), steps);
  compareTraces(native, await trace(new GroupTwin(scene, GROUP_TAGS[scene.place]), steps));
}

describe('a radio group and its native twin', function () {
  this.timeout(60_000 * window.randomRuns.length);
  after(() => resetMouse().then(settled));

  const byPage = Object.keys(PAGE_STEPS);
  Object.keys(GROUP_TAGS).forEach((place, index) => {
    for (const [who, steps, runs] of [
      ['a page', stepsOf(byPage), 30],
      ['a person and a page', stepsOf(Object.keys(PERSON_STEPS), byPage), 3],
    ]) {
      it(`are alike for ${place}, whatever ${who} does`, () =>
        checkTwins(fc.asyncProperty(scenes(place), steps, compare), index, runs));
    }
  });
});
