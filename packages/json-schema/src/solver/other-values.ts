import { countsOf, ofKind, type Context, type Literal } from './context.js';
import { firstOf, found, NONE, TOO_LARGE, type Outcome } from './outcome.js';

const LARGEST_FILE = 128 * 2 ** 20;
const USUAL_TYPES: Readonly<Record<string, string>> = {
  'image/*': 'image/png',
  'audio/*': 'audio/mpeg',
  'video/*': 'video/mp4',
  'text/*': 'text/plain',
};

/** The dates, in milliseconds, or the bigints that the literals allow. */
export class AmountRange {
  readonly min: bigint | undefined;
  readonly max: bigint | undefined;

  constructor(literals: readonly Literal[], of: 'date' | 'bigint') {
    for (const { atom, holds } of ofKind(literals, 'range')) {
      if (atom.of !== of) continue;
      const isMin = (atom.side === 'min') === holds;
      const limit = holds ? atom.limit : atom.limit + (isMin ? 1n : -1n);
      if (isMin && limit >= (this.min ?? limit)) this.min = limit;
      if (!isMin && limit <= (this.max ?? limit)) this.max = limit;
    }
  }

  get isEmpty(): boolean {
    return this.min !== undefined && this.max !== undefined && this.min > this.max;
  }

  /** The amount nearest to `usual`, and with a variation up to `reach` further in. */
  near(usual: bigint, reach: number, { variation }: Context): bigint {
    const { min, max } = this;
    const width = min === undefined || max === undefined ? reach : Math.min(reach, Number(max - min) + 1);
    const offset = BigInt(variation?.random.below(width) ?? 0);
    if (min !== undefined && min > usual) return min + offset;
    return max !== undefined && max < usual + BigInt(width) ? max - offset : usual + offset;
  }
}

export function findBigint(literals: readonly Literal[], context: Context): Outcome {
  const range = new AmountRange(literals, 'bigint');
  return range.isEmpty ? NONE : found(range.near(0n, 1000, context));
}

export function findFile(literals: readonly Literal[], { matcher, variation }: Context): Outcome {
  const { min, max } = countsOf(literals);
  if (min > max) return NONE;
  const limits = ofKind(literals, 'fileTypes');
  const named = limits.flatMap(({ atom }) => atom.types);
  // Each type that is named, and one that is not for each wildcard: every other type is judged as one of those.
  const types = [
    ...(variation?.random.shuffled(named) ?? named).map((type) => USUAL_TYPES[type] ?? type),
    'application/octet-stream',
    ...[...named, '*/*'].map((type) => type.replaceAll('*', 'x-other')),
  ].filter((type) => !type.includes('*'));
  return firstOf(types, (type) => {
    const empty = new File([], 'sample', { type });
    if (!limits.every(({ atom, holds }) => matcher.fits(atom, empty) === holds)) return NONE;
    if (min > LARGEST_FILE) return TOO_LARGE;
    const size = Math.min(max, Math.max(min, variation?.random.between(1, 64) ?? 1));
    return found(new File([new Uint8Array(size)], 'sample', { type, lastModified: 0 }));
  });
}

/** A custom check cannot say what it wants, so it is shown the instances that are most often asked for. */
export function findInstance({ variation }: Context): Outcome {
  const instances = [
    new Date(0),
    new Map(),
    new Set(),
    new URL('https://example.com/'),
    new Uint8Array(1),
    /a/,
  ];
  return found(variation?.random.pick(instances) ?? instances[0]);
}
