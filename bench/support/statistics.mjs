/** The median of `values`, with the lower and upper quartile as `low` and `high`. */
export function summarize(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const quantile = (share) => {
    const position = share * (sorted.length - 1);
    const below = sorted[Math.floor(position)];
    return below + (sorted[Math.ceil(position)] - below) * (position % 1);
  };
  return { median: quantile(0.5), low: quantile(0.25), high: quantile(0.75) };
}
