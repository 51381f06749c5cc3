import { isContainer } from '../values/objects.js';

/** So many runs are allowed whatever the input, which leaves room for transforms that make much of little. */
const FREE_RUNS = 50_000;

const RUNS_FOR_EACH_STEP_AND_PART = 8;

/** The number of parts in a value. Text counts by its length, since a transform may read it as JSON. */
function sizeOf(root: unknown): number {
  let size = 0;
  const containers = new Set<object>([[root]]);
  for (const container of containers) {
    for (const part of Object.values(container) as unknown[]) {
      size += typeof part === 'string' ? 1 + part.length / 8 : 1;
      if (isContainer(part) && !ArrayBuffer.isView(part)) containers.add(part);
    }
  }
  return size;
}

/**
 * Keeps the runs of a call's memoized steps in proportion to its input. The memo does so by itself, unless the
 * user's functions move parts to other places at each level, as a transform that reverses a list does.
 */
export class Budget {
  readonly #steps = new Set<unknown>();
  #runs = 0;
  #size: number | undefined;

  constructor(private readonly input: unknown) {}

  /** Counts a run of `step`, and says whether there was room for it. */
  spend(step: unknown): boolean {
    this.#steps.add(step);
    if (++this.#runs <= FREE_RUNS) return true;
    this.#size ??= sizeOf(this.input);
    return this.#runs <= FREE_RUNS + RUNS_FOR_EACH_STEP_AND_PART * this.#steps.size * this.#size;
  }
}
