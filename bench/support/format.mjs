/** A Markdown table whose columns line up in a terminal too. */
export function table(head, lines) {
  const widths = head.map((title, column) =>
    Math.max(title.length, ...lines.map((line) => line[column].length)),
  );
  return [head, widths.map((width) => '-'.repeat(width)), ...lines]
    .map((line) => `| ${line.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

const threeDigits = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

/** Milliseconds, in the unit that suits them. */
export const duration = (ms) => (ms < 1 ? `${threeDigits(ms * 1000)} µs` : `${threeDigits(ms)} ms`);

/** Bytes, in the unit that suits them. A kB is 1,000 bytes. */
export function amount(bytes) {
  if (bytes < 1000) return `${Math.round(bytes)} B`;
  return bytes < 1e6 ? `${threeDigits(bytes / 1000)} kB` : `${threeDigits(bytes / 1e6)} MB`;
}

/** A ratio, with its lower and upper quartile if there are any. */
export const ratio = (value, spread) =>
  `${value.toFixed(2)}×${spread ? ` (${spread.map((bound) => bound.toFixed(2)).join('–')})` : ''}`;
