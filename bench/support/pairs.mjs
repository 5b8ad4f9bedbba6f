// A machine's speed drifts by more than a change gains. So each figure is a ratio of two samples that were
// taken one right after the other, and the result is the median of those ratios.
import { summarize } from './statistics.mjs';

/**
 * Takes `rounds` samples of each of the `runs`, each right beside one of `baseline`. Returns a
 * `{ run, metrics, baseline }` for each, where the last two are what `takeSample` gave.
 */
export async function samplePairs(baseline, runs, rounds, takeSample) {
  const pairs = [];
  for (let round = 0; round < rounds; round++) {
    // One sample of the baseline serves two runs: the one before it and the one after it.
    for (let index = 0; index < runs.length; index += 2) {
      const neighbours = runs.slice(index, index + 2);
      const order = neighbours.toSpliced(1, 0, baseline);
      // Going first may be a gain or a loss, so the order alternates.
      if (round % 2 === 1) order.reverse();
      const results = new Map();
      for (const run of order) results.set(run, await takeSample(run));
      pairs.push(
        ...neighbours.map((run) => ({ run, metrics: results.get(run), baseline: results.get(baseline) })),
      );
    }
  }
  return pairs;
}

/** The median and quartiles of one metric: of the samples, of their baselines, and of the ratio within each pair. */
export function summarizePairs(pairs, metric) {
  return {
    own: summarize(pairs.map(({ metrics }) => metrics[metric])),
    baseline: summarize(pairs.map(({ baseline }) => baseline[metric])),
    ratio: summarize(pairs.map(({ metrics, baseline }) => metrics[metric] / baseline[metric])),
  };
}
