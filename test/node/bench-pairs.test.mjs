import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { samplePairs, summarizePairs } from '../../bench/support/pairs.mjs';

describe("the benchmark's pairs", () => {
  it('take each sample right beside its baseline, before and after it in turn', async () => {
    let turn = 0;
    const pairs = await samplePairs('lit', ['a', 'b', 'c'], 2, () => turn++);
    const distances = pairs.map(({ run, metrics, baseline }) => `${run} ${metrics - baseline}`);
    assert.deepEqual(distances, ['a -1', 'b 1', 'c -1', 'a 1', 'b -1', 'c 1']);
  });

  it('give the median of the ratios, not the ratio of the medians', () => {
    const pair = (own, baseline) => ({ metrics: { time: own }, baseline: { time: baseline } });
    const { ratio } = summarizePairs([pair(20, 10), pair(30, 30), pair(120, 40)], 'time');
    assert.deepEqual(ratio, { median: 2, low: 1.5, high: 2.5 });
  });
});
