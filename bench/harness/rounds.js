export function median(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** The contenders in another order each round, so that none always goes first. */
export function inTurn(contenders, round) {
  const first = round % contenders.length;
  return [...contenders.slice(first), ...contenders.slice(0, first)];
}

/**
 * One figure for each contender, from samples that were taken in turns. The host's speed drifts, and a round's samples
 * share it, so each figure is the first contender's median times the median of the rounds' ratios to it.
 */
export function pairedMedians(samplesByName) {
  const [first] = Object.values(samplesByName);
  return mapValues(
    samplesByName,
    (samples) => median(first) * median(samples.map((sample, round) => sample / first[round])),
  );
}

export function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}
