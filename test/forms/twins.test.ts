// Drives a native form and its twin through the same random steps. For a long run, see docs/contributing.md.
import { resetMouse } from '@web/test-runner-commands';
import fc from 'fast-check';
import { newTag, settled } from '../support/elements.js';
import { checkTwins, compareTraces } from './twins/compare.js';
import { ARIA, classFor, KINDS, PLACES } from './twins/kinds.js';
import { PAGE_STEPS, PERSON_STEPS } from './twins/steps.js';
import { Twin } from './twins/twin.js';

const { length } = window.randomRuns;

const STEPS = { ...PERSON_STEPS, ...PAGE_STEPS };

const scenes = (kind) =>
  fc.record({
    kind: fc.constant(kind),
    place: fc.constantFrom(...PLACES),
    onHost: fc.subarray(['value', 'required', 'disabled', 'readonly', 'checked', ...Object.keys(ARIA)]),
    value: fc.option(fc.nat(2), { freq: 3 }),
    required: fc.boolean(),
    neighbour: fc.constantFrom('none', 'box', 'text'),
    button: fc.boolean(),
    // Whether the class arrives after the field has been filled in.
    late: fc.boolean(),
  });

/** A step, its variant, and when the form is asked: at once in one of two orders, after the updates, or not at all. */
const stepsOf = (...groups) =>
  fc.array(
    fc.tuple(
      fc.oneof(...groups.map((names) => fc.constantFrom(...names))),
      fc.nat(3),
      fc.constantFrom('later', 'never', 'data first', 'validity first'),
    ),
    { minLength: 1, maxLength: 12, size: 'max' },
  );

const tags = new Map();

function tagFor({ kind, place, late }) {
  const key = `${kind} ${place}`;
  if (late) return newTag();
  if (!tags.has(key)) {
    tags.set(key, newTag());
    customElements.define(tags.get(key), classFor(KINDS[kind], place));
  }
  return tags.get(key);
}

async function updates(twin) {
  await twin.field.updateComplete;
  await twin.field.updateComplete;
}

async function start(twin) {
  const { scene, tag } = twin;
  twin.open();
  if (scene.late) {
    if (twin.isChild && /checkbox|file/.test(scene.kind)) PAGE_STEPS['choose inside'](twin, 2);
    else
      PAGE_STEPS[twin.isChild ? 'set the value inside' : 'set the value'](
        twin,
        twin.pick(1) === twin.attributes.value ? 2 : 1,
      );
    if (tag) customElements.define(tag, classFor(twin.kind, scene.place));
  }
}

/** Takes a twin through the steps, and returns all that was seen on the way. */
async function trace(twin, steps) {
  try {
    await start(twin);
    const seen = [twin.ask()];
    for (const [name, index, asked] of steps) {
      if (name in PERSON_STEPS) await STEPS[name](twin, index).then(settled);
      else STEPS[name](twin, index);
      if (asked.endsWith('first')) seen.push({ name, ...twin.ask(asked === 'validity first') });
      await updates(twin);
      seen.push({ name, ...twin.appearance, events: twin.events.splice(0) });
      if (asked === 'later') seen.push({ name, ...twin.ask() });
    }
    return [...seen, twin.ask()];
  } finally {
    document.activeElement.blur();
    twin.box.remove();
  }
}

async function compare(scene, steps) {
  const native = await trace(new Twin(scene), steps);
  compareTraces(native, await trace(new Twin(scene, tagFor(scene)), steps));
}

describe('a form field and its native twin', function () {
  this.timeout(60_000 * length);
  after(() => resetMouse().then(settled));

  const byPage = Object.keys(PAGE_STEPS);
  const keys = ['press a key', 'press a key', 'press Tab'];
  for (const kind of Object.keys(KINDS)) {
    for (const [who, steps, runs] of [
      ['a page', stepsOf(byPage), 30],
      ['a person and a page', stepsOf(keys, Object.keys(PERSON_STEPS), byPage), 3],
    ]) {
      it(`are alike for ${kind}, whatever ${who} does`, async () => {
        const property = fc.asyncProperty(scenes(kind), steps, compare);
        await checkTwins(property, Object.keys(KINDS).indexOf(kind), runs);
      });
    }
  }
});
