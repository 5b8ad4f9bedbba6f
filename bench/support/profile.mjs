import { SourceMap } from 'node:module';
import { relative, resolve } from 'node:path';
import { root } from './bundle.mjs';
import { duration, table } from './format.mjs';

const TOP = 30;

/** A table of the functions with the most self time in these CPU profiles, per profile. The source map is from `dir`. */
export function profileTable(profiles, sourceMap, dir) {
  const map = new SourceMap(sourceMap);
  const selfTimes = new Map();

  function place({ url, lineNumber, columnNumber }) {
    if (!url.endsWith('.js')) return '';
    const { originalSource, originalLine } = map.findEntry(lineNumber, columnNumber);
    if (!originalSource) return "the compiler's helpers";
    return `${relative(root, resolve(dir, originalSource))}:${originalLine + 1}`;
  }

  for (const { nodes, samples, timeDeltas } of profiles) {
    const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]));
    samples.forEach((id, index) => {
      const frame = frames.get(id);
      if (frame.functionName === '(idle)') return;
      const key = `${frame.functionName || '(anonymous)'}\n${place(frame)}`;
      // A sample lasts until the next one is taken.
      selfTimes.set(key, (selfTimes.get(key) ?? 0) + (timeDeltas[index + 1] ?? 0) / 1000 / profiles.length);
    });
  }

  const total = [...selfTimes.values()].reduce((sum, ms) => sum + ms, 0);
  const lines = [...selfTimes]
    .sort((a, b) => b[1] - a[1])
    .slice(0, TOP)
    .map(([key, ms]) => [duration(ms), `${((ms / total) * 100).toFixed(1)}%`, ...key.split('\n')]);
  return table(['Self time', 'Share', 'Function', 'Where'], lines);
}
