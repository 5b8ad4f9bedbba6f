import { expect } from '@open-wc/testing';
import fc from 'fast-check';

const { seed, length } = window.randomRuns;

/** Throws at the first thing that was seen of the element and not of its native twin. */
export function compareTraces(native, custom) {
  native.forEach((wanted, index) => {
    for (const key of Object.keys(wanted)) {
      const [got, expected] = [custom[index][key], wanted[key]].map((value) => JSON.stringify(value));
      if (got !== expected)
        throw new Error(`${key} after "${wanted.name ?? index}": ${got}, natively ${expected}`);
    }
  });
}

/** Checks a property `runs` times, or more in a long run. `index` gives each test sequences of its own. */
export async function checkTwins(property, index, runs) {
  const result = await fc.check(property, { seed: seed * 100 + index, numRuns: runs * length });
  if (result.failed) expect.fail(`${result.errorInstance.message}\n${JSON.stringify(result.counterexample)}`);
}
