import { cpus, totalmem } from 'node:os';
import { contestants } from '../contestants.mjs';
import { workloads } from '../workloads.mjs';
import { amount, duration, ratio } from './format.mjs';
import { summarizePairs } from './pairs.mjs';

/** The columns of the lines below. */
export const head = ['Work', 'Library', 'Median', 'Ratio (quartiles)', 'Target', 'Result'];

const verdict = (met) => (met ? 'met' : '**missed**');
const titles = (libs) => libs.map((lib) => contestants[lib].title).join(', ');

/** The lines of one row, from what `samplePairs` gave for its workload. */
export function rowLines({ work, workload, metric, against, limit, beat = [] }, pairs) {
  const ran = workloads[workload].libs.filter((lib) => pairs.some(({ run }) => run.lib === lib));
  if (ran.length === 0) return [];
  const format = metric === 'heap' ? amount : duration;
  const summaryOf = (lib) =>
    summarizePairs(
      pairs.filter(({ run }) => run.lib === lib),
      metric,
    );
  const ratioOf = (lib) => summaryOf(lib).ratio.median;

  function judge(lib) {
    const peers = beat.filter((peer) => ran.includes(peer));
    const unbeaten = peers.filter((peer) => ratioOf(lib) >= ratioOf(peer));
    const target = `≤ ${limit}×${peers.length ? `, ahead of ${titles(peers)}` : ''}`;
    if (unbeaten.length) return [target, `${verdict(false)}: behind ${titles(unbeaten)}`];
    return [target, verdict(ratioOf(lib) <= limit)];
  }

  const lines = ran.map((lib) => {
    const { own, baseline, ratio: paired } = summaryOf(lib);
    return [
      contestants[lib].title,
      against ? format(own.median) : `${format(own.median)} against ${format(baseline.median)}`,
      ratio(paired.median, [paired.low, paired.high]),
      ...(contestants[lib].hasTargets ? judge(lib) : ['', '']),
    ];
  });
  if (against) {
    const { baseline } = summarizePairs(pairs, metric);
    lines.unshift([contestants[against].title, format(baseline.median), '', '', '']);
  }
  return lines.map((line, index) => [index === 0 ? work : '', ...line]);
}

/** The lines of one row of `measureFirstPopup`. */
export function popupLines({ work, metric, limit, results }) {
  const format = metric === 'bytes' ? amount : duration;
  return results.map(({ title, hasTargets, own, ratio: { median, low, high } }, index) => [
    index === 0 ? work : '',
    title,
    format(own.median),
    ratio(median, [low, high]),
    ...(hasTargets && limit ? [`≤ ${limit}×`, verdict(median <= limit)] : ['', '']),
  ]);
}

/** The line of one result of `measureSizes`. */
export function sizeLine({ name, bytes, ceiling }) {
  return [
    `${name}, gzipped`,
    'Lamella',
    amount(bytes),
    '',
    `≤ ${amount(ceiling)}`,
    verdict(bytes <= ceiling),
  ];
}

/** The line of one result of `measureEditor`. */
export function editorLine({ work, value, unit, limit, spread }) {
  const isRatio = unit === 'ratio';
  const figure = isRatio ? ['', ratio(value, spread)] : [String(value), ''];
  const result =
    limit === undefined ? ['', ''] : [`≤ ${limit}${isRatio ? '×' : ''}`, verdict(value <= limit)];
  return [work, 'Lamella', ...figure, ...result];
}

/** What the figures were measured on. */
export function setting(browser, samples) {
  const memory = Math.round(totalmem() / 2 ** 30);
  const machine = `${cpus()[0].model}, ${cpus().length} cores, ${memory} GiB, ${process.platform} ${process.arch}`;
  return `Chromium ${browser.version()} on ${machine}. Rounds per figure: ${samples}.`;
}
