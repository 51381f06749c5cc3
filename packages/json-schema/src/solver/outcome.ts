import type { Path } from '@shapewright/core/internal';

export interface Found {
  readonly status: 'found';
  readonly value: unknown;
  /** About how long its JSON is. Parts are shared, so a value may be far larger than the memory that it takes. */
  readonly size: number;
}

/** `none` is a proof that there is no value; `unknown` claims nothing. The path is where the search ended. */
export type Missing =
  | { readonly status: 'none'; readonly path: Path }
  | { readonly status: 'unknown'; readonly path: Path; readonly reason: string };

export type Outcome = Found | Missing;

export const LARGEST_VALUE = 4_000_000;
export const NONE: Missing = { status: 'none', path: [] };
export const TOO_LARGE = unknown('the value would be too large to build');

export function unknown(reason: string): Missing {
  return { status: 'unknown', path: [], reason };
}

export function found(value: unknown, size = typeof value === 'string' ? value.length + 2 : 4): Outcome {
  return size > LARGEST_VALUE ? TOO_LARGE : { status: 'found', value, size };
}

export function under(key: string | number, missing: Missing): Missing {
  return { ...missing, path: [key, ...missing.path] };
}

/** The first value that one of the ways gives. It is `none` only when every way is. */
export function firstOf<T>(ways: Iterable<T>, attempt: (way: T) => Outcome): Outcome {
  let best = NONE;
  for (const way of ways) {
    const outcome = attempt(way);
    if (outcome.status === 'found') return outcome;
    const saysMore = outcome.status === 'unknown' || outcome.path.length > best.path.length;
    if (best.status === 'none' && saysMore) best = outcome;
  }
  return best;
}

/** For a search that left some ways untried, and so has proved nothing. */
export function unproved(outcome: Outcome, reason: string): Outcome {
  return outcome.status === 'none' ? { status: 'unknown', path: outcome.path, reason } : outcome;
}
