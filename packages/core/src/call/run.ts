import type { IssueTemplate, Failure } from '../issues/issue.js';
import { tooDeep } from '../values/depth.js';
import { Fingerprints } from '../values/fingerprints.js';
import { PairMemo } from '../values/memo.js';
import { isContainer } from '../values/objects.js';

/** A compiled function, in the wrapper through which Ajv's standalone output links functions that call each other. */
export interface Slot {
  validate: (this: Run, value: unknown) => boolean;
}

function repeats({ template, path }: Failure, last: Failure | undefined): boolean {
  return (
    last?.template.code === template.code &&
    last.path.length === path.length &&
    path.findLastIndex((key, index) => key !== last.path[index]) < 0 &&
    JSON.stringify(last.template.params) === JSON.stringify(template.params)
  );
}

/** The state of one call. Compiled code has it as `this`, so a check may start another. */
export class Run {
  /** How many more levels of containers may be entered. */
  room: number;
  /** The path of the value that the running function was called with. */
  readonly path: (string | number)[] = [];
  readonly failures: Failure[] = [];
  /** There are more failures than will be reported, so looking for others is wasted. */
  full = false;
  readonly verdicts: PairMemo<boolean> | undefined;
  #prints: Fingerprints | undefined;

  constructor(
    readonly maxDepth: number,
    readonly maxIssues: number,
    remembers: boolean,
  ) {
    this.room = maxDepth;
    this.verdicts = remembers ? new PairMemo() : undefined;
  }

  get prints(): Fingerprints {
    return (this.#prints ??= new Fingerprints());
  }

  fail(template: IssueTemplate, keys: (string | number)[]): void {
    if (this.full) return;
    const failure = { template, path: this.path.length === 0 ? keys : this.path.concat(keys) };
    // The parts of an `allOf` often make the same demand.
    if (repeats(failure, this.failures.at(-1))) return;
    this.full = this.failures.push(failure) > this.maxIssues;
  }

  tooDeep(culprit: unknown): never {
    return tooDeep(culprit);
  }

  /** Calls a function at most once for each container. */
  recall(slot: Slot, value: unknown): boolean {
    const verdicts = isContainer(value) ? this.verdicts?.row(slot) : undefined;
    const verdict = verdicts?.get(value) ?? slot.validate.call(this, value);
    verdicts?.set(value, verdict);
    return verdict;
  }
}
